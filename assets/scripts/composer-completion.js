import { request } from "./composer-parts.js";
import { element } from "./elements.js";

const PAUSE = 120;
const NAME = String.raw`\p{L}\p{M}\p{N}_`;
const MENTION = `(?<![${NAME}=/@])@[${NAME}][${NAME}.-]*(?:@[${NAME}.:-]*)?`;
const HASHTAG = `(?<![${NAME}=/)&#])[#＃][${NAME}]+`;
const emoji = (least) => String.raw`(?<![\w:/]):[\w+-]{${least},}`;
let lists = 0;

/** Offers mentions, hashtags and emoji. While it does, the field is a combobox. */
export function setUpCompletion(form) {
  const id = `completions-${++lists}`;
  const list = element("div", {
    id,
    className: "completions",
    role: "listbox",
    ariaLabel: "Suggestions",
    hidden: true,
  });
  const anchor = element("div", { className: "completing" }, list);
  const status = element("p", { className: "unseen", role: "status" });
  const { text } = form.elements;
  let field = text;
  let [items, active, turn] = [[], -1, 0];
  // After the Emoji button, a colon alone is enough.
  let browsing = false;
  form.append(status);
  Object.assign(text, { ariaAutoComplete: "list", ariaHasPopup: "listbox" });

  /** What is being typed just before the caret. */
  function typed() {
    const { value, selectionStart, selectionEnd } = field;
    if (selectionStart !== selectionEnd || /\w/.test(value[selectionEnd] ?? "")) return undefined;
    const kinds = [emoji(browsing ? 0 : 2), ...(field === text ? [MENTION, HASHTAG] : [])];
    const before = value.slice(Math.max(0, selectionEnd - 200), selectionEnd);
    return new RegExp(`(?:${kinds.join("|")})$`, "u").exec(before)?.[0];
  }

  function activate(index) {
    active = index;
    for (const [at, option] of [...list.children].entries()) option.ariaSelected = at === index;
    const option = list.children[index];
    if (!option) return field.removeAttribute("aria-activedescendant");
    field.setAttribute("aria-activedescendant", option.id);
    option.scrollIntoView({ block: "nearest" });
  }

  function show(found, first = -1) {
    items = found;
    list.hidden = items.length === 0;
    const options = items.map(({ label, detail, image }, index) =>
      element(
        "div",
        { id: `${id}-${index}`, role: "option", onclick: () => choose(index) },
        image ? element("img", { src: image, alt: "", loading: "lazy" }) : "",
        element("div", {}, element("bdi", {}, label), " ", element("small", {}, detail ?? "")),
      ),
    );
    list.replaceChildren(...options);
    const combobox = {
      role: "combobox",
      "aria-expanded": true,
      "aria-controls": id,
    };
    for (const [name, value] of Object.entries(combobox)) {
      if (list.hidden) field.removeAttribute(name);
      else field.setAttribute(name, value);
    }
    if (list.hidden) anchor.remove();
    else field.closest("label").after(anchor);
    status.textContent = list.hidden ? "" : `Suggestions: ${items.length}`;
    activate(first);
  }

  function close() {
    turn++;
    browsing = false;
    show([]);
  }

  async function suggest() {
    const word = typed();
    if (!word) return close();
    const mine = ++turn;
    // What is listed is for an earlier word, so Enter must not take it.
    activate(-1);
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
    if (mine !== turn) return;
    const url = `/compose/suggestions?q=${encodeURIComponent(word)}`;
    const found = await request(url).catch(() => ({ items: [] }));
    // Enter must not change what may be whole already: a new hashtag, or someone's address.
    if (mine === turn && word === typed())
      show(found.items, /^[@:]/.test(word) && !found.whole ? 0 : -1);
  }

  function insert(words, replaced = 0) {
    const end = field.selectionEnd;
    // Leaving the field ends a keyboard's composition, which would write over the choice.
    field.blur();
    field.focus();
    field.setSelectionRange(end - replaced, end);
    // Unlike the other way, this can be undone.
    if (document.execCommand("insertText", false, words)) return;
    field.setRangeText(words, end - replaced, end, "end");
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function choose(index) {
    const word = typed();
    if (word) insert(`${items[index].value} `, word.length);
    close();
  }

  /** The colon that the Emoji button typed goes with its list. */
  function giveUp() {
    if (browsing && typed() === ":") insert("", 1);
    close();
  }

  form.addEventListener("input", ({ target }) => {
    if (!target.matches("[name=text], [name=spoiler], [name^=options]")) return;
    field = target;
    suggest();
  });
  form.addEventListener("keydown", (event) => {
    // While an input method composes, the keys are its own. Safari tells only by the code.
    if (event.target !== field || event.isComposing || event.keyCode === 229) return;
    const { key } = event;
    if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key) || (key === "Escape" && list.hidden)) close();
    if (list.hidden || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (key === "ArrowDown") activate((active + 1) % items.length);
    else if (key === "ArrowUp") activate((active > 0 ? active : items.length) - 1);
    else if ((key === "Enter" || key === "Tab") && active >= 0) choose(active);
    else if (key === "Escape") giveUp();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
  form.addEventListener("focusout", close);
  form.addEventListener("pointerdown", ({ target }) => target === field && close());
  // The field keeps the focus, and a phone its keyboard.
  list.onmousedown = (event) => event.preventDefault();

  form.querySelector("[data-emoji]").onclick = () => {
    field = text;
    insert(/\S/.test(text.value[text.selectionEnd - 1] ?? "") ? " :" : ":");
    browsing = true;
    suggest();
  };
}
