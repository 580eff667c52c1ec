// Serves, and builds and restarts whenever the source or the assets change.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const INTERVAL = 250;

let ending = false;
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.on(signal, () => {
    ending = true;
  });
}

/** Polled, since Node's recursive watch loses a file that an editor has replaced. */
function snapshot() {
  return ["src", "assets"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /^[^.#].*\.\w+$/.test(basename(file)))
    .map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`)
    .join();
}

function serve() {
  const command = ["bin/kith.js", "serve", ...process.argv.slice(2)];
  const server = spawn(process.execPath, command, { stdio: "inherit" });
  const exited = once(server, "exit");
  return () => {
    server.kill();
    return exited;
  };
}

while (!ending) {
  const built = snapshot();
  const { status, signal } = spawnSync(process.execPath, ["scripts/setup.js"], {
    stdio: "inherit",
  });
  if (signal) break;
  const stop = status === 0 ? serve() : console.error("The build failed. Waiting for a change…");
  while (!ending && snapshot() === built) await sleep(INTERVAL);
  await stop?.();
}
