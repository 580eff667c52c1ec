import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { createNetwork } from "../../../src/activitypub/transport/network.js";
import { startPeer } from "../../support/peer.js";
import { startServer } from "../../support/server.js";
import { listen } from "./peers.js";

async function get(encoding: string, bytes: Uint8Array, maxBytes = 1000) {
  const { origin } = await listen((_, response) =>
    response.writeHead(200, { "content-encoding": encoding }).end(bytes),
  );
  const network = createNetwork({ allowPrivateNetwork: true });
  onTestFinished(() => network.close());
  const { body } = await network.request({ url: origin, method: "GET", headers: {}, maxBytes });
  return Buffer.from(body).toString();
}

test.each([
  ["gzip", gzipSync],
  ["X-Gzip", gzipSync],
  ["deflate", deflateSync],
  ["deflate", deflateRawSync],
  ["br", brotliCompressSync],
])("an answer in %s is inflated, up to the limit", async (encoding, compress) => {
  const most = "a".repeat(1000);
  expect(await get(encoding, compress(most))).toBe(most);
  await expect(get(encoding, compress(`${most}a`))).rejects.toMatchObject({
    code: "remote_too_large",
    message: expect.stringContaining("limit of 1000 bytes"),
  });
  await expect(get(encoding, compress(most).subarray(0, 6))).rejects.toMatchObject({
    code: "bad_encoding",
    retryable: false,
  });
});

test("a few kilobytes cannot grow into a large file, and an unknown encoding is none", async () => {
  await expect(get("gzip", gzipSync(Buffer.alloc(5e6)), 99e6)).rejects.toThrow("limit of 1048576");
  expect(await get("UTF-8", Buffer.from("plain"))).toBe("plain");
});

test("an actor whose server gzips its documents is found", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const bob = await peer.actor("bob", { name: "Bob" });
  peer.routes["/users/bob"] = new Response(gzipSync(JSON.stringify(bob.document)), {
    headers: { "content-type": "application/activity+json", "content-encoding": "gzip" },
  });
  expect(await server.accounts.resolve(bob.handle)).toMatchObject({ displayName: "Bob" });
});
