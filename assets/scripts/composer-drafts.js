import { button } from "./composer-parts.js";
import { drop, keysUnder, load, prefixOf, stored } from "./drafts.js";
import { element } from "./elements.js";

/** They tell one sending from another, and are no change by the member. */
const MARKS = ["nonce", "version"];

/** Keeps what is written in this browser, for each account and each thing that it answers or edits. */
export function setUpDraft(form, files) {
  const { account, home, unsaved } = form.dataset;
  const mine = prefixOf(account);
  // A draft that another tab has pushed aside has a name of its own.
  const keyNamed = (name) => `${mine}${home}${home.includes("?") ? "&" : "?"}draft=${name}`;
  const asked = new URLSearchParams(location.search).get("draft");
  const remembered = stored(() => sessionStorage.getItem(mine + home));
  let key = asked ? keyNamed(asked) : remembered && load(remembered) ? remembered : mine + home;
  const inStorage = () => stored((storage) => storage.getItem(key));
  let lastSeen = unsaved === undefined ? inStorage() : null;
  const fields = [...form.elements].filter(
    (field) => field.name && field.type !== "hidden" && !field.closest(".files"),
  );
  const property = ({ type }) => (type === "checkbox" ? "checked" : "value");
  const read = () => ({
    values: Object.fromEntries(fields.map((field) => [field.name, field[property(field)]])),
    files: files.read(),
  });
  let over = false;

  function write({ values, files: attached, marks }) {
    for (const field of fields) {
      const value = values[field.name];
      if (value === undefined) continue;
      if (field.options && ![...field.options].some((option) => option.value === value)) {
        // Only the server can widen who sees it.
        if (field.name === "visibility") continue;
        field.add(new Option("As before", value), 0);
      }
      field[property(field)] = value;
    }
    files.restore(attached);
    for (const name of marks ? MARKS : []) form.elements[name].value = marks[name];
  }

  /** What another tab, or a later visit, has saved under this key is not for this form to change. */
  function stepAside() {
    if ((inStorage() ?? lastSeen) === lastSeen) return;
    key = keyNamed(Math.random().toString(36).slice(2));
    stored(() => sessionStorage.setItem(mine + home, key));
  }

  function save() {
    if (over) return false;
    stepAside();
    const draft = read();
    const blank = !summaryOf(draft);
    if (blank || (unsaved === undefined && JSON.stringify(draft) === untouched)) drop(key);
    else {
      draft.marks = Object.fromEntries(MARKS.map((name) => [name, form.elements[name].value]));
      stored((storage) => storage.setItem(key, JSON.stringify(draft)));
    }
    lastSeen = inStorage();
    return Boolean(lastSeen);
  }

  function forget() {
    over = true;
    if (inStorage() === lastSeen) drop(key);
    form.reset();
  }

  // Another tab may carry this text on. If it writes over it, this is the only copy.
  addEventListener("storage", (event) => {
    const theirs = event.key === key && load(key)?.values.text;
    if (lastSeen && typeof theirs === "string" && !theirs.includes(form.elements.text.value))
      save();
  });

  // The member may have filled some in before this ran.
  const found = read();
  form.reset();
  const untouched = JSON.stringify(read());
  const earlier = unsaved === undefined && load(key);
  if (earlier?.values) {
    write(earlier);
    const discard = () => {
      forget();
      location.reload();
    };
    const note = element(
      "p",
      { className: "restored quiet" },
      "Your draft is back.",
      button("Discard it", discard, "plain"),
    );
    form.querySelector(".send").before(note);
  } else {
    write(found);
    // A reload then opens the draft, and sends no form again.
    if (save() && unsaved !== undefined) history.replaceState(null, "", key.slice(mine.length));
  }
  form.addEventListener("input", save);

  const others = document.querySelector("[data-drafts]");
  const otherKeys = keysUnder(mine).filter((other) => other !== key);
  if (!others && otherKeys.length > 0 && home === "/compose") {
    form.append(element("a", { href: "/compose" }, `Other drafts: ${otherKeys.length}`));
  }
  for (const other of others ? otherKeys : []) {
    const draft = load(other);
    if (!draft?.values) continue;
    const link = element(
      "a",
      { href: other.slice(mine.length), className: "about" },
      summaryOf(draft),
    );
    const discard = () => {
      drop(other);
      row.remove();
      others.hidden = !others.querySelector("li");
      form.elements.text.focus();
    };
    const row = element("li", { className: "row" }, link, button("Discard", discard, "plain"));
    others.querySelector("ul").append(row);
    others.hidden = false;
  }
  return { save, forget };
}

function summaryOf({ values, files }) {
  const words = values.text.trim() || values.spoiler || values["options[0]"];
  return words ? [...words].slice(0, 100).join("") : files.length > 0 && "Files, with no text yet";
}
