import { button, request } from "./composer-parts.js";
import { element } from "./elements.js";

const PATH = "/compose/files";
const CONVERSION_CHECK = 1500;

/** Files that are chosen, pasted or dropped go up at once, one after another. */
export function setUpFiles(form, say) {
  const list = form.querySelector(".files");
  const { most, imageBytes, videoBytes } = list.dataset;
  const choose = form.querySelector("[data-choose]");
  const picker = element("input", {
    type: "file",
    multiple: true,
    accept: choose.dataset.choose,
    hidden: true,
  });
  const status = element("p", { className: "unseen", role: "status" });
  const changed = () => form.dispatchEvent(new Event("input"));
  const altOf = (row) => row.querySelector("textarea");
  let queue = Promise.resolve();

  function remove(row) {
    row.remove();
    choose.focus();
    changed();
  }

  /** A row that waits for `begin`, and then gives way to the server's own. */
  function addRow(name, begin, data = {}) {
    const stop = new AbortController();
    const { signal } = stop;
    const progress = element("progress", { ariaLabel: name });
    const words = element("small");
    const retry = button("Try again", run, "plain");
    const cancel = button("Remove", () => stop.abort(), "plain");
    const actions = element("div", { className: "actions" }, words, retry, cancel);
    const row = element("li", {}, element("bdi", {}, name), progress, actions);
    Object.assign(row.dataset, data);
    signal.onabort = () => remove(row);
    const show = (state, text) => {
      row.className = state;
      words.textContent = text;
    };

    async function run() {
      if (document.activeElement === retry) cancel.focus();
      show("pending", "Waiting");
      const onprogress = ({ loaded, total }) => {
        progress.value = loaded / total;
        show("pending", loaded < total ? `${Math.floor(100 * progress.value)}% sent` : "Checking");
      };
      const check = () => request(`${PATH}/${row.dataset.id}`, null, { signal });
      try {
        let answer = await (row.dataset.id ? check() : begin({ onprogress, signal }));
        row.dataset.id = answer.id;
        changed();
        while (!answer.row) {
          progress.removeAttribute("value");
          show("pending", "Converting");
          await new Promise((resolve) => setTimeout(resolve, CONVERSION_CHECK));
          answer = await check();
        }
        const ready = element("ul", { innerHTML: answer.row }).firstChild;
        altOf(ready).value = row.dataset.description ?? "";
        const focused = row.contains(document.activeElement);
        row.replaceWith(ready);
        if (focused) altOf(ready).focus();
        status.textContent = `${name} is attached.`;
        changed();
      } catch ({ message }) {
        if (signal.aborted) return;
        show("failed", message);
        status.textContent = `${name}: ${message}`;
      }
    }
    list.append(row);
    run();
  }

  function add(files) {
    const refused = [];
    for (const file of files) {
      const limit = file.type.startsWith("image/") ? imageBytes : videoBytes;
      if (list.children.length >= most)
        refused.push(`${file.name} was left out: a post can have ${most} at most.`);
      else if (file.size > limit)
        refused.push(`${file.name} is over the limit of ${limit / 2 ** 20} MiB.`);
      else if (file.size === 0) refused.push(`${file.name} is empty.`);
      else addRow(file.name, (options) => upload(file, options));
    }
    if (refused.length > 0) say(refused.join(" "));
    else form.querySelector(".said").replaceChildren();
  }

  function upload(file, options) {
    const body = new FormData();
    body.set("csrf", form.elements.csrf.value);
    body.set("file", file);
    const turn = queue.then(() => request(PATH, body, options));
    queue = turn.catch(() => undefined);
    return turn;
  }

  const plain = form.querySelector("details.unscripted");
  const early = [...plain.querySelectorAll("[type=file]")].flatMap(({ files }) => [...files]);
  plain.remove();
  for (const box of list.querySelectorAll("[type=checkbox]:not(:checked)"))
    box.closest("li").remove();
  form.append(picker, status);
  // After the draft's own files.
  if (early.length > 0) queueMicrotask(() => add(early));

  choose.onclick = () => picker.click();
  picker.onchange = () => {
    add([...picker.files]);
    picker.value = "";
  };
  list.onclick = ({ target }) => {
    if (target.matches("[data-remove]")) remove(target.closest("li"));
  };
  form.addEventListener("paste", (event) => {
    const { files, types } = event.clipboardData;
    // Office programs copy a picture of the words along with them.
    if (files.length === 0 || (types.includes("text/plain") && types.includes("text/html"))) return;
    event.preventDefault();
    add(files);
  });
  for (const type of ["dragover", "dragleave", "drop"]) {
    form.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      form.classList.toggle("dropping", type === "dragover");
      if (type === "drop") add(event.dataTransfer.files);
    });
  }
  addEventListener("beforeunload", (event) => {
    if (form.isConnected && list.querySelector(":is(.pending, .failed):not([data-id])"))
      event.preventDefault();
  });

  return {
    /** The id and the alt text of each file that the server has. */
    read: () =>
      [...list.querySelectorAll("[data-id]")].map((row) => [
        row.dataset.id,
        altOf(row)?.value ?? row.dataset.description ?? "",
      ]),
    restore(files) {
      const rows = [...list.children];
      list.replaceChildren();
      for (const [id, description] of files) {
        const row = rows.find(({ dataset }) => dataset.id === id);
        if (row) altOf(list.appendChild(row)).value = description;
        else addRow("A file of your draft", undefined, { id, description });
      }
    },
    trouble() {
      if (list.querySelector(".failed"))
        return "A file is not attached. Try it again, or remove it.";
      return (
        list.querySelector(".pending") && "A file is still on its way. Wait for it, or remove it."
      );
    },
    undescribed: () => [...list.querySelectorAll("textarea")].find(({ value }) => !value.trim()),
  };
}
