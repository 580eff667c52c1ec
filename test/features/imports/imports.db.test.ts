import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, inject, test, vi } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { startPeer } from "../../support/peer.js";
import { install } from "../../support/process.js";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";
import { say, twoServers } from "../posts/support.js";

const API = "/api/kith/v1";
const exported = async (user: TestUser, type: string) =>
  (await user.request("GET", `${API}/exports/${type}.csv`)).text;
const read = async (user: TestUser, id: string) =>
  (await user.request("GET", `${API}/imports/${id}`)).body;
const upload = (user: TestUser, query: string, csv: string) =>
  user.request("POST", `${API}/imports?${query}`, new Blob([csv], { type: "text/csv" }));

async function run(user: TestUser, query: string, csv: string) {
  const { body } = await upload(user, query, csv);
  expect(body).toMatchObject({ state: "running" });
  await settle(user.features);
  return read(user, body.id);
}

test("every type goes from one server to another and comes out the same, and an empty overwrite is refused", async () => {
  const { a, b, alice, bob } = await twoServers();
  const [eve, twin] = [await b.user("Eve"), await (await startServer()).user("alice")];
  const [bobId, eveId] = [await alice.idOf(bob), await alice.idOf(eve)];
  const note = '=HYPERLINK("x"), é\nsecond line';
  await a.relationships.update(alice.id, bobId, { reblogs: false, languages: ["en", "fr"], note });
  await a.relationships.block(alice.id, eveId);
  await a.relationships.mute(alice.id, eveId, { notifications: false });
  await a.relationships.blockDomain(alice.id, "spam.test");
  const list = await a.timelines.lists.create(alice.id, { title: "+1, friends" });
  await a.timelines.lists.add(alice.id, list.id, [bobId]);
  const post = await a.posts.resolve(alice.id, (await say(bob, "Keep this")).uri);
  await a.posts.bookmark(alice.id, post.id);

  expect(await exported(alice, "following")).toBe(
    `Account address,Show boosts,Notify on new posts,Languages\n${bob.handle},false,false,"en, fr"\n`,
  );
  expect(await exported(alice, "notes")).toContain(`,"'=HYPERLINK`);
  for (const type of [
    "following",
    "blocks",
    "mutes",
    "domain_blocks",
    "lists",
    "bookmarks",
    "notes",
  ]) {
    const file = await exported(alice, type);
    expect((await run(twin, `type=${type}`, file)).counts, type).toEqual({ added: 1 });
    await settle(twin.features, b);
    expect((await run(twin, `type=${type}&mode=overwrite`, file)).counts, type).toEqual({
      unchanged: 1,
    });
    expect((await upload(twin, `type=${type}&mode=overwrite`, "\n")).status).toBe(422);
    expect(await exported(twin, type)).toBe(file);
  }
  expect((await twin.features.relationships.get(twin.id, await twin.idOf(bob))).note).toBe(note);
  expect(await exported(bob, "followers")).toBe(
    `Account address\n${alice.handle}\n${twin.handle}\n`,
  );
});

test("a dry run lists what an overwrite would do and changes nothing, until it is applied", async () => {
  const server = await startServer();
  const [alice, kept, dropped, added, hostile, typo] = await Promise.all(
    ["alice", "kept", "dropped", "added", "hostile", "typo"].map((name) => server.user(name)),
  );
  for (const other of [kept, dropped, typo]) await follow(alice, other);
  await server.relationships.block(hostile.id, alice.id);
  const before = await exported(alice, "following");
  const lines = [
    `${kept.handle},false`,
    `@${added.handle}`,
    added.handle,
    hostile.handle,
    `${typo.handle},maybe`,
    `nobody@${server.host}`,
  ];

  const dry = await run(alice, "type=following&mode=overwrite&dry_run=true", lines.join("\r\n"));
  expect(dry).toMatchObject({ state: "finished", total: 7, processed: 7 });
  expect(dry.rows).toMatchObject([
    { line: 1, address: kept.handle, outcome: "would_update", reason: null },
    { line: 2, outcome: "would_add" },
    { line: 3, outcome: "duplicate" },
    { line: 4, outcome: "failed", reason: "This account has blocked you" },
    { line: 5, outcome: "failed", reason: expect.stringContaining("Show boosts") },
    { line: 6, outcome: "failed", reason: "Account not found" },
    { line: null, address: dropped.handle, outcome: "would_remove" },
  ]);
  expect(await exported(alice, "following")).toBe(before);
  expect(await added.masto.v1.notifications.list()).toEqual([]);
  expect((await added.request("GET", `${API}/imports/${dry.id}`)).status).toBe(404);

  await alice.request("POST", `${API}/imports/${dry.id}/apply`);
  await settle(server);
  expect((await read(alice, dry.id)).counts).toEqual({
    updated: 1,
    added: 1,
    duplicate: 1,
    failed: 3,
    removed: 1,
  });
  const { items } = await server.relationships.following(alice.id);
  expect(items.map(({ username }) => username).sort()).toEqual(["added", "kept", "typo"]);

  const first = await alice.request("GET", `${API}/imports/${dry.id}?limit=2&outcome=failed`);
  const second = await alice.request("GET", /<(.*)>/.exec(first.headers.get("link"))[1]);
  expect([...first.body.rows, ...second.body.rows].map(({ line }) => line)).toEqual([4, 5, 6]);
});

