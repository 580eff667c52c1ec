import { enhance } from "./enhance.js";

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
