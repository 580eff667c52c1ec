import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import WebSocket from "ws";
import { DAY, HOUR, MINUTE, SECOND } from "../../../src/base/clock.js";
import { restore } from "../../../src/features/backup/restore.js";
import { backUp } from "../../../src/features/backup/write.js";
import {
  askForRenewal,
  readStandings,
  renewalTime,
} from "../../../src/features/certificates/index.js";
import { isDue } from "../../../src/features/certificates/schedule.js";
import { checkCertificate } from "../../../src/features/diagnosis/certificate.js";
import { startServer } from "../../../src/http/server/server.js";
import type { Settings } from "../../../src/platform/settings/options.js";
import { createManualClock } from "../../support/clock.js";
import { testOn } from "../../support/database.js";
import { testKeys } from "../../support/keys.js";
import { createTestStorage, silentLog } from "../../support/platform.js";
import { freePort } from "../../support/postgres.js";
import { PATIENCE, runKith, serveKith } from "../../support/process.js";
import { emptyConfig } from "../backup/installation.js";
import { getSecurely, NO_PEBBLE, startPebble } from "./pebble.js";

const [NAME, SHORT] = ["social.kith.test", "kith.test"];
const onSqlite = NO_PEBBLE ? test.skip : testOn("sqlite");

/** Nodes on one database and one clock. */
async function createCluster(directory: string) {
  const { dataDir, databaseUrl, remove } = await createTestStorage();
  onTestFinished(remove);
  const clock = createManualClock();
  const logged: string[] = [];
  const note = (fields: object, message: string) => logged.push(message + JSON.stringify(fields));
  const log = { ...silentLog, info: note, warn: note, error: note };

  async function start(httpPort: number, more: Settings = {}) {
    const names = { origin: `https://${NAME}`, handleDomain: SHORT };
    const tls = { directory, httpPort, withHandleDomain: true };
    const server = await startServer(
      { ...names, host: "127.0.0.1", port: 0, dataDir, databaseUrl, tls, ...more },
      { role: "web", clock, log, generateKeys: testKeys },
    );
    onTestFinished(server.stop);
    const { features, port = 0 } = server;
    return {
      ...server,
      port,
      settled: () => server.certificates?.settled(),
      get: (ca: string, path = "/healthz", name = NAME) =>
        getSecurely(port, path, { ca, headers: { host: name } }),
      standing: async () => (await readStandings(features.db))[directory],
      finding: async () => (await checkCertificate(features, false).next()).value,
    };
  }
  const orders = () => logged.filter((line) => line.startsWith("Ordering")).length;
  return { clock, logged, orders, start };
}

test.skipIf(NO_PEBBLE)(
  "a certificate is ordered once, shared, kept through failures and renewed",
  async () => {
    const pebble = await startPebble();
    const { clock, logged, orders, start } = await createCluster(pebble.directory);

    // The authority cannot reach this port, as with a firewall. A restart does not ask again.
    const closedPort = await freePort();
    const first = await start(closedPort);
    await expect(first.get(pebble.root)).rejects.toThrow();
    expect((await fetch(`http://127.0.0.1:${closedPort}/`)).status).toBe(503);
    expect(await first.finding()).toMatchObject({
      level: "failed",
      text: expect.stringMatching(/no certificate yet.*connection refused/),
    });
    const second = await start(pebble.httpPort);
    await second.settled();
    expect(orders()).toBe(1);

    // Both are due now. Whichever orders, the second answers the challenges.
    clock.advance(5 * MINUTE);
    await Promise.all([first.settled(), second.settled()]);
    clock.advance(2 * SECOND);
    const { serialNumber, status } = await first.get(pebble.root);
    expect([status, orders()]).toEqual([200, 2]);
    expect(await second.get(pebble.root)).toMatchObject({ serialNumber });
    expect(await first.finding()).toMatchObject({ level: "ok" });
    const path = "/.well-known/webfinger?resource=acct:a@kith.test";
    expect(await first.get(pebble.root, path, SHORT)).toMatchObject({
      status: 301,
      headers: { location: `https://${NAME}${path}` },
    });

    await pebble.stop();
    await first.stop();
    const { certificate } = await second.standing();
    if (!certificate) throw new Error("There is no certificate");
    const pass = async (time: number) => {
      await second.settled();
      clock.advance(time);
      await second.settled();
      return orders();
    };
    expect(await pass(renewalTime(certificate) - clock.now() - MINUTE)).toBe(2);
    expect(await pass(MINUTE)).toBe(3);
    expect(await second.get(pebble.root)).toMatchObject({ status: 200, serialNumber });
    expect(await second.finding()).toMatchObject({
      level: "warning",
      text: expect.stringMatching(/not been renewed.*ECONNREFUSED/),
    });
    for (let minute = 0; minute < 60; minute++) await pass(MINUTE);
    expect(orders()).toBe(6);

    const newRoot = await pebble.start();
    expect(await pass(HOUR)).toBe(7);
    expect((await second.get(newRoot)).serialNumber).not.toBe(serialNumber);
    // By this clock the new one is due at once.
    expect(await pass(DAY)).toBe(7);
    expect(logged.join()).not.toContain("PRIVATE KEY");
  },
);

