import { expect, test } from "vitest";
import { DAY, MINUTE } from "../../../src/base/clock.js";
import { createVisitor } from "../../http/pages/support.js";
import { createManualClock } from "../../support/clock.js";
import { settle, startServer, type TestUser } from "../../support/server.js";
import { startSite } from "../previews/site.js";

const say = async (user: TestUser, status: string, more = {}) =>
  (await user.request("POST", "/api/v1/statuses", { status, ...more })).body;

async function scene() {
  const clock = createManualClock();
  const server = await startServer({ clock, config: { linkPreviews: true } });
  const admin = await server.user("admin", { admin: true });
  const crowd: TestUser[] = [];
  for (const name of ["ann", "ben", "cat", "dan"]) {
    const user = await server.user(name);
    await server.accounts.update(user.id, { discoverable: true });
    crowd.push(user);
  }
  async function rank() {
    await settle(server);
    clock.advance(10 * MINUTE);
    await settle(server);
  }
  const trending = async (kind: string, reader: Pick<TestUser, "request"> = server) =>
    (await reader.request("GET", `/api/v1/trends/${kind}`)).body.map(
      (each) => each.name ?? each.title ?? each.id,
    );
  return { clock, server, admin, crowd, rank, trending };
}

test("a hashtag trends by different accounts, against its usual level", async () => {
  const { clock, server, admin, crowd, rank, trending } = await scene();
  const [ann, ben, cat, dan] = crowd;
  for (let day = 0; day < 6; day++) {
    for (const user of crowd) await say(user, "#daily");
    clock.advance(DAY);
  }
  clock.advance(MINUTE);
  for (const user of crowd) await say(user, "#daily #rye");
  for (const user of [ann, ben, cat]) await say(user, "#oats");
  for (const user of [ann, ann, ann, ben, admin]) await say(user, "#few");
  for (const more of [{ visibility: "unlisted" }, { sensitive: true }, { spoiler_text: "Mind" }])
    await say(cat, "#few", more);
  expect(await trending("tags")).toEqual([]);
  await rank();
  expect(await trending("tags")).toEqual(["rye", "oats"]);
  const first = await server.request("GET", "/api/v1/trends?limit=1");
  expect(first.headers.get("link")).toContain("offset=1");
  expect(await trending("tags?offset=1")).toEqual(["oats"]);
  expect((await server.request("GET", "/api/v1/trends?offset=-1")).body.error).toContain("offset");

  await dan.request("POST", `/api/v1/accounts/${ann.id}/mute`);
  expect(await trending("tags", dan)).toEqual(["rye"]);
  await server.moderation.accounts.limit(null, ben.id, {});
  expect(await trending("tags")).toEqual(["rye"]);
});

test("a post trends by the others who like or boost it, while its author may be found", async () => {
  const { server, admin, crowd, rank, trending } = await scene();
  const [ann, ben, cat, dan] = crowd;
  const [liked, puffed, warned] = [
    await say(ann, "One"),
    await say(ben, "Two"),
    await say(cat, "Three", { sensitive: true }),
  ];
  const react = (user: TestUser, { id }, how = "favourite") =>
    user.request("POST", `/api/v1/statuses/${id}/${how}`);
  for (const user of [ben, dan, admin]) for (const post of [liked, warned]) await react(user, post);
  for (const user of [ben, cat, dan])
    for (const how of ["favourite", "reblog"]) await react(user, puffed, how);
  await rank();
  expect(await trending("statuses")).toEqual([liked.id]);
  await ann.request("POST", `/api/v1/accounts/${dan.id}/block`);
  expect(await trending("statuses", dan)).toEqual([]);

  await admin.request("POST", `/api/v1/admin/trends/statuses/${liked.id}/reject`);
  expect(await trending("statuses")).toEqual([]);
  expect((await admin.request("GET", "/api/v1/admin/trends/statuses")).body).toMatchObject([
    { id: liked.id, trendable: false },
  ]);
  await admin.request("POST", `/api/v1/admin/trends/statuses/${liked.id}/approve`);
  expect(await trending("statuses")).toEqual([liked.id]);
  await server.accounts.update(ann.id, { discoverable: false });
  expect(await trending("statuses")).toEqual([]);
});

test("an admin hides a hashtag, a link or its publisher, or turns trends off", async () => {
  const { server, admin, crowd, rank, trending } = await scene();
  const site = await startSite();
  for (const user of crowd) await say(user, `#rye ${site.origin}/story`);
  await rank();
  const [link] = (await admin.request("GET", "/api/v1/admin/trends/links")).body;
  expect(link.history.reduce((sum, { uses }) => sum + Number(uses), 0)).toBe(4);
  const [publisher] = (await admin.request("GET", "/api/v1/admin/trends/links/publishers")).body;
  const [tag] = (await admin.request("GET", "/api/v1/admin/trends/tags")).body;
  for (const [kind, item] of [
    ["tags", tag.id],
    ["links", link.id],
    ["links", `publishers/${publisher.id}`],
  ]) {
    const path = `/api/v1/admin/trends/${kind}/${item}`;
    expect((await crowd[0].request("POST", `${path}/reject`)).status).toBe(403);
    await admin.request("POST", `${path}/reject`);
    expect(await trending(kind)).toEqual([]);
    await admin.request("POST", `${path}/approve`);
    expect(await trending(kind)).toHaveLength(1);
  }

  const browser = createVisitor(server);
  await browser.adopt(admin);
  expect((await browser.get("/admin/trends")).text).toContain("&lt;b&gt;Rye");
  await browser.post("/admin/trends/hide", { kind: "tag", name: "RYE" });
  expect(await trending("tags")).toEqual([]);
  await admin.request("POST", "/api/kith/v1/admin/trends/disable");
  expect(await trending("links")).toEqual([]);
  expect((await admin.request("GET", "/api/kith/v1/admin/trends")).body).toMatchObject({
    enabled: false,
    hidden: [{ label: "#rye" }],
  });
  const { items } = await server.moderation.auditLog();
  expect(items.slice(0, 3).map(({ action, subject }) => `${action} ${subject}`)).toEqual([
    "trends.off trends",
    "trend.hide #rye",
    `trend.show ${site.host}`,
  ]);

  await browser.post("/admin/trends/on");
  expect(await trending("links")).toEqual(["<b>Rye"]);
  await server.moderation.domains.create(null, site.host, { action: "pause" });
  expect(await trending("links")).toEqual([]);
});
