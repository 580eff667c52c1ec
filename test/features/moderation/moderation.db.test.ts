import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { testOn } from "../../support/database.js";
import { startPeer } from "../../support/peer.js";
import { install } from "../../support/process.js";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";
import { copyOf, say, twoServers } from "../posts/support.js";

const ADMIN = "/api/kith/v1/admin";
const home = async (user: TestUser) =>
  (await user.masto.v1.timelines.home.list()).map(({ content }) => content);

async function start() {
  const world = await twoServers();
  return { ...world, root: await world.a.user("root", { admin: true }) };
}

test("a report reaches both servers' admins, and only its own learn who made it", async () => {
  const { a, b, alice, bob, root } = await start();
  const theirAdmin = await b.user("root", { admin: true });
  const post = await say(bob, "Buy now");
  await settle(a, b);
  const copy = await copyOf(alice, post);
  await alice.masto.v1.reports.create({
    accountId: copy.account.id,
    statusIds: [copy.id],
    comment: "Spam",
    forward: true,
  });
  await settle(a, b);

  expect(await root.masto.v1.admin.reports.list()).toMatchObject([
    { account: { username: "alice" }, forwarded: true },
  ]);
  const { body, text } = await theirAdmin.request("GET", "/api/v1/admin/reports");
  expect(body).toMatchObject([
    { comment: "Spam", target_account: { username: "bob" }, statuses: [{ id: post.id }] },
  ]);
  expect(text).not.toContain("alice");
  expect((await bob.request("GET", "/api/v1/admin/reports")).status).toBe(403);
  expect((await bob.request("GET", `${bob.uri}/inbox?page=true`)).text).not.toContain("Flag");

  await theirAdmin.request("DELETE", `${ADMIN}/statuses/${post.id}`);
  await theirAdmin.request("POST", `/api/v1/admin/reports/${body[0].id}/resolve`);
  await settle(a, b);
  expect(await home(alice)).toEqual([]);
  expect((await theirAdmin.request("GET", `${ADMIN}/audit_log`)).body).toMatchObject([
    { action: "report.resolve" },
    { action: "post.remove" },
  ]);
});

test("a limit keeps an account to its followers, and a suspension can be taken back whole", async () => {
  const { a, b, alice, bob, root } = await start();
  await follow(bob, alice);
  await say(bob, "Before");
  await settle(a, b);
  const account = root.masto.v1.admin.accounts.$select(await root.idOf(bob));
  await account.action.create({ type: "silence" });
  expect(await root.masto.v1.timelines.public.list()).toEqual([]);
  expect(await home(alice)).toEqual(["<p>Before</p>"]);

  await account.action.create({ type: "suspend" });
  await say(bob, "During");
  await settle(a, b);
  expect(await home(alice)).toEqual([]);
  await account.unsuspend();
  await account.unsilence();
  expect(await home(alice)).toEqual(["<p>Before</p>"]);
  expect(await a.relationships.get(alice.id, await alice.idOf(bob))).toMatchObject({
    following: true,
    followedBy: true,
  });

  await a.moderation.accounts.suspend(root.id, alice.id);
  expect((await alice.request("GET", "/api/v1/timelines/home")).status).toBe(403);
  expect((await a.request("GET", "/@alice")).status).toBe(410);
});

test("a rule is previewed, covers subdomains, and a narrower one is an exception to it", async () => {
  const { a, b, root } = await start();
  const preview = await root.request("GET", `${ADMIN}/domain_blocks/preview?domain=${b.host}`);
  expect(preview.body).toMatchObject({
    following_count: 1,
    members: [{ account: { username: "alice" } }],
  });

  await root.masto.v1.admin.domainBlocks.create({ domain: "bad.test", severity: "suspend" });
  await a.moderation.domains.set(root.id, "fine.bad.test", { action: "none" });
  const actions = ["x.y.bad.test", "a.fine.bad.test", "notbad.test"].map(
    async (domain) => (await a.moderation.domains.ruling(domain)).action,
  );
  expect(await Promise.all(actions)).toEqual(["sever", "none", "none"]);

  const peer = await startPeer();
  const eve = await peer.actor("eve");
  await a.moderation.domains.set(root.id, peer.host, { action: "sever" });
  expect((await eve.send(a, { type: "Follow", object: root.uri })).status).toBe(403);
  expect(peer.requests).toEqual([]);
});

test("Mastodon's CSV comes in as a spreadsheet saves it, and goes out again", async () => {
  const { root } = await start();
  const saved =
    "\ufeff#Severity;#DOMAIN;#public_comment\r\nsuspend;Spam.test;=bad\r\n\r\nsilence;loud.test;\r\nbanish;odd.test;\r\n";
  const upload = (query: string) =>
    root.request("POST", `${ADMIN}/domain_blocks/import${query}`, new Blob([saved]));
  const exported = async () =>
    (await root.request("GET", `${ADMIN}/domain_blocks/export.csv`)).text.split("\n").slice(1, -1);
  expect((await upload("?dry_run=true")).body.counts).toEqual({ created: 2, invalid: 1 });
  expect(await exported()).toEqual([]);
  expect((await upload("")).body.rows[2]).toMatchObject({
    line: 5,
    reason: expect.stringContaining("#severity"),
  });
  expect(await exported()).toEqual([
    "loud.test,silence,false,false,,false",
    "spam.test,suspend,false,false,'=bad,false",
  ]);
});

