// Installs the package in an empty folder, runs the server, and uses the library with its types.
// `node scripts/check-package.js [git]` takes it from `npm pack`, or from this repository's HEAD.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { freePort } from "../test/support/postgres.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "kith-package-"));
const run = (program, args, cwd = folder) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

const APP = `
import { createKith, PUBLIC } from "kith-server";
import { createMemoryStore, type Store } from "kith-server/protocol";

const store: Store = createMemoryStore();
const kith = await createKith({ origin: "https://app.test", dataDir: "app-data" });
const bot = await kith.accounts.ensure({ username: "bot" });
// @ts-expect-error: shows that the types are not "any".
bot.username satisfies number;
const { id } = await kith.send(bot, { type: "Note", content: "Hello", to: PUBLIC });
console.log((await kith.fetch(new Request(id))).status, await store.count("none"));
await kith.close();
`;

function install() {
  const add = (...args) =>
    run("npm", ["install", "--no-audit", "--no-fund", "--loglevel=error", ...args]);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  if (process.argv[2] === "git") return add(`git+${pathToFileURL(root)}`);

  const packed = run("npm", ["pack", "--silent", "--pack-destination", folder], root).trim();
  // SQLite may take minutes to compile, and this clone has just done that.
  add("--prefer-offline", "--ignore-scripts", `./${packed}`);
  const addon = "node_modules/better-sqlite3/build/Release/better_sqlite3.node";
  cpSync(join(root, addon), join(folder, addon));
}

async function checkServer() {
  const port = await freePort();
  const env = {
    ...process.env,
    KITH_PORT: port,
    KITH_DATA_DIR: "data",
    DATABASE_URL: "",
    KITH_LINK_PREVIEWS: "off",
  };
  const server = spawn("npx", ["--no-install", "kith", "serve"], {
    cwd: folder,
    env,
    detached: true,
    stdio: ["ignore", "ignore", "inherit"],
  });
  const closed = once(server, "close");
  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`).catch(() => undefined);
  try {
    for (let tries = 0; tries < 150 && !(await get("/readyz"))?.ok; tries++) await sleep(200);
    const page = await get("/sign-in");
    assert.equal(page?.status, 200);
    const [, stylesheet] = /rel="stylesheet" href="([^"]+)"/.exec(await page.text());
    assert.equal((await get(stylesheet)).status, 200);
  } finally {
    // The whole group, since npx does not pass the signal on.
    if (server.exitCode === null) process.kill(-server.pid);
    await closed;
  }
}

function checkLibrary() {
  writeFileSync(join(folder, "app.ts"), APP);
  const options = "--strict --module nodenext --target es2023 --types node".split(" ");
  execFileSync(join(root, "node_modules/.bin/tsc"), [...options, "app.ts"], {
    cwd: folder,
    stdio: "inherit",
  });
  assert.equal(run(process.execPath, ["app.js"]).trim(), "200 0");
}

try {
  install();
  await checkServer();
  checkLibrary();
  execFileSync("npx", ["--no-install", "vitest", "run", "test/library/examples"], {
    cwd: root,
    stdio: "inherit",
    env: { ...process.env, KITH_INSTALLED_IN: folder, QUICK: "" },
  });
  console.log("The package installs, serves, and runs the examples with its types.");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
