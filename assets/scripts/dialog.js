import { element } from "./elements.js";
import { fetchPage } from "./fetch-page.js";

/** A modal dialog, which is removed when it closes and gives the focus back to `opener`. */
export function openDialog({ title, className = "", opener }, ...children) {
  const close = element("button", { type: "button", onclick: () => dialog.close() }, "Close");
  const header = element("header", {}, element("h2", {}, title), close);
  const dialog = element(
    "dialog",
    { className: `sheet ${className}`, ariaLabel: title },
    element("div", {}, header, ...children),
  );
  // Its content fills it, so only the backdrop is the dialog itself.
  dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
  dialog.addEventListener("close", () => {
    dialog.remove();
    opener?.focus({ preventScroll: true });
  });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

let opening = false;

/** Shows the heart of another page over this one, or failing that goes to it. */
export async function openPageAsDialog(url, opener) {
  if (opening) return undefined;
  opening = true;
  const { page } = await fetchPage(url).catch(() => ({}));
  opening = false;
  const content = page?.querySelector("[data-dialog]");
  if (!content) return location.assign(url);
  content.className = "stack";
  // Parsed without scripting, its content has become elements.
  content.querySelector("noscript")?.remove();
  return openDialog({ title: page.querySelector("h1").textContent, opener }, content);
}
