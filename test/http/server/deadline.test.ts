import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import type { Context } from "hono";
import { expect, onTestFinished, test, vi } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { allowSlowBody } from "../../../src/http/requests/exchange.js";
import { limitRequestTime } from "../../../src/http/server/deadline.js";

test("a body has five minutes, and an upload as long as it keeps arriving", async () => {
  const server = createServer();
  limitRequestTime(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    vi.useRealTimers();
    server.close().closeAllConnections();
  });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  async function begin() {
    const { port } = server.address() as AddressInfo;
    const outgoing = request({ host: "127.0.0.1", port, method: "POST" }).on("error", () => {});
    outgoing.flushHeaders();
    const [incoming] = await once(server, "request");
    const trickle = () => once(incoming, "data", void outgoing.write("x"));
    return { incoming, trickle };
  }
  const [plain, upload] = [await begin(), await begin()];
  allowSlowBody({ env: { incoming: upload.incoming } } as Context);
  const cutOff = () => [plain, upload].map(({ incoming }) => incoming.socket.destroyed);

  await Promise.all([plain.trickle(), upload.trickle()]);
  vi.advanceTimersByTime(5 * MINUTE);
  expect(cutOff()).toEqual([true, false]);
  await upload.trickle();
  vi.advanceTimersByTime(5 * MINUTE);
  expect(cutOff()).toEqual([true, false]);
  vi.advanceTimersByTime(5 * MINUTE);
  expect(cutOff()).toEqual([true, true]);
  expect(server.headersTimeout).toBe(MINUTE);
});