test("a block list and allow-list mode only pause, so that both can be undone", async () => {
  const { a, b, alice, bob, root } = await start();
  const publisher = await startPeer();
  publisher.routes["/list.csv"] = new Response(`#domain,#severity\n${b.host},suspend\n`);
  async function hears(text: string) {
    await say(bob, text);
    await settle(a, b);
    return (await home(alice)).includes(`<p>${text}</p>`);
  }

  const { id } = (
    await root.request("POST", `${ADMIN}/block_lists`, { url: `${publisher.origin}/list.csv` })
  ).body;
  expect(await hears("Listed")).toBe(false);
  publisher.routes["/list.csv"] = 500;
  const refreshed = await root.request("POST", `${ADMIN}/block_lists/${id}/refresh`);
  expect(refreshed.body).toMatchObject({ entries_count: 1, error: expect.stringContaining("500") });
  await root.request("DELETE", `${ADMIN}/block_lists/${id}`);
  expect(await hears("Unlisted")).toBe(true);

  await root.request("POST", `${ADMIN}/allow_list/enable`);
  expect(await hears("Not allowed")).toBe(false);
  await root.masto.v1.admin.domainAllows.create({ domain: b.host });
  expect(await hears("Allowed")).toBe(true);
});

test("federation health names a failing server, and it can be retried at once", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const root = await server.user("root", { admin: true });
  peer.routes["/inbox"] = new Response(null, { status: 429, headers: { "retry-after": "3600" } });
  await server.relationships.follow(root.id, await root.idOf(await peer.actor("bob")));
  await settle(server);
  expect((await root.request("GET", `${ADMIN}/federation`)).text).toContain(
    `${peer.host} answered 429`,
  );
  peer.routes["/inbox"] = 202;
  // A member's retry does not overrule Retry-After.
  await server.healing.resend(root.id, await root.idOf({ handle: `bob@${peer.host}` }));
  await settle(server);
  expect(peer.received).toEqual([]);
  await root.request("POST", `${ADMIN}/federation/retry`);
  await settle(server);
  expect(peer.received).toHaveLength(1);
  expect(await server.moderation.health()).toMatchObject({
    deliveries: { waiting: 0 },
    failingHosts: [],
  });
});

testOn("sqlite")("the command line suspends accounts and makes domain rules", async () => {
  const site = await install();
  const alice = await site.user("alice");
  await site.serve();
  await alice.masto.v1.accounts.verifyCredentials();
  const texts = ["--message", "Spam", "--reason", "Between us"];
  expect(await site.kith("account", "suspend", "alice", ...texts)).toMatchObject({ code: 0 });
  expect((await site.kith("account", "appoint", "alice")).stdout).toContain("moderator, suspended");
  const headers = { authorization: `Bearer ${alice.token}` };
  const warnings = await fetch(new URL("/api/kith/v1/warnings", alice.uri), { headers });
  expect(await warnings.json()).toMatchObject([{ action: "suspend", text: "Spam" }]);
  await expect(alice.masto.v1.accounts.verifyCredentials()).rejects.toMatchObject({
    statusCode: 403,
  });

  const file = join(site.env.KITH_DATA_DIR, "list.txt");
  await writeFile(file, "spam.test\n");
  await site.kith("domain", "import", file, "--pause");
  await site.kith("domain", "limit", "loud.test");
  expect((await site.kith("domain", "list")).stdout).toMatch(
    /^loud.test\tlimit\nspam.test\tpause\n$/,
  );
});

test("a list's silence limits, a suspension on any list pauses, and a change of severity is followed", async () => {
  const { a, b, alice, bob, root } = await start();
  const publisher = await startPeer();
  const publish = (path: string, severity: string) => {
    publisher.routes[path] = Response.json([
      { domain: b.host, severity },
      { domain: "a*.example" },
      { domain: "b*.example" },
    ]);
    return { url: publisher.origin + path };
  };
  const action = async () => (await a.moderation.domains.ruling(b.host)).action;

  const first = await root.request("POST", `${ADMIN}/block_lists`, publish("/one", "silence"));
  expect(first.body).toMatchObject({ entries_count: 1, limited_count: 1 });
  await say(bob, "Still here");
  await settle(a, b);
  expect(await home(alice)).toEqual(["<p>Still here</p>"]);
  expect(await root.masto.v1.timelines.public.list()).toEqual([]);

  const second = await root.request("POST", `${ADMIN}/block_lists`, publish("/two", "suspend"));
  expect(await action()).toBe("pause");
  publish("/two", "silence");
  await root.request("POST", `${ADMIN}/block_lists/${second.body.id}/refresh`);
  expect(await action()).toBe("limit");
});

test("an import keeps private comments, and a file without them leaves a rule's own", async () => {
  const { a, root } = await start();
  const load = (file: string) =>
    a.moderation.domains.import(root.id, Buffer.from(file), { overwrite: true });
  await load('[{"domain": "fog.example", "private_comment": "ticket 12"}]');
  await load("#domain,#severity\nfog.example,silence");
  expect(await a.moderation.domains.find("fog.example")).toMatchObject({
    action: "limit",
    privateComment: "ticket 12",
  });
});
