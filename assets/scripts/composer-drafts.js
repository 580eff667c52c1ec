import { button, make } from "./composer-parts.js";

const PREFIX = "kith.draft ";
/** They tell one sending from another, and are no change by the member. */
const MARKS = ["nonce", "version"];

/** Storage can be full or forbidden, and then there are no drafts. */
function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
const keysUnder = (prefix) => (stored(Object.keys) ?? []).filter((key) => key.startsWith(prefix));
const load = (key) => stored((storage) => JSON.parse(storage.getItem(key)));
const drop = (key) => stored((storage) => storage.removeItem(key));

// Not when a session merely ends, so that a draft is still there after signing in again.
document.addEventListener("submit", ({ target }) => {
  if (target.matches("[action='/sign-out'], [action='/settings/delete']"))
    keysUnder(PREFIX).forEach(drop);
});

/** Keeps what is written in this browser, for each account and each thing that it answers or edits. */
export function setUpDraft(form, files) {
  const { account, home, unsaved } = form.dataset;
  const mine = `${PREFIX}${account} `;
  const key = mine + home;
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

  function save() {
    if (over) return false;
    const draft = read();
    const blank = !summaryOf(draft);
    if (blank || (unsaved === undefined && JSON.stringify(draft) === untouched)) return drop(key);
    draft.marks = Object.fromEntries(MARKS.map((name) => [name, form.elements[name].value]));
    return stored((storage) => storage.setItem(key, JSON.stringify(draft)) ?? true);
  }

  function forget() {
    over = true;
    drop(key);
    // Or the browser would fill it in again on the way back.
    form.reset();
  }

  // The member, or the browser, may have filled some in before this ran.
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
    const note = make(
      "p",
      { className: "restored quiet" },
      "Your draft is back.",
      button("Discard it", discard, "plain"),
    );
    form.querySelector(".send").before(note);
  } else {
    write(found);
    // A reload then opens the draft, and sends no form again.
    if (save() && unsaved !== undefined) history.replaceState(null, "", home);
  }
  form.addEventListener("input", save);

  const others = document.querySelector("[data-drafts]");
  for (const other of others ? keysUnder(mine) : []) {
    const draft = other !== key && load(other);
    if (!draft?.values) continue;
    const link = make(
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
    const row = make("li", { className: "row" }, link, button("Discard", discard, "plain"));
    others.querySelector("ul").append(row);
    others.hidden = false;
  }
  return { save, forget };
}

function summaryOf({ values, files }) {
  const words = values.text.trim() || values.spoiler || values["options[0]"];
  return words ? [...words].slice(0, 100).join("") : files.length > 0 && "Files, with no text yet";
}
