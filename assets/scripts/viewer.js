// A post's pictures, one at a time and at full size.

import { openDialog } from "./dialog.js";
import { element, isPlainClick } from "./elements.js";

const SWIPE = 50;

function view(links, opener) {
  let index = links.indexOf(opener);
  const stage = element("div", { className: "stage" });
  // It can be long enough to scroll.
  const caption = element("p", { className: "caption", dir: "auto", tabIndex: 0 });
  const position = element("span");
  const original = element("a", { target: "_blank" }, "Open the original");

  function step(by) {
    index = (index + by + links.length) % links.length;
    const { alt, title, currentSrc } = links[index].querySelector("img");
    const picture = element("img", { alt, src: links[index].href, draggable: false });
    picture.onerror = () =>
      currentSrc && Object.assign(picture, { onerror: null, src: currentSrc });
    stage.replaceChildren(picture);
    caption.textContent = title || "This picture has no description.";
    position.textContent = links.length > 1 ? `${index + 1} of ${links.length} · ` : "";
    original.href = links[index].href;
  }
  const arrow = (by, ariaLabel, sign) =>
    links.length > 1
      ? element("button", { type: "button", ariaLabel, onclick: () => step(by) }, sign)
      : "";

  step(0);
  const dialog = openDialog(
    { title: "Pictures", className: "viewer", opener },
    stage,
    element(
      "footer",
      {},
      arrow(-1, "Previous picture", "←"),
      element(
        "div",
        { ariaLive: "polite" },
        caption,
        element("p", { className: "quiet" }, position, original),
      ),
      arrow(1, "Next picture", "→"),
    ),
  );
  dialog.addEventListener("keydown", ({ key, altKey, metaKey }) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (by && !altKey && !metaKey) step(by);
  });
  let start;
  stage.addEventListener("pointerdown", (event) => {
    // A second finger is a pinch, and on a magnified picture a drag is a look around.
    start = event.isPrimary && visualViewport.scale <= 1 ? event : undefined;
  });
  stage.addEventListener("pointerup", ({ clientX, clientY }) => {
    if (!start) return;
    const [across, down] = [clientX - start.clientX, clientY - start.clientY];
    start = undefined;
    if (Math.abs(across) > Math.max(SWIPE, Math.abs(down))) step(-Math.sign(across));
  });
}

document.addEventListener("click", (event) => {
  const link = event.target.closest(".gallery > a");
  if (!link?.querySelector("img") || link.closest("form") || !isPlainClick(event)) return;
  event.preventDefault();
  view([...link.parentElement.querySelectorAll(":scope > a:has(img)")], link);
});
