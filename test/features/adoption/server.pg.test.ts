import { expect, test } from "vitest";
import { BOTH_WAYS, lossesOf, setUp } from "./support.js";

test.each(BOTH_WAYS)(
  "settings, rules, reports and warnings come from %s to %s",
  async (version, dialect) => {
    const it = await setUp(version, dialect);
    const admin = await it.member(
      "admin",
      {},
      { role_id: await it.add("user_roles", { name: "Owner", permissions: 1 }) },
    );
    const troll = await it.member("troll", { silenced_at: new Date() });
    const settings = {
      site_title: "--- 'Tea: a server'\n",
      site_extended_description: "--- |-\n  # About\n\n  At %{domain}\n",
      site_contact_username: "--- '@admin'\n",
      registrations_mode: "--- approved\n",
      authorized_fetch: "--- true\n",
      custom_css: "--- 'body {}'\n",
    };
    for (const [name, value] of Object.entries(settings))
      await it.add("settings", { var: name, value });
    const second = await it.add("rules", { text: "No spam", priority: 2 });
    await it.add("rules", { text: "Be kind", hint: "Always", priority: 1 });
    const ruled = new Date(2024, 0, 1);
    const rule = await it.add("domain_blocks", {
      domain: it.peer.host,
      severity: 1,
      private_comment: "Spam",
      created_at: ruled,
    });
    const [byRule, byName] = [
      await it.remote("bystander", { suspended_at: ruled }),
      await it.remote("spammer", { suspended_at: new Date() }),
    ];
    await it.add("ip_blocks", { ip: "192.0.2.7/24", severity: 9999 });
    const evidence = await it.post(troll, "Buy now", { deleted_at: new Date() });
    const report = await it.between("reports", admin, troll, {
      status_ids: [evidence.id],
      rule_ids: [second],
      category: 2000,
      assigned_account_id: admin.id,
    });
    await it.add("report_notes", {
      report_id: report,
      account_id: admin.id,
      content: "Second time",
    });
    const warning = await it.between("account_warnings", admin, troll, {
      action: 3000,
      text: "Stop",
      report_id: report,
    });
    await it.add("appeals", { account_warning_id: warning, text: "It was my cat" });
    await it.add("webhooks", { url: "https://hooks.test/" });
    await it.query("create table polls_of_a_plugin as select 1 as id");
    it.configure({ DISALLOW_UNAUTHENTICATED_API_ACCESS: true });
    const result = await it.adopt();
    const server = await it.serve();
    const { get, request } = server.as(admin);

    expect(await get("v2/instance")).toMatchObject({
      title: "Tea: a server",
      contact: { account: { id: admin.id } },
      registrations: { enabled: true, approval_required: true },
      rules: [{ text: "Be kind", hint: "Always" }, { id: second }],
    });
    expect((await get("v1/instance/extended_description")).content).toContain(`At ${server.host}`);
    expect(await get("v1/admin/ip_blocks")).toMatchObject([
      { ip: "192.0.2.0/24", severity: "no_access" },
    ]);
    expect(await get("v1/admin/reports")).toMatchObject([
      {
        id: report,
        category: "violation",
        rules: [{ text: "No spam" }],
        assigned_account: { id: admin.id },
        target_account: { silenced: true },
      },
    ]);
    const rows = (table) => server.db.query.selectFrom(table).selectAll().execute();
    expect([
      await rows("report_posts"),
      await rows("report_notes"),
      await rows("warnings"),
    ]).toMatchObject([
      [{ text: "Buy now", uri: evidence.uri }],
      [{ text: "Second time" }],
      [
        {
          action: "silence",
          issued_by: admin.id,
          appeal_state: "pending",
          appeal_text: "It was my cat",
        },
      ],
    ]);

    // A rule holds, and lifting it frees only those whom nothing else keeps out.
    const suspended = async () =>
      Promise.all(
        [byRule, byName].map(async ({ id }) => Boolean((await get(`v1/accounts/${id}`)).suspended)),
      );
    expect(await suspended()).toEqual([true, true]);
    await request("DELETE", `v1/admin/domain_blocks/${rule}`);
    expect(await suspended()).toEqual([false, true]);

    expect(result.variables.KITH_AUTHORIZED_FETCH).toBe("true");
    for (const said of [
      /settings 1: Kith has no such setting custom_css/,
      /webhooks 1: Kith has no such feature/,
      /polls_of_a_plugin 1: Kith does not know/,
      /keeping visitors out/,
    ])
      expect(lossesOf(result)).toMatch(said);
  },
);

test("a server that federated with a few goes on doing so", async () => {
  const it = await setUp();
  await it.member("alice");
  await it.add("domain_allows", { domain: "friends.test" });
  const rita = await it.remote("rita");
  it.configure({ LIMITED_FEDERATION_MODE: true });
  const server = await it.adopted();
  expect(await server.accounts.get(rita.id)).toMatchObject({ domainPolicy: "pause" });
});

test("what Mastodon kept closed stays closed, and files stay at their CDN", async () => {
  const it = await setUp();
  const alice = await it.member("alice", { avatar_file_name: "face.png" });
  for (const [name, value] of Object.entries({
    registrations_mode: "open",
    show_domain_blocks: "all",
    show_domain_blocks_rationale: "users",
  }))
    await it.add("settings", { var: name, value: `--- ${value}\n` });
  it.configure({ SINGLE_USER_MODE: true, CDN_HOST: "https://cdn.test" });
  expect(lossesOf(await it.adopt())).toMatch(
    /only to those who saw its reasons.*deleting files at https:..cdn.test/s,
  );
  const server = await it.serve();

  expect(await server.settings.read()).toMatchObject({
    registration: "closed",
    show_domain_blocks: "members",
  });
  expect((await server.accounts.get(alice.id)).avatarUrl).toMatch(
    /^https:..cdn.test.system.accounts/,
  );
});
