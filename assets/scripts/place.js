// Pages are not stored, so going back loads the list again, as far as it went. The history keeps
// only ids and numbers: what is shown is what the server lets the present reader see.

import { focusCard } from "./elements.js";
import { addOlder, feed, inTurn, itemsOf, rewind } from "./feed.js";
import { reader } from "./fetch-page.js";

/** Several, in case the first has been deleted by then. */
const ANCHORS = 3;
const warningsOf = (item) => [...(item?.querySelectorAll(".warning") ?? [])];

let restoring = false;
let timer;

function save() {
  if (restoring) return;
  const items = itemsOf();
  const place = scrollY > 0 && {
    reader,
    newest: feed.dataset.newest,
    count: items.length,
    scrollY,
    anchors: items
      .map((item) => [item.id, item.getBoundingClientRect()])
      .filter(([, { bottom }]) => bottom > 0)
      .slice(0, ANCHORS)
      .map(([id, { top }]) => [id, top]),
    opened: items.flatMap((item) =>
      warningsOf(item).flatMap(({ open }, index) => (open ? [[item.id, index]] : [])),
    ),
    focused: items.find((item) => item.contains(document.activeElement))?.id,
  };
  history.scrollRestoration = place ? "manual" : "auto";
  history.replaceState({ ...history.state, place }, "");
}

async function restore({ newest, count, anchors, opened, focused, scrollY }) {
  let moved = false;
  for (const type of ["wheel", "touchmove", "keydown"]) {
    addEventListener(type, () => (moved = true), { once: true, passive: true });
  }
  if (newest && newest !== feed.dataset.newest) await rewind(newest, count);
  while (itemsOf().length < count) {
    if ((await addOlder(Math.max(count - itemsOf().length, 20))).length === 0) break;
  }
  for (const [id, index] of opened) {
    warningsOf(document.getElementById(id))[index]?.setAttribute("open", "");
  }
  if (moved) return;
  const [id, top] = anchors.find(([id]) => document.getElementById(id)) ?? [];
  if (id) scrollBy(0, document.getElementById(id).getBoundingClientRect().top - top);
  else scrollTo(0, scrollY);
  focusCard(document.getElementById(focused), { preventScroll: true });
}

function resume() {
  const place = history.state?.place;
  const [{ type } = {}] = performance.getEntriesByType("navigation");
  // A reload asks for what is new, unless the browser itself put the tab to sleep.
  if (!place || place.reader !== reader || (type !== "back_forward" && !document.wasDiscarded)) {
    return Promise.resolve();
  }
  restoring = true;
  feed.classList.add("restoring");
  return inTurn(() => restore(place))
    .catch(() => undefined)
    .finally(() => {
      restoring = false;
      feed.classList.remove("restoring");
    });
}

/** Settles when the list is as the reader left it. */
export const resumed = feed ? resume() : Promise.resolve();

if (feed) {
  addEventListener("scroll", () => {
    clearTimeout(timer);
    timer = setTimeout(save, 400);
  });
  for (const type of ["click", "submit"]) document.addEventListener(type, save, true);
}
