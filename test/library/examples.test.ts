import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { say } from "../features/posts/support.js";
import { startPeer } from "../support/peer.js";
import { install, PATIENCE } from "../support/process.js";
import { startServer, type TestUser } from "../support/server.js";
import { compileInto, snippets } from "./compile.js";

// The check of the package names a folder in which it is installed.
const folder = process.env.KITH_INSTALLED_IN ?? mkdtempSync(join(tmpdir(), "kith-examples-"));
let EXAMPLES: string;
beforeAll(() => {
  EXAMPLES = compileInto(folder);
});
afterAll(() => process.env.KITH_INSTALLED_IN || rmSync(folder, { recursive: true }));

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

test.each(
  Object.entries({
    "blog.ts": 40,
    "bot.ts": 15,
    "group.ts": 15,
    "bot.spec.ts": 20,
    "own-store/app.ts": 60,
    "own-store/store.ts": 130,
  }),
)("%s has no cast, and at most %i lines", (file, most) => {
  const source = readFileSync(join(folder, "source", file), "utf8");
  expect(source.trimEnd().split("\n").length).toBeLessThanOrEqual(most);
  expect(source.replace(/\/\/ .*/g, "")).not.toMatch(/ as |: any|@ts-|\w!\./);
});

test("the bot is found, answers in thread, and passes its own test", async () => {
  const { env, url } = await install();
  await run("bot.js", env, url);
  const handle = `bot@${new URL(url).host}`;
  const alice = await follower(handle);
  const { id } = await say(alice, `@${handle} hi`, { visibility: "unlisted" });
  await vi.waitFor(
    async () =>
      expect(await alice.masto.v1.notifications.list()).toMatchObject([
        { type: "mention", status: { inReplyToId: id, visibility: "unlisted" } },
      ]),
    PATIENCE,
  );
  const report = execFileSync(
    process.execPath,
    ["--test-reporter=tap", join(EXAMPLES, "bot.spec.js")],
    { env: {} },
  );
  expect(String(report)).toContain("# pass 1");
});

test("the blog has one address for browsers and servers, and shows replies as comments", async () => {
  const { env, url } = await install();
  const kill = await run("blog.js", { ...env, BLOG_TOKEN: "secret" }, url);
  const handle = `blog@${new URL(url).host}`;
  const alice = await follower(handle);
  await kill();
  await run("blog.js", { ...env, BLOG_TOKEN: "secret" }, url);
  const address = `${url}/posts/rye`;
  await fetch(address, {
    method: "PUT",
    headers: { authorization: "Bearer secret" },
    body: JSON.stringify({ title: "On <rye>", html: "<p>It is good.</p>" }),
  });
  const { id, uri, account } = await inHome(alice, "It is good");
  expect([uri, account.url]).toEqual([address, `${url}/`]);
  await say(alice, "I agree", { in_reply_to_id: id });
  const get = (accept: string) => fetch(address, { headers: { accept } });
  await vi.waitFor(
    async () =>
      expect(await (await get("text/html")).text()).toMatch(/On &lt;rye.*It is good.*I agree/),
    PATIENCE,
  );
  expect(await (await get("application/activity+json")).json()).toMatchObject({
    id: address,
    type: "Article",
  });
  expect(await (await fetch(url)).text()).toContain(`href="${address}"`);
});

test("the group welcomes its members, and passes their posts on", async () => {
  const { env, url } = await install();
  await run("group.js", env, url);
  const handle = `bakers@${new URL(url).host}`;
  const [alice, other] = [await follower(handle), await follower(handle)];
  await inHome(alice, "Welcome!");
  const { uri } = await say(alice, `@${handle} rye?`);
  const boosts = async () =>
    (await other.masto.v1.timelines.home.list()).flatMap(({ reblog }) => reblog?.uri ?? []);
  await vi.waitFor(async () => expect(await boosts()).toEqual([uri]), PATIENCE);
});

test.each(["express", "fastify"])(
  "the recipe for %s serves Kith beside the app's own routes",
  async (framework) => {
    const { env, url } = await install();
    const recipe = snippets().find(({ code }) => code.includes(`from "${framework}"`));
    await run(`${recipe?.name}.js`, env, url);
    await follower(`news@${new URL(url).host}`);
    expect(await (await fetch(url)).text()).toBe("Home");
  },
);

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
      { url, inbox: `${url}/moves/magda` },
      { "@context": context, type: "Challenge", game, to },
    );
    await vi.waitUntil(() => peer.received.length > at, PATIENCE);
  }
  expect(peer.received.map(({ type }) => type)).toEqual(["Accept", "Reject"]);
  expect((await fetch(`${to}/outbox`, { method: "POST", body: "{}" })).status).toBe(405);
});