test("an overwrite of which no row works, or with another type's file, removes nothing", async () => {
  const { a, alice } = await twoServers();
  const before = await exported(alice, "following");
  expect((await run(alice, "type=following&mode=overwrite", `nobody@${a.host}`)).counts).toEqual({
    failed: 1,
  });
  expect((await upload(alice, "type=following&mode=overwrite", "spam.test\nads.test")).status).toBe(
    422,
  );
  expect(await exported(alice, "following")).toBe(before);
});

test("a server is asked one thing at a time, is left alone while down, and failed rows can be retried", async () => {
  const clock = createManualClock();
  const [server, peer] = [await startServer({ clock }), await startPeer()];
  const alice = await server.user("alice");
  const people = await Promise.all(Array.from({ length: 12 }, (_, n) => peer.actor(`p${n}`)));
  const routes = { ...peer.routes };
  let [open, most, down] = [0, 0, true];
  for (const [path, route] of Object.entries(routes)) {
    peer.routes[path] = async (seen) => {
      most = Math.max(most, ++open);
      await sleep(2);
      open--;
      return down ? 503 : typeof route === "function" ? route(seen) : route;
    };
  }

  const form = new FormData();
  form.set("data", new File([people.map(({ handle }) => handle).join("\n")], "mutes.csv"));
  const { id } = (await alice.request("POST", `${API}/imports?type=mutes`, form)).body;
  for (const _ of [1, 2]) {
    await settle(server);
    clock.advance(MINUTE);
  }
  const failed = await read(alice, id);
  expect(failed).toMatchObject({ state: "finished", counts: { failed: 12 } });
  expect(failed.rows[11].reason).toBe(`${peer.host} answered 503`);
  expect(peer.requests).toHaveLength(2);

  down = false;
  await alice.request("POST", `${API}/imports/${id}/retry`);
  await settle(server);
  expect((await read(alice, id)).counts).toEqual({ added: 12 });
  expect(most).toBe(1);
});

test("a file that is too large, and a token without the type's scope, are refused at once", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const tooLong = await upload(alice, "type=domain_blocks", "a.test\n".repeat(100_001));
  expect(tooLong).toMatchObject({
    status: 413,
    body: { error: expect.stringContaining("100,000") },
  });
  expect((await upload(alice, "type=followers", "a@b.test")).status).toBe(422);
  const token = await server.auth.tokens.create({ accountId: alice.id, scopes: "write:mutes" });
  const narrow = { authorization: `Bearer ${token}` };
  expect(
    (await alice.request("POST", `${API}/imports?type=blocks`, new Blob(["a@b.test"]), narrow))
      .status,
  ).toBe(403);
  expect((await alice.request("GET", `${API}/exports/mutes.csv`, undefined, narrow)).status).toBe(
    403,
  );
});

test("an import goes on after kill -9, and the command line imports and exports", async () => {
  const site = await install();
  const { token } = await site.user("alice");
  // A row takes several times as long on PostgreSQL.
  const rows = inject("dialect") === "sqlite" || process.env.FULL === "1" ? 1500 : 300;
  const domains = Array.from(
    { length: rows },
    (_, n) => `d${String(n).padStart(4, "0")}.test\n`,
  ).join("");
  const call = async (path: string, body?: string) => {
    const init = {
      method: body ? "POST" : "GET",
      body,
      headers: { authorization: `Bearer ${token}` },
    };
    return (await fetch(`${site.url}${API}/${path}`, init)).json();
  };
  const web = await site.serve("--role", "web");
  const { id } = await call("imports?type=domain_blocks", domains);
  await web.stop("SIGKILL");
  await site.serve();
  await vi.waitFor(
    async () =>
      expect(await call(`imports/${id}`)).toMatchObject({
        state: "finished",
        counts: { added: rows },
      }),
    { timeout: 150_000, interval: 500 },
  );
  expect((await site.kith("export", "alice", "domain_blocks")).stdout).toBe(domains);

  const file = join(site.env.KITH_DATA_DIR, "domains.csv");
  await writeFile(file, `${domains.replace("d0007.test\n", "")}not a domain\n`);
  const { code, stdout, stderr } = await site.kith(
    "import",
    "alice",
    "domain_blocks",
    file,
    "--mode",
    "overwrite",
  );
  expect(stdout).toMatch(
    new RegExp(`^line ${rows}\tnot a domain\tfailed\t.*\nd0007.test\tremoved\n`),
  );
  expect(stderr).toContain(`#] ${rows + 1}/${rows + 1}`);
  expect(code).toBe(1);
}, 240_000);
