import { expect, test } from "vitest";
import { DAY, HOUR } from "../../../src/base/clock.js";
import { createVisitor } from "../../http/pages/support.js";
import { image } from "../../support/images.js";
import { startPeer } from "../../support/peer.js";
import { settle } from "../../support/server.js";
import { startTeam } from "../moderation/support.js";
import { deliver, say } from "../posts/support.js";

test("three days of a server's life show in its figures, in the API and on the first page", async () => {
  const { clock, server, root, mod, alice, bob, admin } = await startTeam();
  const peer = await startPeer({ clock });
  const eve = await peer.actor("eve");
  const visit = (...users: { id: string }[]) =>
    server.db.transaction(({ query }) =>
      query
        .insertInto("visits")
        .values(users.map(({ id }) => ({ day: Math.floor(clock.now() / DAY), account_id: id })))
        .onConflict((conflict) => conflict.doNothing())
        .execute(),
    );
  const file = await image(32, 32, "jpeg");

  // 30 March
  await visit(alice, root);
  await eve.send(server, { type: "Follow", object: alice.uri });
  const picture = await server.media.upload(alice.id, { file });
  const post = await say(alice, "#bread", { language: "de", media_ids: [picture.id] });
  await say(bob, "#bread", { visibility: "private" });
  await settle(server);
  clock.advance(DAY);

  // 31 March
  peer.routes["/inbox"] = 400;
  peer.routes["/a.jpg"] = new Response(file, { headers: { "content-type": "image/jpeg" } });
  await visit(alice);
  await say(alice, "More #Bread", { language: "de" });
  await alice.masto.v1.statuses.$select(post.id).favourite();
  const attachment = { type: "Image", mediaType: "image/jpeg", url: `${peer.origin}/a.jpg` };
  await deliver(eve, server, {
    cc: [alice.uri],
    tag: [{ type: "Hashtag", name: "#bread" }],
    attachment,
    published: new Date(clock.now()).toISOString(),
  });
  await server.moderation.reports.file(alice.id, { accountId: await alice.idOf(eve) });
  await settle(server);
  const cached = await fetch(server.media.publicUrl(attachment.url)).then((answer) =>
    answer.arrayBuffer(),
  );
  clock.advance(DAY);

  // 1 April
  await visit(mod, await server.user("carol"));
  await server.accounts.delete(bob.id);
  clock.advance(HOUR);
  await settle(server);
  const ask = async (name: string, body: object) =>
    (await mod.request("POST", `/api/v1/admin/${name}`, body)).body;
  const span = { start_at: "2031-03-30", end_at: "2031-03-31T23:00:00-05:00" };
  const [tag, domain] = [{ id: "bread" }, { domain: peer.host }];
  const expected = {
    active_users: [undefined, "2", "2 1"],
    new_users: [undefined, "3", "3 0"],
    interactions: [undefined, "1", "0 1"],
    opened_reports: [undefined, "1", "0 1"],
    resolved_reports: [undefined, "0", "0 0"],
    tag_uses: [tag, "3", "1 2"],
    tag_accounts: [tag, "2", "1 2"],
    tag_servers: [tag, "2", "1 2"],
    instance_accounts: [domain, "1", "1 0"],
    instance_statuses: [{ ...domain, include_subdomains: true }, "1", "0 1"],
    instance_reports: [domain, "1", "0 1"],
    instance_follows: [domain, "0", "0 0"],
    instance_followers: [domain, "1", "1 0"],
    instance_media_attachments: [domain, `${cached.byteLength}`, `0 ${cached.byteLength}`],
  };
  const subjects = Object.fromEntries(
    Object.entries(expected).map(([key, [subject]]) => [key, subject]),
  );
  const measures = await ask("measures", {
    ...span,
    ...subjects,
    keys: [...Object.keys(expected), "newer"],
  });
  expect(
    Object.fromEntries(
      measures.map(({ key, total, data }) => [
        key,
        [subjects[key], total, data.map(({ value }) => value).join(" ")],
      ]),
    ),
  ).toEqual(expected);
  expect(
    await admin.measures.create({
      keys: ["tag_uses"],
      tagUses: tag,
      startAt: "2031-03-31",
      endAt: "2031-03-31",
    }),
  ).toMatchObject([
    { total: "2", previousTotal: "1", data: [{ date: "2031-03-31T00:00:00.000Z" }] },
  ]);
  for (const [wrong, cause] of [
    [{ keys: ["tag_uses"] }, "tag_uses[id] is required"],
    [{ start_at: "2031-13-01" }, "start_at must be a date"],
    [{ start_at: "2032-01-01" }, "not be after end_at"],
  ] as const)
    expect((await ask("measures", { ...span, keys: ["new_users"], ...wrong })).error).toContain(
      cause,
    );

  await server.db.transaction(({ query }) =>
    query.updateTable("users").set({ locale: "fr" }).where("account_id", "=", alice.id).execute(),
  );
  const shares = {
    languages: "French 1",
    sources: "Website 3",
    servers: `${server.host} 2`,
    tag_servers: `${server.host} 2`,
    tag_languages: "German 2",
    instance_accounts: "eve 0",
    instance_languages: "Unknown 1",
  };
  const dimensions = await ask("dimensions", {
    ...span,
    ...subjects,
    tag_languages: tag,
    instance_languages: domain,
    keys: Object.keys(shares),
    limit: 1,
  });
  expect(
    Object.fromEntries(
      dimensions.map(({ key, data }) => [
        key,
        data.map((each) => `${each.human_key} ${each.value}`).join(),
      ]),
    ),
  ).toEqual(shares);

  const cohorts = await admin.retention.create({
    startAt: "2031-03-15",
    endAt: "2031-04-01",
    frequency: "month",
  });
  expect(
    cohorts.map(({ period, data }) => [period.slice(0, 10), ...data.map(({ rate }) => rate)]),
  ).toEqual([
    ["2031-03-01", 1, 1 / 3],
    ["2031-04-01", 1],
  ]);

  const days = await server.statistics.daily(3);
  expect(days).toMatchObject([
    { members: 4, posts: 1, delivered: 2, failed: 0 },
    { members: 4, posts: 1, active: 1, delivered: 0, failed: 1 },
    { members: 4, posts: 0 },
  ]);
  expect(days[2].databaseBytes).toBeGreaterThan(100_000);
  expect(days[2].mediaBytes).toBeGreaterThan(cached.byteLength);
  const [space, software] = await admin.dimensions.create({
    keys: ["space_usage", "software_versions"],
  });
  expect(space.data[1]).toMatchObject({
    key: "media",
    value: `${days[2].mediaBytes}`,
    unit: "bytes",
  });
  expect(software.data[2].value).toMatch(/^\d+\.\d+/);

  const browser = createVisitor(server);
  await browser.adopt(root);
  const { text } = await browser.get("/admin");
  expect(text).toMatch(/<strong>1<\/strong> Open reports/);
  expect(text).toMatch(
    /aria-label="Deliveries a day, 3 Mar 2031 to 1 Apr 2031. Delivered: 2 in all. Failed: \d in all"/,
  );
  expect((await browser.get("/admin?max_id=5")).headers.get("location")).toBe(
    "/admin/reports?max_id=5",
  );
});
