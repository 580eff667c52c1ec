import { enhance } from "./enhance.js";

for (const all of document.querySelectorAll("[data-selects]")) {
  all.hidden = false;
  all.addEventListener("change", ({ target }) => {
    for (const box of document.querySelectorAll(`input[form=${all.dataset.selects}]`)) {
      box.checked = target.checked;
    }
  });
}

enhance("time", (time) => {
  time.title = new Date(time.dateTime).toLocaleString();
});

const UNITS = { day: 86_400_000, hour: 3_600_000, minute: 60_000 };
const words = new Intl.RelativeTimeFormat("en");

/** On a page that stays open, "just now" must not be said for ever. The words are the server's. */
function renewTimes() {
  if (document.hidden) return;
  for (const time of document.querySelectorAll(".feed time, .post time")) {
    const age = Date.now() - Date.parse(time.dateTime);
    const unit = Object.keys(UNITS).find((name) => age >= UNITS[name]);
    if (!unit || !/(now|ago)$/.test(time.textContent)) continue;
    const text = words.format(-Math.round(age / UNITS[unit]), unit);
    if (text !== time.textContent) time.textContent = text;
  }
}

setInterval(renewTimes, UNITS.minute);
document.addEventListener("visibilitychange", renewTimes);

document.addEventListener("click", ({ target }) => {
  if (target.matches(".secret")) target.select();
  for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu.contains(target);
});

/** What the bar along the bottom of a phone covers. */
const BAR_HEIGHT = 64;

enhance(".post .menu", (menu) => {
  menu.addEventListener("toggle", () => {
    menu.classList.remove("upward");
    if (!menu.open) return;
    const { top, bottom, height } = menu.lastElementChild.getBoundingClientRect();
    menu.classList.toggle("upward", bottom > innerHeight - BAR_HEIGHT && top > height + BAR_HEIGHT);
  });
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    menu.firstElementChild.focus();
  });
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget?.matches(":focus-visible") && !menu.contains(relatedTarget))
      menu.open = false;
  });
});
