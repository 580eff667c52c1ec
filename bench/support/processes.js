import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { freePort, startPostgres } from "../../test/support/postgres.js";
import { startDelay } from "./delay.js";
import { DELAYED, kithFolder, profileFolder } from "./settings.js";

const undo = [];
export const afterwards = (step) => undo.push(step);

export async function cleanUp() {
  while (undo.length > 0) await undo.pop()();
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "kith-bench-"));
  afterwards(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a Node program, and waits until `readyUrl` answers with success. */
async function start(nodeArguments, env, readyUrl) {
  const started = performance.now();
  const child = spawn(process.execPath, nodeArguments, {
    env,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  child.stderr.on("data", (chunk) => (output = (output + chunk).slice(-4000)));
  child.stdout.resume();
  const closed = once(child, "close");
  function stop(signal) {
    child.kill(signal);
    return closed;
  }
  afterwards(stop);
  while (!(await fetch(readyUrl).catch(() => undefined))?.ok) {
    if (child.exitCode !== null) throw new Error(`${nodeArguments.join(" ")} ended: ${output}`);
    await sleep(10);
  }
  const megabytes = () => Number(execFileSync("ps", ["-o", "rss=", "-p", child.pid])) / 1024;
  async function liveHeap() {
    child.kill("SIGUSR2");
    return Number(/heap (\S+)/.exec((await once(child.stdout, "data"))[0])[1]);
  }
  return { pid: child.pid, stop, megabytes, liveHeap, readyAfter: performance.now() - started };
}

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export async function startPeer(name) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  await start(
    [pathOf(`../peers/${name}.js`)],
    { PORT: port, DATA_DIR: temporaryFolder() },
    `${url}/ready`,
  );
  return url;
}

/** An empty installation. `serve` runs Kith on it as shipped, but for rate limits and loopback. */
export async function install(database = "SQLite") {
  const postgres = database === "SQLite" ? undefined : await startPostgres({ durable: true });
  if (postgres) afterwards(postgres.remove);
  const delay = database === DELAYED ? await startDelay(postgres.url) : undefined;
  if (delay) afterwards(delay.stop);
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const env = {
    KITH_ORIGIN: url,
    KITH_PORT: String(port),
    KITH_DATA_DIR: temporaryFolder(),
    KITH_ALLOW_PRIVATE_NETWORK: "true",
    KITH_LINK_PREVIEWS: "off",
    KITH_RATE_LIMIT: "off",
    KITH_ENV_FILE: "none",
    ...(postgres && { DATABASE_URL: postgres.url }),
  };
  async function serve(role = "all", { probeHeap = false, nodeFlags = [], moreEnv } = {}) {
    const own = role === "worker" ? await freePort() : port;
    const profiling = profileFolder ? ["--cpu-prof", `--cpu-prof-dir=${profileFolder}`] : [];
    const probing = probeHeap ? ["--expose-gc", "--import", pathOf("heap-probe.js")] : [];
    const command = [
      ...profiling,
      ...probing,
      ...nodeFlags,
      kithFolder ? join(kithFolder, "bin/kith.js") : pathOf("../../bin/kith.js"),
      "serve",
      "--role",
      role,
    ];
    return start(
      command,
      { ...env, ...(delay && { DATABASE_URL: delay.url }), ...moreEnv, KITH_WORKER_PORT: own },
      `http://127.0.0.1:${own}/readyz`,
    );
  }
  const pidFile = postgres && join(postgres.folder, "data/postmaster.pid");
  const databasePids = pidFile ? [Number.parseInt(readFileSync(pidFile, "utf8"), 10)] : [];
  return { url, env, serve, databasePids, addedDelay: delay?.added };
}
