import { expect, test } from "vitest";
import { DAY } from "../../../src/base/clock.js";
import { createVisitor, password } from "../../http/pages/support.js";
import { testOn } from "../../support/database.js";
import { image } from "../../support/images.js";
import { startPeer } from "../../support/peer.js";
import { settle, type TestUser } from "../../support/server.js";
import { createDevice, type Push } from "../notifications/device.js";
import { say } from "../posts/support.js";
import { KITH, RULES, startTeam, startTeamWithMail } from "./support.js";

const warningsOf = async (user: TestUser) => (await user.request("GET", `${KITH}/warnings`)).body;
const appeal = (user: TestUser, id: string, text = "A mistake") =>
  user.request("POST", `${KITH}/warnings/${id}/appeal`, { text });
const settleAppeal = (user: TestUser, id: string, verdict: string) =>
  user.request("POST", `${KITH}/admin/warnings/${id}/appeal/${verdict}`);

test("a warning tells the member what staff wrote for them, and nothing else", async () => {
  const { clock, server, mod, alice, bob, admin, letters } = await startTeamWithMail();
  const post = await say(bob, "Buy now", { visibility: "unlisted" });
  const report = await alice.masto.v1.reports.create({
    accountId: bob.id,
    statusIds: [post.id],
    ruleIds: ["1"],
    comment: "hush",
  });
  const { action } = admin.accounts.$select(bob.id);
  await action.create({ type: "none", text: "Stop <that>", reportId: report.id });
  const [{ moderation_warning: warning, account }] = (
    await bob.request("GET", "/api/v1/notifications")
  ).body;
  expect(account.id).toBe(bob.id);
  expect(warning).toMatchObject({
    action: "none",
    text: "Stop <that>",
    status_ids: [post.id],
    rules: [RULES[0]],
    appeal: null,
  });
  expect((await admin.reports.$select(report.id).fetch()).actionTaken).toBe(true);
  const [letter] = await letters();
  expect(letter).toMatchObject({
    to: "bob@example.test",
    body: expect.stringMatching(/Stop <that>.*No spam/s),
  });
  expect(letter.body).not.toContain("Buy");
  const groups = await bob.request("GET", "/api/v2/notifications?supported_types[]=mention");
  expect(groups.body.notification_groups).toMatchObject([
    { fallback: { summary: "Stop &lt;that&gt;" } },
  ]);

  // A repeated request warns once, and one that asks for quiet leaves only the warning.
  for (let i = 0; i < 2; i++)
    await action.create({ type: "silence", text: "Again", sendEmailNotification: false });
  expect(await warningsOf(bob)).toMatchObject([{ action: "silence" }, { action: "none" }]);
  expect([await letters(), (await bob.masto.v1.notifications.list()).length]).toEqual([[], 1]);

  const browser = createVisitor(server);
  await browser.adopt(mod);
  const unsent = await browser.post(`/admin/accounts/${bob.id}`, { action: "note", message: "Hi" });
  expect(unsent.text).toContain("sends no message");
  await browser.post(`/admin/accounts/${bob.id}`, { action: "note", reason: "hush" });
  await browser.post(`/admin/accounts/${bob.id}`, { action: "sensitize", reason: "hush" });
  await mod.request("DELETE", `${KITH}/admin/statuses/${post.id}`, {
    text: "hush",
    message: "Removed",
  });
  const seen = await warningsOf(bob);
  expect(seen).toMatchObject([
    { action: "delete_statuses", text: "Removed", evidence: [{ text: "Buy now" }] },
    { action: "sensitive", text: "" },
    {},
    {},
  ]);
  expect(JSON.stringify([seen, await letters()])).not.toMatch(/hush|alice|"mod"/);

  expect((await appeal(alice, warning.id)).status).toBe(404);
  expect((await appeal(bob, warning.id, " ")).body.error).toContain("needs a text");
  expect((await appeal(bob, warning.id, "x".repeat(2001))).body.error).toContain("2000");
  expect((await settleAppeal(mod, warning.id, "approve")).status).toBe(404);
  clock.advance(20 * DAY);
  expect((await appeal(bob, seen[2].id)).body.appeal).toEqual({
    text: "A mistake",
    state: "pending",
  });
  expect(await letters()).toMatchObject([
    { to: "mod@example.test", subject: "@bob has appealed" },
    {},
  ]);
  expect((await appeal(bob, seen[2].id)).body.code).toBe("already_appealed");
  clock.advance(1);
  expect((await appeal(bob, warning.id)).body.code).toBe("too_late");

  expect((await settleAppeal(mod, seen[2].id, "reject")).body.target_account.limited).toBe(true);
  expect((await settleAppeal(mod, seen[2].id, "approve")).body.code).toBe("already_decided");
  expect((await bob.request("GET", "/api/v1/notifications")).body[0].fallback.title).toBe(
    "Your appeal was rejected",
  );
  expect(await letters()).toMatchObject([{ subject: "Your appeal was rejected" }]);
});

