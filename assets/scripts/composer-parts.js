import { element } from "./elements.js";

export const button = (words, onclick, className = "") =>
  element("button", { type: "button", onclick, className }, words);

const failure = (message, code) => Object.assign(new Error(message), { code });

/** Why something other than the composer's routes has answered. */
function failureOf({ responseURL, status }) {
  if (new URL(responseURL).pathname === "/sign-in")
    return failure("You are signed out.", "signed_out");
  if (status === 403) return failure("This page has expired.", "form_expired");
  if (status === 413) return failure("It is larger than this server takes.");
  return failure(`The server answered with error ${status}. Try again.`, "unreachable");
}

/** Gets JSON, or posts `body` for it. Not with `fetch`, which tells nothing of an upload's progress. */
export function request(url, body, { onprogress, signal } = {}) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const exchange = new XMLHttpRequest();
    exchange.open(body ? "POST" : "GET", url);
    exchange.setRequestHeader("accept", "application/json");
    exchange.responseType = "json";
    exchange.upload.onprogress = onprogress;
    exchange.onload = () => {
      const { response } = exchange;
      if (response && exchange.status === 200) resolve(response);
      else reject(response?.error ? failure(response.error, response.code) : failureOf(exchange));
    };
    exchange.onerror = exchange.onabort = () =>
      reject(
        failure("The server cannot be reached. Try again when you are online.", "unreachable"),
      );
    signal?.addEventListener("abort", () => exchange.abort());
    exchange.send(body);
  });
}
