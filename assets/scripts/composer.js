import { setUpCompletion } from "./composer-completion.js";
import { setUpCounter } from "./composer-counter.js";
import { setUpDraft } from "./composer-drafts.js";
import { setUpFiles } from "./composer-files.js";
import { button, request } from "./composer-parts.js";
import { element } from "./elements.js";
import { enhance } from "./enhance.js";
import { useOwnZone } from "./time-zone.js";

enhance("form.compose", (form) => {
  const { elements } = form;
  const submit = form.querySelector("[type=submit]");
  const label = submit.textContent;
  const said = form.querySelector(".said");
  const say = (text, ...more) => {
    said.replaceChildren(element("p", { className: "notice problem" }, text, " ", ...more));
    said.scrollIntoView({ block: "nearest" });
  };
  let sending = false;

  useOwnZone(form);
  const files = setUpFiles(form, say);
  const draft = setUpDraft(form, files);
  setUpCompletion(form);
  setUpCounter(form);
  form.classList.add("with-script");
  // Whoever comes by keyboard writes after a reply's mentions, not before them.
  const toEnd = ({ target }) => {
    if (target.selectionEnd === 0) target.selectionStart = target.value.length;
  };
  elements.text.addEventListener("focus", toEnd, { once: true });
  const focusIfAsked = () => {
    const asked = location.pathname === "/compose" || (form.id && location.hash === `#${form.id}`);
    if (asked && document.activeElement === document.body) elements.text.focus();
  };
  focusIfAsked();
  // Going to a fragment takes the focus away, as the page loads and at each press of a link.
  addEventListener("load", focusIfAsked);
  document.addEventListener(
    "click",
    ({ target }) => target.closest("a.reply") && setTimeout(focusIfAsked),
  );

  // What is filled in counts even when it is folded away, so its button says so.
  const filling = (part) => [
    ...part.querySelectorAll("[name^=options], [name=spoiler], [name=at]"),
  ];
  const showState = () => {
    for (const part of form.querySelectorAll("details")) {
      part.classList.toggle(
        "filled",
        filling(part).some(({ value }) => value),
      );
    }
    submit.textContent = sending ? "Sending…" : elements.at?.value ? "Schedule" : label;
    submit.ariaDisabled = sending;
  };
  form.addEventListener("input", () => {
    showState();
    // The nudge has done its work.
    if (said.querySelector("button") && !files.undescribed()) said.replaceChildren();
  });
  showState();
  for (const part of form.querySelectorAll(".filled")) part.open = true;

  form.addEventListener("click", ({ target }) => {
    if (!target.matches("[data-clear]")) return;
    const part = target.closest("details");
    for (const field of filling(part)) field.value = "";
    part.open = false;
    part.querySelector("summary").focus();
    form.dispatchEvent(new Event("input"));
  });
  form.addEventListener(
    "invalid",
    ({ target }) => target.closest("details")?.setAttribute("open", ""),
    true,
  );

  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || event.defaultPrevented) return;
    const sends = event.ctrlKey || event.metaKey;
    // Enter after a poll's option must not send half a post.
    if (sends || event.target.matches("input")) event.preventDefault();
    if (sends) form.requestSubmit();
  });

  async function send({ withoutAltText } = {}) {
    if (sending) return;
    const trouble = files.trouble();
    if (trouble) return say(trouble);
    const bare = !withoutAltText && files.undescribed();
    if (bare) {
      say(
        "A file has no alt text, so some people will not know what is in it.",
        button("Send without it", () => send({ withoutAltText: true })),
      );
      return bare.focus();
    }
    sending = true;
    said.replaceChildren();
    showState();
    try {
      const answer = await request(form.action, new URLSearchParams(new FormData(form)));
      draft.forget();
      location.assign(answer.location);
      // Going back may bring this very page back, which is then out of date.
      addEventListener("pageshow", () => location.reload());
    } catch ({ message, code }) {
      sending = false;
      showState();
      if (code === "edited_meanwhile") elements.version.value = "";
      const { home } = form.dataset;
      const ways = {
        signed_out: [`/sign-in?next=${encodeURIComponent(home)}`, "Sign in"],
        form_expired: [home, "Open the draft again"],
        source_gone: [home, "Open the draft without it"],
      };
      const [href, words] = ways[code] ?? [];
      const kept = draft.save() && (href || code === "unreachable");
      say(message, kept ? "Your draft is kept. " : "", href ? element("a", { href }, words) : "");
    }
  }
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    send();
  });
});
