import { setTimeout as sleep } from "node:timers/promises";
import { checkResponse } from "../../support/api/check.js";

const [TRIES, PAUSE] = [80, 250];

/** Makes requests of one server, and keeps the answers in order. */
export function createRecorder(server) {
  const answers = [];

  async function send(token, method, path, params) {
    const url = new URL(path, `${server.origin}/api/`);
    const json = params !== undefined && !(params instanceof FormData);
    const response = await server.fetch(url, {
      method,
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(json && { "content-type": "application/json" }),
      },
      body: json ? JSON.stringify(params) : params,
    });
    const [{ status }, text] = [response, await response.text()];
    const isJson = response.headers.get("content-type")?.includes("json") && text;
    const links = [...(response.headers.get("link") ?? "").matchAll(/<(.+?)>; rel="(next|prev)"/g)];
    return {
      status,
      body: isJson ? JSON.parse(text) : {},
      links: Object.fromEntries(links.map(([, target, rel]) => [rel, target])),
      faults: checkResponse(method, url.pathname, status, text),
    };
  }

  function keep(line, params, answer, more) {
    const fields = params instanceof FormData ? [...params.keys()] : Object.keys(params ?? {});
    const request = [line.replace(/(?<=[/=])(run)?\d{6,}|(?<=\/)\d+/g, ":id"), ...fields].join(" ");
    answers.push({ request, ...answer, ...more });
    return answer.body;
  }

  /** `ask("GET v1/lists")` gives the body, whatever the status. */
  function as(token) {
    const call = (line, params) => send(token, ...line.split(" "), params);
    const ask = async (line, params) => keep(line, params, await call(line, params));

    /** For an answer that depends on timing or on other members, so that only its shape can agree. */
    ask.shared = async (line, params) =>
      keep(line, params, await call(line, params), { shapeOnly: true });

    /** For a list that is filled in the background. */
    ask.until = async (length, line) => {
      let answer = await call(line);
      for (let tries = 0; tries < TRIES && answer.body.length < length; tries++) {
        await sleep(PAUSE);
        answer = await call(line);
      }
      return keep(line, undefined, answer);
    };

    /** The first page, the one after it, and back again. */
    ask.pages = async (line) => {
      let answer = await call(line);
      keep(line, undefined, answer);
      for (const rel of ["next", "prev"]) {
        const link = answer.links[rel];
        answer = link
          ? await send(token, "GET", link)
          : { status: "no link", links: {}, faults: [] };
        keep(`${line} ${rel}`, undefined, answer);
      }
    };
    return ask;
  }

  return { answers, as };
}
