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

document.addEventListener("click", ({ target }) => {
  if (target.matches(".secret")) target.select();
  for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu.contains(target);
});
