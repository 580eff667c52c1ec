import { expect, test } from "vitest";
import { HOUR } from "../../../src/base/clock.js";
import { createVisitor } from "../../http/pages/support.js";
import { startPeer } from "../../support/peer.js";
import { settle, type TestUser } from "../../support/server.js";
import { deliver, idsOf, say } from "../posts/support.js";
import { KITH, RULES, startTeam, startTeamWithMail } from "./support.js";

const reportsToldTo = async (user: TestUser) =>
  (await user.request("GET", "/api/v1/notifications?types[]=admin.report")).body;

test("a moderator moderates members, and nothing else, until the role is taken", async () => {
  const { server, root, mod, alice, bob, admin } = await startTeam();
  const { role } = await mod.masto.v1.accounts.verifyCredentials();
  // Mastodon's Moderator, with appeals and invitations.
  expect(role).toMatchObject({ id: "1", permissions: String(1049884 + 512 + 65536) });
  await root.request("POST", `${KITH}/admin/accounts/${bob.id}/grant_moderator`);
  const listed = async (query: string) =>
    idsOf((await mod.request("GET", `/api/v2/admin/accounts?${query}`)).body);
  expect(await listed("role_ids[]=1")).toEqual([bob.id, mod.id]);
  expect(await listed("permissions=staff")).toEqual([bob.id, mod.id, root.id]);

  const aboutBob = await alice.masto.v1.reports.create({ accountId: bob.id });
  const aboutMod = await alice.masto.v1.reports.create({ accountId: mod.id });
  expect(idsOf(await admin.reports.list())).toEqual([aboutBob.id]);
  expect(await reportsToldTo(mod)).toMatchObject([{ report: { id: aboutBob.id } }]);
  expect(await reportsToldTo(root)).toHaveLength(2);
  for (const path of [
    `/api/v1/admin/reports/${aboutMod.id}`,
    `${KITH}/admin/reports/${aboutMod.id}/notes`,
  ])
    expect((await mod.request("GET", path)).status, path).toBe(404);

  const post = await say(bob, "Mine");
  for (const request of [
    ...[root, bob, mod].map(({ id }) => `POST /api/v1/admin/accounts/${id}/action?type=silence`),
    `DELETE ${KITH}/admin/statuses/${post.id}`,
    `POST /api/v1/admin/reports/${aboutBob.id}/resolve`,
    `POST ${KITH}/admin/accounts/${alice.id}/grant_moderator`,
    `POST ${KITH}/admin/accounts/${alice.id}/grant_admin`,
    `DELETE /api/v1/admin/accounts/${alice.id}`,
    "GET /api/v1/admin/domain_blocks",
    `GET ${KITH}/admin/relays`,
    `POST ${KITH}/admin/trends/disable`,
  ]) {
    const [method, path] = request.split(" ");
    expect((await mod.request(method, path)).body.code, request).toBe("admin_required");
  }
  await bob.masto.v1.statuses.$select(post.id).fetch();
  expect(
    (await root.request("POST", `/api/v1/admin/accounts/${root.id}/action?type=disable`)).body.code,
  ).toBe("last_admin");

  const tag = await mod.request("PUT", "/api/v1/admin/tags/Bread", { trendable: false });
  expect(tag.body).toMatchObject({ name: "bread", trendable: false });
  expect((await mod.request("GET", "/api/v1/admin/tags")).body).toEqual([tag.body]);

  const browser = createVisitor(server);
  await browser.adopt(mod);
  const { text } = await browser.get("/admin");
  expect([text.includes("/admin/reports"), text.includes("/admin/domains")]).toEqual([true, false]);
  expect((await browser.get("/admin/domains")).status).toBe(403);
  expect((await browser.get(`/admin/accounts/${mod.id}`)).text).not.toContain("open report");
  await server.moderation.accounts.note(root.id, mod.id, {
    reason: "Alice told",
    reportId: aboutMod.id,
  });
  const logOf = async (user: TestUser) =>
    (await user.request("GET", `${KITH}/admin/audit_log`)).text;
  for (const secret of ["Alice told", aboutMod.id]) {
    expect(await logOf(root)).toContain(secret);
    expect((await logOf(mod)) + (await browser.get("/admin/audit")).text).not.toContain(secret);
  }
  await server.auth.invitations.create({ createdBy: root.id, maxUses: 1, days: 1, note: "Root's" });
  const made = await browser.post("/admin/invitations", { maxUses: "1", days: "1" });
  expect(made.text).not.toContain("Root&#39;s");
  const [, secret] = /token=([\w-]+)/.exec(made.text);
  await server.auth.invitations.check(secret);

  await root.request("POST", `${KITH}/admin/accounts/${mod.id}/revoke_moderator`);
  await expect(admin.reports.list()).rejects.toMatchObject({ statusCode: 403 });
  expect((await browser.get("/admin/reports")).status).toBe(403);
  expect(await reportsToldTo(mod)).toEqual([]);
  await expect(server.auth.invitations.check(secret)).rejects.toThrow("withdrawn");
});

