import { once } from "node:events";
import { connect } from "node:net";

// Raw sockets and ready-made bytes, as an HTTP library would be slower than the fastest routes.

export function encode(url, { method = "GET", headers = {}, body = "" } = {}) {
  const { host, pathname, search } = new URL(url);
  const fields = { host, ...headers, ...(body && { "content-length": Buffer.byteLength(body) }) };
  const head = Object.entries(fields).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.from(`${method} ${pathname}${search} HTTP/1.1\r\n${head.join("")}\r\n${body}`);
}

/** Calls back with the status of each whole response that a socket gets. */
function readResponses(socket, onResponse) {
  let [status, left] = [0, 0];
  socket.on("data", (chunk) => {
    if (status === 0) {
      const end = chunk.indexOf("\r\n\r\n");
      const head = chunk.toString("latin1", 0, end);
      status = Number(head.slice(9, 12));
      left = end + 4 + Number(/content-length: (\d+)/i.exec(head)?.[1] ?? Infinity);
    }
    left -= chunk.length;
    if (left === Infinity ? !chunk.subarray(-5).equals(LAST_CHUNK) : left > 0) return;
    const answered = status;
    status = 0;
    onResponse(answered);
  });
}

const LAST_CHUNK = Buffer.from("0\r\n\r\n");

/**
 * Sends `requests` over kept-alive connections: round and round for `seconds`, or while `goesOn`,
 * or else each once. Any answer but a success fails the run.
 */
export async function load(url, requests, { connections = 16, seconds, goesOn } = {}) {
  const { hostname, port } = new URL(url);
  const sockets = Array.from({ length: connections }, () =>
    connect({ host: hostname, port, noDelay: true }),
  );
  await Promise.all(sockets.map((socket) => once(socket, "connect")));
  const started = performance.now();
  const latencies = [];
  let sent = 0;
  const more =
    goesOn ??
    (() => (seconds ? performance.now() - started < seconds * 1000 : sent < requests.length));

  const drive = (socket) =>
    new Promise((resolve, reject) => {
      let sentAt;
      function send() {
        if (!more()) return resolve();
        sentAt = performance.now();
        socket.write(requests[sent++ % requests.length]);
      }
      socket.on("error", reject).on("end", () => reject(new Error(`${url} hung up`)));
      readResponses(socket, (status) => {
        if (!(status >= 200 && status < 300)) return reject(new Error(`${url} answered ${status}`));
        latencies.push(performance.now() - sentAt);
        send();
      });
      send();
    });
  await Promise.all(sockets.map(drive)).finally(() => sockets.map((socket) => socket.destroy()));
  return { rate: (sent * 1000) / (performance.now() - started), latencies };
}

/** One call of Kith's API, as `user`. */
export async function call(url, user, path, body) {
  const response = await fetch(url + path, asUser(user, body));
  if (!response.ok)
    throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
  return response.json();
}

export function asUser({ token }, body) {
  const headers = {
    authorization: `Bearer ${token}`,
    ...(body && { "content-type": "application/json" }),
  };
  return { method: body ? "POST" : "GET", headers, body: body && JSON.stringify(body) };
}
