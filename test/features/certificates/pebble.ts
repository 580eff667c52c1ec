import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { globalAgent, type RequestOptions, request } from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { TLSSocket } from "node:tls";
import { onTestFinished, vi } from "vitest";
import { freePort } from "../../support/postgres.js";

export const NO_PEBBLE = process.env.CI !== "true" && !!spawnSync("pebble", ["-h"]).error;

/** Over a connection of its own to a port on loopback, whatever name it asks for. */
export async function getSecurely(port: number, path: string, options: RequestOptions) {
  const sent = request({ host: "127.0.0.1", port, path, agent: false, ...options }).end();
  const [response] = await once(sent, "response");
  const { serialNumber } = (response.socket as TLSSocket).getPeerCertificate();
  const { statusCode: status, headers } = response;
  return { status, headers, serialNumber, text: await text(response) };
}

/**
 * Let's Encrypt's test authority, which this process trusts until the test ends. All of it is on
 * loopback, and its DNS has every name there too. It checks challenges at `httpPort`.
 */
export async function startPebble() {
  const folder = mkdtempSync(join(tmpdir(), "kith-pebble-"));
  const [certificate, privateKey, settings] = ["cert.pem", "key.pem", "pebble.json"].map((name) =>
    join(folder, name),
  );
  const selfSigned =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=pebble -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...selfSigned.split(" "), "-keyout", privateKey, "-out", certificate], {
    stdio: "ignore",
  });
  const ca = readFileSync(certificate, "utf8");
  const ports: number[] = [];
  while (ports.length < 6) ports.push(await freePort());
  const [port, management, dns, dnsManagement, httpPort, tlsPort] = ports;
  const at = (each: number) => `127.0.0.1:${each}`;
  const addresses = { listenAddress: at(port), managementListenAddress: at(management) };
  const pebble = { ...addresses, certificate, privateKey, httpPort, tlsPort };
  writeFileSync(settings, JSON.stringify({ pebble }));

  const env = { PATH: process.env.PATH, PEBBLE_VA_NOSLEEP: "1", PEBBLE_WFE_NONCEREJECT: "0" };
  const off = ["-http01=", "-https01=", "-tlsalpn01=", "-defaultIPv6="];
  const resolver = spawn(
    "pebble-challtestsrv",
    [`-dns01=${at(dns)}`, `-management=${at(dnsManagement)}`, ...off],
    { env, stdio: "ignore" },
  );
  let authority: ChildProcess | undefined;
  globalAgent.options.ca = ca;
  onTestFinished(() => {
    for (const child of [resolver, authority]) child?.kill("SIGKILL");
    delete globalAgent.options.ca;
    rmSync(folder, { recursive: true });
  });

  /** Returns its root, which is a new one each time. */
  async function start() {
    const options = ["-config", settings, "-dnsserver", at(dns)];
    authority = spawn("pebble", options, { env, stdio: "ignore" });
    return vi.waitFor(
      async () => {
        await fetch(`http://${at(dnsManagement)}/`);
        await getSecurely(port, "/dir", { ca });
        return (await getSecurely(management, "/roots/0", { ca })).text;
      },
      { timeout: 30_000 },
    );
  }

  return {
    directory: `https://${at(port)}/dir`,
    httpPort,
    tlsPort,
    /** For servers of the test's that stand in for it. */
    identity: { cert: ca, key: readFileSync(privateKey, "utf8") },
    folder,
    root: await start(),
    start,
    async stop() {
      if (authority?.kill("SIGKILL")) await once(authority, "exit");
    },
  };
}
