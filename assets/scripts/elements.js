export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Focuses a card, which Tab does not stop at. */
export function focusCard(card, options) {
  if (!card) return;
  card.tabIndex = -1;
  card.focus(options);
}

/** With a modifier key, a click means a new tab or a download. */
export function isPlainClick(event) {
  return !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}

// Screen readers listen only to a region that was there before it changed.
const region = element("div", { id: "announcer", className: "unseen", ariaLive: "polite" });
document.body.append(region);

export function announce(text) {
  region.textContent = text;
}
