// The page at /shortcuts lists these.

import { openPageAsDialog } from "./dialog.js";
import { focusCard } from "./elements.js";
import { enhance } from "./enhance.js";
import { feed, showOlder } from "./feed.js";
import { reader } from "./fetch-page.js";

const OFF = "kith.shortcuts.off";
const SEQUENCE_WAIT = 1500;
const COMPOSER_WAIT = 10_000;
const PLACES = {
  h: "/home",
  n: "/notifications",
  c: "/conversations",
  l: "/lists",
  e: "/explore",
  b: "/home/bookmarks",
  s: "/settings",
};
/** What each key presses in the card that has the focus. */
const CONTROLS = {
  o: ".when, .excerpt",
  r: ".reactions .reply",
  f: ".reactions .favourite",
  b: ".reactions .boost",
  q: ".menu a[href^='/compose?quote']",
  e: ".reactions .react",
  v: ".gallery > a:has(img)",
  p: "header .name, .group .name",
};

/** Where storage is refused, the choice lasts as long as the page. */
let offHere = false;
function isOff() {
  try {
    return localStorage.getItem(OFF) !== null;
  } catch {
    return offHere;
  }
}

enhance("input[name=shortcuts]", (box) => {
  Object.assign(box, { disabled: false, checked: !isOff() });
  box.addEventListener("change", () => {
    offHere = !box.checked;
    try {
      if (offHere) localStorage.setItem(OFF, "yes");
      else localStorage.removeItem(OFF);
    } catch {}
  });
});

const cards = () => [
  ...document.querySelectorAll("main :is(.post, .feed > [id]:not(:has(.post)))"),
];
const current = () => cards().find((card) => card.contains(document.activeElement));

function isInView(card) {
  const { top, bottom } = card.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** From the card that has the focus, unless the reader has scrolled away from it. */
async function move(by) {
  const from = current();
  if (by > 0 && feed && from && from === cards().at(-1)) await showOlder();
  const all = cards();
  const to = from && isInView(from) ? all[all.indexOf(from) + by] : (all.find(isInView) ?? all[0]);
  focusCard(to, { preventScroll: true });
  to?.scrollIntoView({ block: "start" });
}

function focusOrGo(selector, path) {
  const field = document.querySelector(selector);
  if (field) field.focus();
  else location.assign(path);
}

const ANYWHERE = {
  j: () => move(1),
  k: () => move(-1),
  ".": () => document.querySelector(".news > :not([hidden])")?.click(),
  n: () => focusOrGo(".compose:not(#reply) textarea", "/compose"),
  "/": () => focusOrGo("main input[type=search]", "/search"),
  "?": () => openPageAsDialog("/shortcuts", document.activeElement),
};

function onCard(key, card) {
  if (key === "m") {
    return () => {
      const summary = card.querySelector(".menu > summary");
      summary?.focus();
      summary?.click();
    };
  }
  if (key === "x") {
    const warnings = [...card.querySelectorAll(".warning")];
    const closed = warnings.find(({ open }) => !open);
    return () => {
      for (const warning of closed ? [closed] : warnings) warning.open = Boolean(closed);
    };
  }
  const control = CONTROLS[key] && card.querySelector(CONTROLS[key]);
  return control && !control.closest(".warning:not([open])") && (() => control.click());
}

let goingSince = 0;
/** What is typed while a composer's page is on its way is meant for it, and must press nothing here. */
let writingSince = 0;

document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  // Some layouts need AltGr for "/" or "?", and Windows reports it as Ctrl and Alt.
  const modified =
    (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
  const typing =
    target.isContentEditable || target.closest("input, textarea, select, video, audio");
  if (!reader || modified || typing || event.isComposing || event.defaultPrevented) return;
  if (key.length > 1 || isOff() || document.querySelector("dialog[open]")) return;
  if (Date.now() - writingSince < COMPOSER_WAIT) return;
  if (event.repeat && key !== "j" && key !== "k") return;
  const going = Date.now() - goingSince < SEQUENCE_WAIT;
  goingSince = key === "g" ? Date.now() : 0;
  const card = current();
  const act = going
    ? PLACES[key] && (() => location.assign(PLACES[key]))
    : (ANYWHERE[key] ?? (card && isInView(card) && onCard(key, card)));
  if (!act) return;
  event.preventDefault();
  if (!going && "nrq".includes(key)) writingSince = Date.now();
  act();
});
for (const type of ["focusin", "pageshow"]) {
  addEventListener(type, () => {
    writingSince = 0;
  });
}
