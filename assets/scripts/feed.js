// The page's list of posts or notifications, and how older and newer ones get into it.

import { announce, focusCard, isPlainClick } from "./elements.js";
import { fetchPage, reader } from "./fetch-page.js";

/** The most that the server gives at once. */
const MAX_LIMIT = 80;
/** Where filters hide page after page, the reader decides whether to go on. */
const MAX_EMPTY_PAGES = 3;

export const feed = document.querySelector(".feed");
export const itemsOf = (list = feed) => [...list.querySelectorAll(":scope > [id]")];
const moreOf = (list = feed) => list.querySelector(":scope > .more");

let queue = Promise.resolve();
let emptyPages = 0;

/** One change at a time, as each starts from where the last one ended. */
export function inTurn(change) {
  const done = queue.then(async () => {
    feed.ariaBusy = "true";
    try {
      return await change();
    } finally {
      feed.ariaBusy = null;
      watchEnd();
    }
  });
  queue = done.catch(() => undefined);
  return done;
}

async function fetchFeed(address, { limit, ...cursors }) {
  const url = new URL(address);
  for (const [name, value] of Object.entries(cursors)) if (value) url.searchParams.set(name, value);
  if (limit) url.searchParams.set("limit", Math.min(limit, MAX_LIMIT));
  const fetched = (await fetchPage(url)).page.querySelector(".feed");
  if (!fetched) throw new Error("The page has no list");
  const more = moreOf(fetched);
  if (more) {
    const next = new URL(more.getAttribute("href"), url);
    for (const name of ["limit", "since_id"]) next.searchParams.delete(name);
    more.href = next;
  }
  return fetched;
}

function replaceAll(fetched) {
  for (const old of feed.querySelectorAll(":scope > :not(.news)")) old.remove();
  feed.append(...fetched.children);
}

/** Returns what it added. */
export async function addOlder(limit) {
  const more = moreOf();
  if (!more) return [];
  const fetched = await fetchFeed(more.href, { limit });
  // A group of notifications can be on two pages.
  const items = itemsOf(fetched).filter(({ id }) => !document.getElementById(id));
  if (items.length > 0) feed.querySelector(":scope > .empty")?.remove();
  more.before(...items);
  emptyPages = items.length > 0 ? 0 : emptyPages + 1;
  const next = moreOf(fetched);
  if (next) Object.assign(more, { href: next.href, textContent: next.textContent });
  else more.remove();
  return items;
}

/** If more has come than one page holds, the list starts again, so that it has no gap. */
export async function addNewer() {
  const since_id = feed.dataset.newest;
  const fetched = await fetchFeed(location.href, { since_id, limit: MAX_LIMIT });
  const items = itemsOf(fetched);
  if (fetched.dataset.newest) feed.dataset.newest = fetched.dataset.newest;
  if (moreOf(fetched)) replaceAll(fetched);
  else if (items.length > 0) {
    for (const { id } of items) document.getElementById(id)?.remove();
    feed.querySelector(":scope > .empty")?.remove();
    feed.querySelector(".news").after(...items);
  }
  return items;
}

/** Starts the list at the item that was once its newest. */
export async function rewind(newest, limit) {
  // Cursors are exclusive, and one that a double can hold is taken for a rounded id.
  let above = BigInt(newest) + 1n;
  if (String(Number(above)) === String(above)) above += 1n;
  replaceAll(await fetchFeed(location.href, { max_id: above, limit }));
  feed.dataset.newest = newest;
}

/** Returns what it added. If it fails, the link says so, and can be pressed again. */
export async function showOlder() {
  const more = moreOf();
  const href = more?.href;
  try {
    // A click and the scroll that led to it ask for the same page.
    const known = itemsOf().length;
    await inTurn(() => moreOf()?.href === href && addOlder());
    return itemsOf().slice(known);
  } catch {
    emptyPages = MAX_EMPTY_PAGES;
    nearEnd.disconnect();
    more.textContent = "That did not load. Try again";
    announce(more.textContent);
    return [];
  }
}

const nearEnd = new IntersectionObserver(
  (entries) => entries.some(({ isIntersecting }) => isIntersecting) && showOlder(),
  { rootMargin: "0px 0px 600px" },
);

/** Visitors press the link, so that they can reach what lies below the list. */
function watchEnd() {
  nearEnd.disconnect();
  const more = moreOf();
  if (more && reader && emptyPages < MAX_EMPTY_PAGES) nearEnd.observe(more);
}

if (feed) {
  watchEnd();
  feed.addEventListener("click", async (event) => {
    if (event.target !== moreOf() || !isPlainClick(event)) return;
    event.preventDefault();
    const [first] = await showOlder();
    if (first || !moreOf()) focusCard(first ?? itemsOf().at(-1), { preventScroll: true });
  });
}
