import { once } from "node:events";
import { createServer, type IncomingMessage, request } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { createKith } from "../../../src/library/index.js";
import { createTestStorage } from "../../support/database.js";
import { startServer } from "../../support/server.js";

const H2C = { connection: "Upgrade, HTTP2-Settings", upgrade: "h2c", "http2-settings": "AAMAAABk" };
const APP = JSON.stringify({
  client_name: "Café",
  redirect_uris: "a://b",
  pad: "x".repeat(90_000),
});

async function offer(url: string, body?: string, headers = {}) {
  const sent = request(url, {
    method: body ? "POST" : "GET",
    headers: { ...H2C, "content-type": "application/json", ...headers },
  });
  const [response]: IncomingMessage[] = await once(sent.end(body), "response");
  return { status: response.statusCode, text: await text(response) };
}

async function expectAnswers(origin: string) {
  expect((await offer(`${origin}/api/v1/instance`)).status).toBe(200);
  for (const headers of [{}, { "transfer-encoding": "chunked" }]) {
    const answer = await offer(`${origin}/api/v1/apps`, APP, headers);
    expect([answer.status, JSON.parse(answer.text).name]).toEqual([200, "Café"]);
  }
}

test("a request that offers h2c is answered as usual, with its body", async () => {
  const { url } = await startServer();
  await expectAnswers(url);
  expect((await offer(`${url}/api/v1/instance`, undefined, { upgrade: "other" })).status).toBe(200);
});

test("a body is never taken for a request, even if Node dropped the header with its length", async () => {
  const server = await startServer();
  const inner = "GET /healthz HTTP/1.1\r\nhost: a\r\n\r\n";
  const head = `POST /nothing HTTP/1.1\r\nhost: a\r\nconnection: upgrade\r\nupgrade: h2c\r\n`;
  const socket = connect(Number(new URL(server.url).port), "127.0.0.1");
  socket.write(`${head}${"a:b\r\n".repeat(2100)}content-length: ${inner.length}\r\n\r\n${inner}`);
  expect((await text(socket)).match(/^HTTP\/1.1 \d/gm)).toEqual(["HTTP/1.1 4"]);
});

test("so it is in another app's server, on that app's routes too", async () => {
  const { remove, dataDir } = await createTestStorage();
  onTestFinished(remove);
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const kith = await createKith({ origin, dataDir, api: true, linkPreviews: false });
  onTestFinished(async () => {
    server.close().closeAllConnections();
    await kith.close();
  });
  server
    .on("request", (asked, answer) => kith.middleware(asked, answer, () => asked.pipe(answer)))
    .on("upgrade", (asked, socket, head) => {
      if (!kith.upgrade(asked, socket, head)) socket.end("HTTP/1.1 418 Mine\r\n\r\n");
    });
  await expectAnswers(origin);
  expect(await offer(`${origin}/echo`, "mine")).toEqual({ status: 200, text: "mine" });
  expect((await offer(`${origin}/echo`, undefined, { upgrade: "other" })).status).toBe(418);
});
