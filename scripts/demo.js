// Starts two throwaway servers, and has a user of one follow a user of the other.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const KITH = fileURLToPath(new URL("../bin/kith.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "kith-demo-"));
const servers = [];

/** Starts a server with one account, and returns a Mastodon API client for that account. */
async function serverFor(name) {
  const env = {
    KITH_ENV_FILE: "none",
    KITH_PORT: "0",
    KITH_DATA_DIR: join(folder, name),
    KITH_ALLOW_PRIVATE_NETWORK: "true",
    KITH_LINK_PREVIEWS: "off",
    KITH_LOG_LEVEL: "error",
  };
  const server = spawn(process.execPath, [KITH, "serve"], { env, stdio: ["ignore", "pipe", 2] });
  servers.push(server);
  let origin;
  for await (const line of createInterface({ input: server.stdout })) {
    origin = /running at (\S+)/.exec(line)?.[1];
    if (origin) break;
  }
  if (!origin) throw new Error(`${name}'s server did not start`);

  const kith = (...args) => execFileSync(process.execPath, [KITH, ...args], { env }).toString();
  kith("account", "create", name);
  const headers = { authorization: `Bearer ${kith("token", "create", name).trim()}` };
  console.log(`${name} has an account at ${origin}`);

  async function call(method, path, form) {
    const body = form && new URLSearchParams(form);
    const response = await fetch(origin + path, { method, headers, body });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return response.json();
  }
  return { call, handle: `${name}@${new URL(origin).host}` };
}

async function eventually(what, find) {
  for (let tries = 0; tries < 200; tries++, await sleep(50)) {
    const found = await find();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

async function story() {
  const alice = await serverFor("alice");
  const bob = await serverFor("bob");

  const search = await alice.call("GET", `/api/v2/search?resolve=true&q=${bob.handle}`);
  const [found] = search.accounts;
  console.log(`\nalice searches for @${bob.handle}, and her server finds ${found.uri}`);

  await alice.call("POST", `/api/v1/accounts/${found.id}/follow`);
  console.log("alice follows him: her server sends a signed Follow");
  await eventually("the Accept", async () => {
    const [relationship] = await alice.call("GET", `/api/v1/accounts/relationships?id=${found.id}`);
    return relationship.following;
  });
  console.log("bob's server accepts");

  const status = "Hello from the other server!";
  await bob.call("POST", "/api/v1/statuses", { status, visibility: "private" });
  console.log("bob posts, for his followers only");
  const post = await eventually(
    "the post",
    async () => (await alice.call("GET", "/api/v1/timelines/home"))[0],
  );
  console.log(
    `\nIn alice's home timeline:\n  @${post.account.acct}: ${post.content.replace(/<.*?>/g, "")}`,
  );
}

try {
  await story();
} finally {
  await Promise.all(servers.map((server) => server.kill() && once(server, "exit")));
  rmSync(folder, { recursive: true, force: true });
}
