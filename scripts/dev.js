// Serves, and builds and restarts whenever the source or the assets change.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const SIGNALS = ["SIGINT", "SIGTERM"];
/** An editor saves in several steps, and a formatter then writes again. */
const SETTLE = 150;

let wake = () => {};
let ending = false;
for (const folder of ["src", "assets"]) watch(folder, { recursive: true }, () => wake());
for (const signal of SIGNALS) {
  process.on(signal, () => {
    ending = true;
    wake();
  });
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
  const changed = new Promise((resolve) => {
    wake = resolve;
  });
  const { status } = spawnSync(process.execPath, ["scripts/setup.js"], { stdio: "inherit" });
  const stop = status === 0 ? serve() : console.error("The build failed. Waiting for a change…");
  await changed;
  await Promise.all([stop?.(), sleep(SETTLE)]);
}
process.exit();
