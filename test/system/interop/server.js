import { Failure, Refusal } from "./verdicts.js";

const REQUEST_TIMEOUT = 60_000;

/** One of the two servers. Every request goes through `fetch` here, which keeps to its origin. */
export class Server {
  #remembered = new Map();

  constructor(origin, { underTest = false, hook } = {}) {
    ({ origin: this.origin, host: this.host } = new URL(origin));
    this.underTest = underTest;
    this.hook = hook;
  }

  owns(url) {
    return URL.canParse(url) && new URL(url).origin === this.origin;
  }

  async fetch(path, init) {
    const url = new URL(path, this.origin);
    if (!this.owns(url)) throw new Failure(`an address on ${this.host}`, url.href);
    const signal = AbortSignal.timeout(REQUEST_TIMEOUT);
    try {
      return await fetch(url, {
        ...init,
        headers: { "user-agent": "kith-interop", ...init?.headers },
        redirect: "manual",
        signal,
      });
    } catch (error) {
      throw new Failure(`an answer from ${this.host}`, (error.cause ?? error).message);
    }
  }

  /** Parameters go as a form, which more servers read whole than JSON. A string goes as JSON. */
  async call(token, method, path, params = {}) {
    const headers = token ? { authorization: `Bearer ${token}` } : {};
    const isJson = typeof params === "string";
    if (isJson) headers["content-type"] = "application/json";
    const body = isJson ? params : formOf(params);
    const response = ["GET", "DELETE"].includes(method)
      ? await this.fetch(`/api/${path}${body.size ? `?${body}` : ""}`, { method, headers })
      : await this.fetch(`/api/${path}`, { method, headers, body });
    const text = await response.text();
    const request = `${method} /api/${path}`;
    if (!response.ok) throw new Refusal(this, request, response.status, text);
    try {
      return text ? JSON.parse(text) : {};
    } catch {
      throw new Failure(`JSON from ${request}`, text.slice(0, 120));
    }
  }

  /** For work that several cells share. */
  once(key, work) {
    if (!this.#remembered.has(key)) this.#remembered.set(key, work());
    return this.#remembered.get(key);
  }

  async version() {
    const software = await this.#software().catch(() => undefined);
    return software ?? (await this.call(undefined, "GET", "v1/instance")).version;
  }

  async #software() {
    const { links } = await (await this.fetch("/.well-known/nodeinfo")).json();
    const { software } = await (await this.fetch(links.at(-1).href)).json();
    return `${software.name} ${software.version}`;
  }
}

function formOf(params) {
  const entries = Object.entries(params).flatMap(([name, value]) =>
    Array.isArray(value) ? value.map((each) => [`${name}[]`, each]) : [[name, value]],
  );
  if (!entries.some(([, value]) => value instanceof Blob)) return new URLSearchParams(entries);
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}
