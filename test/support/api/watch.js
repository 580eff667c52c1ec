import { subscribe } from "node:diagnostics_channel";
import { WebSocketServer } from "ws";
import { checkEvent, checkFrame, checkResponse, isEventStream, isMastodonPath } from "./check.js";

// Checks what a server writes, so that it does not matter which client a test asks with.

const reporters = new Map();
export const EVERY_PORT = "*";

/** Has `report` called with each fault in the API on a port of this process. Returns how to stop. */
export function watchPort(port, report) {
  reporters.set(port, (faults) => {
    for (const fault of faults) report(fault);
  });
  return () => reporters.delete(port);
}

const reporterOf = ({ socket }) => reporters.get(socket.localPort) ?? reporters.get(EVERY_PORT);

/** Shows `see` the first argument of each call. */
function tap(object, name, see) {
  const original = object[name];
  object[name] = (...args) => {
    see(args[0]);
    return original.apply(object, args);
  };
}

subscribe("http.server.request.start", ({ request, response }) => {
  const report = reporterOf(request);
  const { method } = request;
  const [path] = request.url.split("?");
  if (!report || !isMastodonPath(path) || method === "HEAD" || method === "OPTIONS") return;
  const streaming = () => response.statusCode === 200 && isEventStream(method, path);
  const chunks = [];
  const take = (chunk) => {
    if (!chunk || typeof chunk === "function") return;
    if (!streaming()) return void chunks.push(Buffer.from(chunk));
    for (const [, event, data] of String(Buffer.from(chunk)).matchAll(
      /^event: (.*)\ndata: ([^\n]*)/gm,
    ))
      report(checkEvent(event, data));
  };
  tap(response, "write", take);
  tap(response, "end", (chunk) => {
    take(chunk);
    const text = String(Buffer.concat(chunks));
    // The listener's own answer, while a server starts or a test holds it down.
    const unavailable = response.statusCode === 503 && !text.startsWith("{");
    if (!streaming() && !unavailable)
      report(checkResponse(method, path, response.statusCode, text));
  });
});

const { handleUpgrade } = WebSocketServer.prototype;
WebSocketServer.prototype.handleUpgrade = function (request, socket, head, serve) {
  const report = reporterOf(request);
  handleUpgrade.call(this, request, socket, head, (client, ...rest) => {
    if (report) tap(client, "send", (frame) => report(checkFrame(String(frame))));
    serve(client, ...rest);
  });
};
