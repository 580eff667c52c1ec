import { once } from "node:events";
import { Agent, request } from "undici";
import { connectTo, isPinned, proxyHeaders } from "./addresses.js";
import { readResponses } from "./responses.js";

// Raw sockets and ready-made bytes, as an HTTP library would be slower than the fastest routes.

/** GoToSocial refuses a request without one. */
const USER_AGENT = { "user-agent": "kith-bench" };

export function encode(url, { method = "GET", headers = {}, body = "" } = {}) {
  const { host, pathname, search } = new URL(url);
  const length = body && { "content-length": Buffer.byteLength(body) };
  const fields = { host, ...USER_AGENT, ...proxyHeaders(url), ...headers, ...length };
  const head = Object.entries(fields).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.from(`${method} ${pathname}${search} HTTP/1.1\r\n${head.join("")}\r\n${body}`);
}

/**
 * Sends `requests` over connections that are kept alive if the server allows: round and round for
 * `seconds`, or while `goesOn(sent)`, or else each once. Any answer but a success fails the run.
 */
export async function load(url, requests, { connections = 16, seconds, goesOn } = {}) {
  const sockets = Array.from({ length: connections }, () => connectTo(url));
  await Promise.all(sockets.map((socket) => once(socket, "connect")));
  const started = performance.now();
  const latencies = [];
  let [sent, over, keepsAlive] = [0, false, true];
  const more =
    goesOn ??
    (() => (seconds ? performance.now() - started < seconds * 1000 : sent < requests.length));

  const drive = (first, lane) =>
    new Promise((resolve, reject) => {
      let current, sentAt;
      function send(reusable) {
        if (over || !more(sent)) {
          current = undefined;
          return resolve();
        }
        [current, sentAt] = [requests[sent++ % requests.length], performance.now()];
        (reusable ? sockets[lane] : reconnect()).write(current);
      }
      function reconnect() {
        sockets[lane].destroy();
        sockets[lane] = watch(connectTo(url));
        return sockets[lane];
      }
      function watch(socket) {
        let [answers, bytesAnswered, failure] = [0, 0, undefined];
        readResponses(socket, (status, reusable) => {
          if (!(status >= 200 && status < 300))
            return reject(new Error(`${url} answered ${status}`));
          latencies.push(performance.now() - sentAt);
          [answers, bytesAnswered] = [answers + 1, socket.bytesRead];
          send(reusable && keepsAlive);
        });
        socket.on("error", (error) => (failure = error));
        return socket.on("close", () => {
          if (over || !current || socket !== sockets[lane]) return;
          if (answers === 0 || socket.bytesRead > bytesAnswered)
            return reject(failure ?? new Error(`${url} hung up`));
          // Closed between two requests without a word. If after the first, it always will be.
          if (answers === 1) keepsAlive = false;
          reconnect().write(current);
        });
      }
      watch(first);
      send(true);
    });
  await Promise.all(sockets.map(drive)).finally(() => {
    over = true;
    for (const socket of sockets) socket.destroy();
  });
  return { rate: (sent * 1000) / (performance.now() - started), latencies };
}

const dispatcher = new Agent({
  connect({ protocol, host }, callback) {
    const socket = connectTo(`${protocol}//${host}`);
    once(socket, "connect").then(() => callback(null, socket), callback);
  },
});

/** One request that is answered in JSON. It follows no redirect, so it stays on loopback. */
export async function ask(url, { headers, ...init } = {}) {
  const { statusCode, body } = await request(url, {
    ...init,
    headers: { ...USER_AGENT, ...proxyHeaders(url), ...headers },
    dispatcher,
    // Another server may close a connection without a word, which would fail the next request.
    reset: isPinned(url),
  });
  if (statusCode >= 300)
    throw new Error(
      `${new URL(url).pathname} answered ${statusCode}: ${(await body.text()).slice(0, 200)}`,
    );
  return body.json();
}

/** One call of the Mastodon API, as `user`. */
export const call = (url, user, path, body) => ask(url + path, asUser(user, body));

export function asUser({ token }, body) {
  const headers = {
    authorization: `Bearer ${token}`,
    ...(body && { "content-type": "application/json" }),
  };
  return { method: body ? "POST" : "GET", headers, body: body && JSON.stringify(body) };
}