test("a report takes rules, an assignee and notes, and a flood of them is one letter an hour", async () => {
  const { clock, server, root, mod, alice, bob, admin, letters } = await startTeamWithMail();

  const whisper = await say(bob, "@alice a secret", { visibility: "direct" });
  const filed = await alice.masto.v1.reports.create({
    accountId: bob.id,
    statusIds: [whisper.id],
    comment: "Private",
    ruleIds: ["2"],
  });
  expect(filed).toMatchObject({ category: "violation", ruleIds: ["2"] });
  const told = await letters();
  expect(told).toMatchObject([
    { to: "mod@example.test", subject: "A report waits" },
    { to: "root@example.test" },
  ]);
  expect(told[0].body).not.toMatch(/secret|Private|alice|bob/);

  await server.db.transaction((tx) => server.settings.write(tx, { rules: [RULES[0]] }));
  const report = admin.reports.$select(filed.id);
  expect(await report.fetch()).toMatchObject({ rules: [RULES[1]], statuses: [{ id: whisper.id }] });
  const put = async (body: object) =>
    (await mod.request("PUT", `/api/v1/admin/reports/${filed.id}`, body)).body;
  expect(await put({ rule_ids: [1, "2"] })).toMatchObject({ rules: RULES });
  expect((await put({ category: "spam", rule_ids: ["1"] })).error).toContain(
    "only with the category",
  );
  expect(await put({ category: "spam" })).toMatchObject({ category: "spam", rules: [] });
  expect((await put({ rule_ids: ["2"] })).error).toContain("no rule of this server");

  expect(await report.assignToSelf()).toMatchObject({ assignedAccount: { id: mod.id } });
  expect(await report.unassign()).toMatchObject({ assignedAccount: null });
  const own = `${KITH}/admin/reports/${filed.id}`;
  expect((await mod.request("POST", `${own}/assign`, { account_id: alice.id })).status).toBe(422);
  const first = await root.request("POST", `${own}/notes`, { text: "Seen before" });
  expect((await mod.request("DELETE", `${own}/notes/${first.body.id}`)).status).toBe(403);
  const browser = createVisitor(server);
  await browser.adopt(mod);
  const page = `/admin/reports/${filed.id}`;
  await browser.post(`${page}/notes`, { text: "On it" });
  await browser.post(`${page}/assign`, { to: mod.id });
  await browser.post(`${page}/category`, { category: "violation", "ruleIds[]": "1" });
  expect((await browser.get("/admin/reports/mine")).text).toMatch(/assigned to @mod.*No spam/s);
  await root.request("DELETE", `${own}/notes/${first.body.id}`);
  expect((await root.request("GET", `${own}/notes`)).body).toMatchObject([
    { text: "On it", account: { id: mod.id } },
  ]);

  const eve = await (await startPeer({ clock })).actor("eve");
  for (const { uri } of [alice, alice, alice, root, bob])
    await eve.send(server, { type: "Flag", object: uri });
  expect(await letters()).toEqual([]);
  expect(await reportsToldTo(mod)).toHaveLength(3);
  clock.advance(HOUR);
  expect(await letters()).toMatchObject([{ subject: "6 reports wait" }, {}]);
});

test("members are found by how they joined, and a suspended account can be deleted", async () => {
  const { clock, server, root, mod, alice, bob } = await startTeam();
  await server.db.transaction(({ query }) =>
    query
      .updateTable("users")
      .set({
        email: "Al_ice@example.test",
        sign_up_address: "192.0.2.7",
        sign_up_reason: "Hi",
        locale: "de",
        invited_by: root.id,
      })
      .where("account_id", "=", alice.id)
      .execute(),
  );
  expect(await mod.masto.v1.admin.accounts.$select(alice.id).fetch()).toMatchObject({
    email: "Al_ice@example.test",
    confirmed: false,
    ip: "192.0.2.7",
    locale: "de",
    inviteRequest: "Hi",
    invitedByAccountId: root.id,
  });
  await server.moderation.accounts.disable(null, bob.id);
  await server.moderation.accounts.sensitize(null, alice.id);
  for (const [query, found] of Object.entries({
    "email=al_i": [alice],
    "email=a__i": [],
    "ip=192.0.2.7": [alice],
    "ip=192.0.2.0/29": [alice],
    "ip=192.0.2.0/30": [],
    "ip=2001:db8::/32": [],
    [`invited_by=${root.id}`]: [alice],
    "status=disabled": [bob],
    "status=sensitized": [alice],
  }))
    expect(
      idsOf((await mod.request("GET", `/api/v2/admin/accounts?${query}`)).body),
      query,
    ).toEqual(idsOf(found));

  const peer = await startPeer({ clock });
  const eve = await peer.actor("eve");
  await eve.send(server, { type: "Follow", object: alice.uri });
  await deliver(eve, server, { cc: [alice.uri] });
  await say(alice, "Going");
  await settle(server);
  const eveId = await root.idOf(eve);
  const postsOf = (id: string) =>
    server.db.query.selectFrom("posts").select("id").where("account_id", "=", id).execute();
  for (const id of [alice.id, eveId]) {
    const remove = () => root.request("DELETE", `/api/v1/admin/accounts/${id}`);
    expect((await remove()).body.code).toBe("not_suspended");
    await server.moderation.accounts.suspend(null, id);
    expect(await postsOf(id)).toHaveLength(1);
    expect((await remove()).status).toBe(200);
    await settle(server);
    expect(await postsOf(id)).toEqual([]);
  }
  expect(peer.received.at(-1)).toMatchObject({ type: "Delete", object: alice.uri });
  expect((await server.moderation.warnings.list(alice.id)).items).toEqual([]);
  await deliver(eve, server, { cc: [root.uri] });
  await settle(server);
  expect(await postsOf(eveId)).toEqual([]);
  expect((await server.moderation.accounts.get(eveId)).account.suspendedBy).toBe("admin");
});
