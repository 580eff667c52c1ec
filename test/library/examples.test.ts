import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { say } from "../features/posts/support.js";
import { startPeer } from "../support/peer.js";
import { install, PATIENCE } from "../support/process.js";
import { startServer, type TestUser } from "../support/server.js";

const EXAMPLES = join(import.meta.dirname, "../../examples");

/** Runs an example until it serves `url`. Returns a function that kills it. */
async function run(file: string, env: object, url: string) {
  const child = spawn(process.execPath, [join(EXAMPLES, file)], {
    env: { ...env },
    stdio: ["ignore", "ignore", "inherit"],
  });
  const closed = once(child, "close");
  const kill = async () => {
    child.kill("SIGKILL");
    await closed;
  };
  onTestFinished(kill);
  await vi.waitFor(() => fetch(url), PATIENCE);
  return kill;
}

async function follower(handle: string) {
  const alice = await (await startServer({ workers: true })).user("alice");
  const id = await alice.idOf({ handle });
  await alice.masto.v1.accounts.$select(id).follow();
  await vi.waitUntil(
    async () => (await alice.features.relationships.get(alice.id, id)).following,
    PATIENCE,
  );
  return alice;
}

const inHome = (user: TestUser, text: string) =>
  vi.waitUntil(
    async () =>
      (await user.masto.v1.timelines.home.list()).find(({ content }) => content.includes(text)),
    PATIENCE,
  );

test("the bot, in at most 25 lines, is found, followed, answers, and survives a restart", async () => {
  expect(
    readFileSync(join(EXAMPLES, "bot.js"), "utf8").trimEnd().split("\n").length,
  ).toBeLessThanOrEqual(25);
  const { env, url } = await install();
  const kill = await run("bot.js", env, url);
  const handle = `bot@${new URL(url).host}`;
  const alice = await follower(handle);
  await kill();
  await run("bot.js", env, url);
  await inHome(alice, "It is ");
  const { id } = await say(alice, `@${handle} hi`);
  await vi.waitFor(
    async () =>
      expect(await alice.masto.v1.notifications.list()).toMatchObject([
        { status: { inReplyToId: id } },
      ]),
    PATIENCE,
  );
});

test("the blog publishes through Express, and shows replies as comments", async () => {
  const { env, url } = await install();
  await run("blog.js", { ...env, BLOG_TOKEN: "secret" }, url);
  const handle = `blog@${new URL(url).host}`;
  const alice = await follower(handle);
  await fetch(`${url}/articles`, {
    method: "POST",
    headers: { authorization: "Bearer secret", "content-type": "application/json" },
    body: JSON.stringify({ title: "On rye", html: "<p>It is good.</p>" }),
  });
  const { id } = await inHome(alice, "On rye");
  await say(alice, `@${handle} I agree`, { in_reply_to_id: id });
  await vi.waitFor(
    async () => expect(await (await fetch(url)).text()).toMatch(/It is good.*I agree/),
    PATIENCE,
  );
});

test("the app with its own store answers its own activity type", async () => {
  const { env, url } = await install();
  const settings = {
    PORT: env.KITH_PORT,
    ORIGIN: url,
    DATABASE: join(env.KITH_DATA_DIR, "games.db"),
    ALLOW_PRIVATE_NETWORK: "true",
  };
  await run("own-store/app.js", settings, url);
  const peer = await startPeer();
  const rival = await peer.actor("rival");
  const to = `${url}/players/magda`;
  const context = [
    "https://www.w3.org/ns/activitystreams",
    { Challenge: "https://games.example/ns#Challenge", game: "https://games.example/ns#game" },
  ];
  for (const [at, game] of ["chess", "go"].entries()) {
    await rival.send(
      { url, inbox: `${to}/inbox` },
      { "@context": context, type: "Challenge", game, to },
    );
    await vi.waitUntil(() => peer.received.length > at, PATIENCE);
  }
  expect(peer.received.map(({ type }) => type)).toEqual(["Accept", "Reject"]);
  expect((await fetch(`${to}/outbox`, { method: "POST", body: "{}" })).status).toBe(405);
});