test("an approved appeal lifts its own action, and no later one", async () => {
  const { server, root, mod, bob, admin } = await startTeam();
  const account = admin.accounts.$select(bob.id);
  const kinds = {
    disable: "disabled",
    sensitive: "sensitized",
    silence: "silenced",
    suspend: "suspended",
  } as const;
  for (const [type, state] of Object.entries(kinds)) {
    await account.action.create({ type: type as keyof typeof kinds });
    expect(await account.fetch(), type).toMatchObject({ [state]: true });
    const [{ id }] = await warningsOf(bob);
    await appeal(bob, id);
    await settleAppeal(mod, id, "approve");
    expect(await account.fetch(), type).toMatchObject({ [state]: false });
  }

  await account.action.create({ type: "disable" });
  expect((await bob.request("GET", "/api/v1/timelines/home")).body.code).toBe("account_disabled");
  expect(
    (
      await bob.request(
        "POST",
        `${bob.uri}/outbox`,
        { type: "Note" },
        { "content-type": "application/activity+json" },
      )
    ).status,
  ).toBe(403);
  expect((await server.request("GET", "/@bob")).status).toBe(200);
  const [earlier] = await warningsOf(bob);
  await appeal(bob, earlier.id);
  expect(await account.enable()).toMatchObject({ disabled: false });
  await account.action.create({ type: "disable" });
  const pending = await mod.request("GET", `${KITH}/admin/warnings?appeal=pending`);
  expect(pending.body).toMatchObject([{ id: earlier.id, issued_by: { id: mod.id } }]);
  await settleAppeal(mod, earlier.id, "approve");
  expect(await account.fetch()).toMatchObject({ disabled: true });

  await server.moderation.accounts.limit(root.id, mod.id);
  const [own] = await warningsOf(mod);
  await appeal(mod, own.id);
  expect((await settleAppeal(mod, own.id, "approve")).status).toBe(403);
});

test("a mark covers an account's media here, and what it then sends to other servers", async () => {
  const { clock, server, alice, bob, admin } = await startTeam();
  const peer = await startPeer({ clock });
  await (await peer.actor("eve")).send(server, { type: "Follow", object: bob.uri });
  const file = await image(8, 8, "jpeg");
  const picture = async () =>
    say(bob, "Look", { media_ids: [(await server.media.upload(bob.id, { file })).id] });
  const before = await picture();
  const marked = async (user: TestUser) =>
    (await user.masto.v1.statuses.$select(before.id).fetch()).sensitive;

  await admin.accounts.$select(bob.id).action.create({ type: "sensitive" });
  expect([await marked(alice), await marked(bob)]).toEqual([true, false]);
  const after = await picture();
  await say(bob, "Only words");
  await bob.request("PUT", `/api/v1/statuses/${after.id}`, { status: "Again", sensitive: false });
  await settle(server);
  const sent = peer.received.filter(({ object }) => object.type === "Note");
  expect(sent.map(({ object }) => object.sensitive)).toEqual([false, true, false, true]);
  await admin.accounts.$select(bob.id).unsensitive();
  expect(await marked(alice)).toBe(false);
});

testOn("sqlite")(
  "a suspended member is pushed the warning, and signs in only to read it and appeal",
  async () => {
    const { server, mod, alice } = await startTeam();
    const carol = await server.user("carol", { password });
    const pushes: Push[] = [];
    const service = await startPeer({
      intercept(request, response) {
        void request.toArray().then((chunks) => {
          pushes.push({ headers: request.headers, body: Buffer.concat(chunks) });
          response.writeHead(201).end();
        });
        return true;
      },
    });
    const device = createDevice();
    await carol.request("POST", "/api/v1/push/subscription", {
      subscription: { endpoint: `${service.origin}/push`, keys: device.keys },
      data: { alerts: { mention: true, moderation_warning: true } },
    });
    await say(alice, "@carol hello");
    await server.moderation.accounts.suspend(mod.id, carol.id, { message: "Too much" });
    await settle(server);
    expect(pushes.map((push) => device.read(push).body)).toEqual(["Your account was suspended"]);

    const [browser, staff] = [createVisitor(server), createVisitor(server)];
    await browser.signIn("carol");
    for (const path of ["/home", "/settings", "/compose", "/admin"])
      expect((await browser.get(path)).headers.get("location"), path).toBe("/settings/warnings");
    const { text } = await browser.get("/settings/warnings");
    expect(text).toMatch(/@carol, is suspended.*Too much/s);
    const [, path] = /action="([^"]+\/appeal)"/.exec(text);
    await browser.post(path, { text: "I am sorry" });

    await staff.adopt(mod);
    const appeals = (await staff.get("/admin/appeals")).text;
    expect(appeals).toContain("I am sorry");
    await staff.post(/action="([^"]+\/approve)"/.exec(appeals)[1]);
    expect((await browser.get("/notifications")).text).toContain("Your appeal was approved");

    await server.moderation.accounts.disable(mod.id, carol.id);
    await browser.post("/sign-out");
    expect(await server.auth.sessions.list(carol.id)).toEqual([]);
  },
);
