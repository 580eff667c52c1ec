import { openPageAsDialog } from "./dialog.js";
import { element, focusCard, isPlainClick } from "./elements.js";
import { fetchPage } from "./fetch-page.js";

const UNREACHABLE = "The server could not be reached. Try again.";
const busy = new Set();

/** Only the parts that an action changes, so that warnings stay open and a video plays on. */
function renewCard(card, fresh, back) {
  for (const form of fresh.querySelectorAll("form")) {
    form.dataset.changes = card.id;
    form.elements.back.value = back;
  }
  for (const part of card.querySelectorAll("[data-part]")) {
    const renewed = fresh.querySelector(`[data-part=${part.dataset.part}]`);
    // A ballot that is still open keeps its ticks.
    if (!renewed?.querySelector("fieldset") || !part.querySelector(":checked"))
      part.replaceWith(renewed ?? "");
  }
}

/** Sends the form and renews `target` from the answer. Returns what went wrong, if anything. */
async function send(form, button, target) {
  const body = new URLSearchParams(new FormData(form, button));
  const [back, { card }] = [body.get("back"), target.dataset];
  if (card) body.set("back", card);
  const action = button?.getAttribute("formaction") ?? form.getAttribute("action");
  const { page, ok, url } = await fetchPage(action, { method: "POST", body });
  const problem = page.querySelector("main > .notice.problem")?.textContent;
  if (!ok) return problem ?? page.querySelector("main p")?.textContent ?? UNREACHABLE;
  if (!problem && form.closest(".dismiss")) {
    focusCard(target.nextElementSibling ?? target.previousElementSibling, { preventScroll: true });
    return target.remove();
  }
  const fresh = card ? page.querySelector("[data-card]") : page.getElementById(target.id);
  if (!fresh) location.assign(url);
  else if (card) renewCard(target, fresh, back);
  else target.replaceWith(fresh);
  return problem;
}

/** Gives the focus to what has taken the place of the button that was pressed. */
function refocus(target, button, position) {
  const twin = [...target.querySelectorAll("button")].find((each) =>
    button.value ? each.value === button.value : each.className === button.className,
  );
  const successor = target.dataset.card
    ? button.closest(".menu")
      ? target.querySelector(".menu > summary")
      : twin
    : target.querySelectorAll("form")[position]?.querySelector("button");
  if (successor) successor.focus({ preventScroll: true });
  else focusCard(target, { preventScroll: true });
}

// A favourite, a boost or a vote changes one post, and leaves the rest of the page where it is.
document.addEventListener("submit", async (event) => {
  const { target: form, submitter: button } = event;
  const { changes } = form.dataset;
  const target = changes && document.getElementById(changes);
  if (!target) return;
  event.preventDefault();
  if (busy.has(form)) return;
  busy.add(form);
  const position = [...target.querySelectorAll("form")].indexOf(form);
  const dialog = form.closest("dialog");
  const problem = await send(form, button, target).catch(() => UNREACHABLE);
  busy.delete(form);
  const renewed = document.getElementById(changes);
  const place = dialog?.firstElementChild ?? renewed;
  place?.querySelector(":scope > [role=alert]")?.remove();
  if (problem) place?.append(element("p", { className: "notice problem", role: "alert" }, problem));
  else dialog?.close();
  // The reader may have moved on while the server answered.
  const lost = document.activeElement === document.body || (dialog && !problem);
  if (renewed && button && lost) refocus(renewed, button, position);
});

document.addEventListener("click", async (event) => {
  const link = event.target.closest("a.react");
  if (!link || !isPlainClick(event)) return;
  event.preventDefault();
  const dialog = await openPageAsDialog(link.href, link);
  for (const form of dialog?.querySelectorAll("form") ?? []) {
    form.dataset.changes = link.closest(".post").id;
  }
});

async function followProgress() {
  const live = document.querySelector("[data-live]");
  if (!live) return;
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const { page, url } = await fetchPage(location.href).catch(() => ({}));
  const fresh = page?.getElementById(live.id);
  if (fresh) live.replaceWith(fresh);
  else if (page) return location.assign(url);
  followProgress();
}
followProgress();
