// Asks now and then what is new. A stream would hold one of the six connections that a browser
// allows itself over HTTP/1.1, for each tab.

import { announce, element, focusCard } from "./elements.js";
import { addNewer, feed, inTurn } from "./feed.js";
import { reader } from "./fetch-page.js";
import { resumed } from "./place.js";

const INTERVAL = 30_000;
/** After so long without a touch or a key, or after a failure, it asks a quarter as often. */
const IDLE = 10 * 60_000;
const MAX_UNREAD_SHOWN = 99;

const bells = document.querySelectorAll(".masthead a[href='/notifications']");
const { title } = document;
const name = feed?.dataset.news;
const noun = { notifications: "notification", mentions: "mention" }[name] ?? "post";
const button = element("button", { type: "button", className: "primary", hidden: true });
const counted = (count, what) => `${count} ${what}${count === 1 ? "" : "s"}`;

let unread = 0;
let full = false;
let [timer, touchedAt] = [undefined, Date.now()];

function showUnread(count) {
  unread = count;
  const shown = count > MAX_UNREAD_SHOWN ? `${MAX_UNREAD_SHOWN}+` : count;
  document.title = count > 0 ? `(${shown}) ${title}` : title;
  for (const bell of bells) {
    bell.querySelector(".count")?.remove();
    const words = element("span", { className: "unseen" }, " unread");
    if (count > 0) bell.append(element("span", { className: "count good" }, shown, words));
  }
}

function show(news) {
  const said = [];
  if (news.unread > unread && noun === "post") {
    said.push(counted(news.unread, "unread notification"));
  }
  if (news.unread !== unread) showUnread(news.unread);
  if (name && !full) {
    full = news.full;
    const words = counted(full ? `${news.fresh}+` : news.fresh, `new ${noun}`);
    // Once is enough to hear, on a timeline that never rests.
    if (news.fresh > 0 && button.hidden) said.push(words);
    button.textContent = `Show ${words}`;
    button.hidden = news.fresh === 0;
  }
  if (said.length > 0) announce(said.join(". "));
}

async function ask() {
  const since = feed?.dataset.newest ?? "";
  const query = new URLSearchParams(name && !full ? { feed: name, since } : {});
  const response = await fetch(`/news?${query}`, { signal: AbortSignal.timeout(INTERVAL) });
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  const news = await response.json();
  if (news.reader !== reader) return false;
  if (since === (feed?.dataset.newest ?? "")) show(news);
  return true;
}

function checkLater(slowly = Date.now() - touchedAt > IDLE) {
  clearTimeout(timer);
  timer = setTimeout(check, slowly ? 4 * INTERVAL : INTERVAL);
}

async function check() {
  clearTimeout(timer);
  if (document.hidden) return;
  try {
    if (await ask()) checkLater();
    // Its reader has signed out elsewhere. A page without posts may hold a half-filled form.
    else if (document.querySelector(".post, .feed")) location.reload();
  } catch {
    checkLater(true);
  }
}

async function showNew() {
  try {
    const [first] = await inTurn(addNewer);
    [button.hidden, full] = [true, false];
    announce("");
    feed.scrollIntoView();
    focusCard(first, { preventScroll: true });
    if (name === "notifications") showUnread(0);
  } catch {
    button.textContent = "That did not load. Try again";
    announce(button.textContent);
  }
}

if (reader) {
  const badge = bells[0]?.querySelector(".count")?.firstChild.textContent ?? "0";
  showUnread(badge.endsWith("+") ? MAX_UNREAD_SHOWN + 1 : Number(badge));
  if (name) feed.prepend(element("div", { className: "news" }, button));
  button.addEventListener("click", showNew);
  for (const type of ["pointerdown", "keydown", "scroll"]) {
    addEventListener(type, () => (touchedAt = Date.now()), { passive: true });
  }
  document.addEventListener("visibilitychange", check);
  addEventListener("online", check);
  const loadedNewest = feed?.dataset.newest;
  resumed.then(() => (feed?.dataset.newest === loadedNewest ? checkLater() : check()));

  // Some browsers keep a page in memory in spite of `no-store`. It stays blank until its reader is
  // known to be still signed in.
  const { classList } = document.body;
  addEventListener("pagehide", ({ persisted }) => classList.toggle("away", persisted));
  addEventListener("pageshow", async ({ persisted }) => {
    if (!persisted) return;
    if (await ask().catch(() => false)) classList.remove("away");
    else location.reload();
  });
}
