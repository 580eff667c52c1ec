import { once } from "node:events";
import { readdir } from "node:fs/promises";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { video } from "../../support/images.js";
import { startPeer } from "../../support/peer.js";
import { NO_FFMPEG } from "../../support/recordings.js";
import { settle, startServer } from "../../support/server.js";
import { emptyConfig } from "../backup/installation.js";
import { storeAsGiven } from "../media/fixture.js";
import { doctor } from "./doctor.js";

/** A reverse proxy that makes the mistakes it is told to. */
async function startProxy() {
  const proxy = { url: "", target: "", mistakes: [] as string[] };
  const server = createServer((incoming, response) => {
    const makes = (mistake: string) => proxy.mistakes.includes(mistake);
    const { method, url = "", headers } = incoming;
    if (makes("redirect")) return response.writeHead(301, { location: "/elsewhere" }).end();
    if (makes("well-known") && url.startsWith("/.well-known")) return response.writeHead(404).end();
    if (makes("small") && Number(headers["content-length"]) > 2 ** 20) {
      return response.writeHead(413).end();
    }
    headers.via = "1.1 proxy";
    if (!makes("anonymous")) headers["x-forwarded-for"] = "192.0.2.1";
    if (makes("no upgrade")) delete headers.upgrade;
    const outgoing = request(proxy.target + url, { method, headers, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    );
    incoming.pipe(outgoing).on("error", () => response.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  proxy.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return proxy;
}

test("each mistake of a proxy is named, with its remedy", async () => {
  const proxy = await startProxy();
  const server = await startServer({
    config: { origin: proxy.url, trustedProxies: ["127.0.0.1"] },
  });
  proxy.target = server.url;
  const healthy = await doctor(server.config);
  for (const subject of ["database", "proxy", "webfinger", "clock", "backlog"]) {
    expect(healthy).toContain(`ok ${subject}`);
  }
  expect(healthy).toMatch(/warning origin: .*public https address/);

  proxy.mistakes = ["anonymous", "small", "no upgrade", "well-known"];
  const sloppy = await doctor(server.config);
  expect(sloppy).toMatch(/warning proxy: It sends no X-Forwarded-For/);
  expect(sloppy).toMatch(/warning proxy: .*client_max_body_size/);
  expect(sloppy).toMatch(/warning proxy: .*WebSockets/);
  expect(sloppy).toMatch(/failed webfinger: .*the answer was 404/);

  proxy.mistakes = ["redirect"];
  expect(await doctor(server.config)).toMatch(/failed origin: .*redirects to \/elsewhere/);

  proxy.mistakes = [];
  proxy.target = (await startServer({ config: { ...server.config, trustedProxies: [] } })).url;
  expect(await doctor(server.config)).toMatch(/not trusted.*KITH_TRUSTED_PROXIES=127\.0\.0\.1/);
  proxy.target = (await startServer()).url;
  expect(await doctor(server.config)).toMatch(/failed origin: .*another installation/);
  expect((await server.request("POST", "/healthz/probe")).status).toBe(401);
});

test("a wrong origin, a wrong clock, idle workers and failing hosts are found", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const [alice, bob] = [await server.user("alice"), await peer.actor("bob")];
  peer.routes["/inbox"] = peer.routes["/users/bob/inbox"] = 503;
  await server.relationships.follow(alice.id, await alice.idOf(bob));
  await settle(server);

  expect(await doctor(server.config, { origin: peer.origin })).toContain(
    `Set KITH_ORIGIN=${server.url}`,
  );
  const later = await doctor(server.config, { clock: createManualClock(Date.now() + 10 * MINUTE) });
  expect(later).toMatch(/failed clock: This machine is \d+ s ahead of .*set-ntp/);
  expect(later).toMatch(/failed backlog: .*Deliveries owed: 1\..*--role worker/);
  expect(later).toMatch(new RegExp(`warning backlog: .*${peer.host} since .*answered 503`));
});

test("a database that is missing is reported, and not made", async () => {
  const config = await emptyConfig();
  for (const _ of [1, 2]) {
    expect(await doctor(config)).toMatch(/^failed database: There is no Kith.*\nskipped origin/);
  }
  expect(await readdir(config.dataDir)).toEqual([]);
});

test("says to install ffmpeg, and how many earlier videos are not cleaned", async () => {
  const server = await startServer({ config: NO_FFMPEG });
  await storeAsGiven(server, (await server.user("alice")).id, video(), "mp4");
  const found = await doctor(server.config);
  expect(found).toMatch(/warning video: .*ffmpeg is not installed.*apt install ffmpeg/);
  expect(found).toMatch(/warning video: .*where they were made: 1\./);
});