onSqlite(
  "an authority's wait is kept; another's certificate serves streams and is backed up",
  async () => {
    const pebble = await startPebble();
    let hang = false;
    const busy = createServer(pebble.identity, (_, response) => {
      const headers = { "retry-after": "86400", "content-type": "application/problem+json" };
      if (!hang) response.writeHead(429, headers).end('{"detail":"too many certificates"}');
    });
    await once(busy.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void busy.close().closeAllConnections());
    const directory = `https://127.0.0.1:${(busy.address() as AddressInfo).port}/`;
    const { clock, start } = await createCluster(directory);
    const node = await start(0);
    await node.settled();
    expect((await node.standing()).attempt).toMatchObject({
      error: "too many certificates",
      nextAt: clock.now() + DAY,
    });

    expect(isDue(await node.standing(), [NAME, SHORT], clock.now())).toBe(false);
    expect(isDue(await node.standing(), [NAME], clock.now())).toBe(true);

    // A stop does not wait for the order, which the next start places again.
    hang = true;
    const { tls } = node.features.config;
    if (tls) await askForRenewal({ ...node.features, tls });
    clock.advance(2 * SECOND);
    await once(busy, "request");
    await node.stop();
    await Promise.all([start(0), once(busy, "request")]);

    // Another authority is asked at once, and a visitor waits for its answer.
    const other = await start(0, {
      tls: { directory: pebble.directory, httpPort: pebble.httpPort },
    });
    const before = await other.get(pebble.root);

    // Streams go over TLS, and outlast a renewal.
    const { accounts, auth, config } = other.features;
    const { id } = await accounts.create({ username: "alice" });
    const token = await auth.tokens.create({ accountId: id, scopes: "read write" });
    const socket = new WebSocket(`wss://127.0.0.1:${other.port}/api/v1/streaming?stream=user`, {
      ca: pebble.root,
      headers: { host: NAME, authorization: `Bearer ${token}` },
      servername: NAME,
    } as WebSocket.ClientOptions);
    await once(socket, "open");

    if (config.tls) await askForRenewal({ ...other.features, tls: config.tls });
    clock.advance(MINUTE);
    await other.settled();
    const { serialNumber } = await other.get(pebble.root);
    expect(serialNumber).not.toBe(before.serialNumber);
    const headers = { host: NAME, authorization: `Bearer ${token}` };
    const [[message]] = await Promise.all([
      once(socket, "message"),
      getSecurely(other.port, "/api/v1/statuses?status=Hello", {
        ca: pebble.root,
        method: "POST",
        headers,
      }),
    ]);
    expect(String(message)).toContain("Hello");
    await pebble.stop();

    // The certificate comes back with a backup.
    const file = join(pebble.folder, "backup.tar");
    await backUp(other.features.config, file);
    const elsewhere = await emptyConfig();
    await restore(elsewhere, file);
    const restored = await start(0, {
      dataDir: elsewhere.dataDir,
      tls: { directory: pebble.directory, httpPort: 0 },
    });
    expect(await restored.get(pebble.root)).toMatchObject({ serialNumber });
    await expect(start(pebble.httpPort)).rejects.toThrow("set KITH_HTTP_PORT to another");
  },
);

onSqlite("`kith serve` goes public from an env file, and the doctor agrees", async () => {
  const pebble = await startPebble();
  const origin = `https://localhost:${pebble.tlsPort}`;
  const [file, roots] = [".env", "roots.pem"].map((name) => join(pebble.folder, name));
  await writeFile(roots, pebble.identity.cert + pebble.root);
  await writeFile(
    file,
    `KITH_ORIGIN=${origin}\nKITH_TLS=auto\nKITH_ACME_DIRECTORY=${pebble.directory}
KITH_HOST=127.0.0.1\nKITH_HTTP_PORT=${pebble.httpPort}\nKITH_DATA_DIR=${pebble.folder}/data\n`,
  );
  const env = { KITH_ENV_FILE: file, NODE_EXTRA_CA_CERTS: roots, KITH_FFMPEG_DIR: pebble.folder };
  const server = await serveKith(env);
  await vi.waitFor(() => expect(server.output.stderr).toContain("Got a certificate"), PATIENCE);

  const doctor = await runKith(env, "doctor");
  expect(doctor.stdout).toMatch(/^ok +tls +The certificate for localhost is valid/m);
  expect(doctor.stdout).toMatch(/^ok +proxy +Requests reach Kith with no sign/m);
  expect(doctor.code).toBe(0);

  const plain = (path: string, method = "GET") =>
    fetch(`http://127.0.0.1:${pebble.httpPort}${path}`, { method, redirect: "manual" });
  const moved = await plain("//elsewhere.test/a?b=c");
  expect([moved.status, moved.headers.get("location")]).toEqual([
    301,
    `${origin}//elsewhere.test/a?b=c`,
  ]);
  expect((await plain("/inbox", "POST")).status).toBe(308);
  expect((await plain("/.well-known/acme-challenge/constructor")).status).toBe(404);
  expect(await server.stop()).toBe(0);
});
