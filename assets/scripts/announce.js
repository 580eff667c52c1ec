import { element } from "./elements.js";

// Screen readers listen only to a region that was there before it changed.
const region = element("div", { id: "announcer", className: "unseen", ariaLive: "polite" });
document.body.append(region);

export function announce(text) {
  region.textContent = text;
}
