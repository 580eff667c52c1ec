import { expect, test } from "vitest";
import { HOUR } from "../../../src/base/clock.js";
import { notify } from "../../../src/features/notifications/index.js";
import { createManualClock } from "../../support/clock.js";
import { countStatements } from "../../support/platform.js";
import { startServer, type TestUser } from "../../support/server.js";
import { idsOf, say } from "../posts/support.js";

async function setUp(count: number) {
  const clock = createManualClock(Math.ceil(Date.now() / HOUR) * HOUR);
  const server = await startServer({ clock });
  const alice = await server.user("alice");
  const fans: TestUser[] = [];
  for (let i = 0; i < count; i++) fans.push(await server.user(`fan${i}`));
  const get = async (path = "") =>
    (await alice.request("GET", `/api/v2/notifications${path}`)).body;
  const counts = async (path = "") =>
    (await get(path)).notification_groups.map((each) => `${each.type} ${each.notifications_count}`);
  const v1 = async () => (await alice.request("GET", "/api/v1/notifications")).body;
  return { clock, server, alice, fans, get, counts, v1, post: await say(alice, "Hello") };
}

test("a group spans twelve hours, samples eight, and leaves out whoever is hidden", async () => {
  const { clock, server, alice, fans, get, counts, v1, post } = await setUp(11);
  const key = `favourite-${post.id}-${clock.now() / HOUR}`;
  for (const fan of fans.slice(0, 9)) await server.posts.favourite(fan.id, post.id);
  const one = await countStatements(server.db, get);
  clock.advance(12 * HOUR - 1);
  await server.posts.favourite(fans[9].id, post.id);
  clock.advance(1);
  await server.posts.favourite(fans[10].id, post.id);
  for (const fan of fans.slice(0, 2)) {
    await server.relationships.follow(fan.id, alice.id);
    await say(fan, "@alice hi");
  }
  expect(await counts()).toEqual([
    "mention 1",
    "follow 2",
    "mention 1",
    "favourite 1",
    "favourite 10",
  ]);
  expect(await countStatements(server.db, get)).toBeLessThanOrEqual(one + 2);
  const members = (await v1()).filter(({ group_key }) => group_key === key);
  expect((await get()).notification_groups.at(-1)).toMatchObject({
    group_key: key,
    status_id: post.id,
    page_max_id: members[0].id,
    page_min_id: members[9].id,
    sample_account_ids: idsOf(fans.slice(2, 10)).reverse(),
  });
  const { text } = await alice.request("GET", `/api/v2/notifications/${key}`);
  expect(text).toContain(`"most_recent_notification_id":${members[0].id},`);
  expect(text).not.toContain("page_min_id");

  await server.relationships.mute(alice.id, fans[9].id);
  await server.relationships.block(fans[8].id, alice.id);
  const left = idsOf(fans.slice(0, 8)).reverse();
  expect((await get(`/${key}`)).notification_groups).toMatchObject([
    { notifications_count: 8, sample_account_ids: left },
  ]);
  expect(idsOf(await get(`/${key}/accounts`))).toEqual(left);
  const brief = await get("?types[]=favourite&expand_accounts=partial_avatars");
  expect(idsOf(brief.accounts)).toEqual([fans[10].id, fans[7].id]);
  expect(idsOf(brief.partial_accounts)).toEqual(left.slice(1));
  expect((await get("?expand_accounts=some")).error).toContain("expand_accounts");

  expect((await fans[0].request("GET", `/api/v2/notifications/${key}`)).status).toBe(404);
  await fans[0].request("POST", `/api/v2/notifications/${key}/dismiss`);
  expect(await counts("?types[]=favourite")).toHaveLength(2);
  await alice.request("POST", `/api/v2/notifications/${key}/dismiss`);
  const [{ group_key: lone }] = await v1();
  expect(await counts(`/${lone}`)).toEqual(["mention 1"]);
  await alice.request("POST", `/api/v2/notifications/${lone}/dismiss`);
  expect(await counts()).toEqual(["follow 2", "mention 1", "favourite 1"]);
  await alice.request("POST", "/api/v2/notifications/clear");
  expect(await counts()).toEqual([]);
});

test("pages and unread counts go by groups, in both directions", async () => {
  const { server, alice, fans, get, counts, v1, post } = await setUp(3);
  for (const fan of fans) {
    await server.posts.favourite(fan.id, post.id);
    await say(fan, "@alice hi");
  }
  const ids = idsOf(await v1()).reverse();
  const { headers, body } = await alice.request("GET", "/api/v2/notifications?limit=3");
  expect(body.notification_groups[1]).toMatchObject({
    notifications_count: 3,
    page_min_id: ids[4],
  });
  expect(headers.get("link")).toMatch(new RegExp(`max_id=${ids[3]}>.*min_id=${ids[5]}>`));
  expect(await counts(`?max_id=${ids[3]}`)).toEqual(["favourite 2", "mention 1"]);
  expect(await counts(`?min_id=${ids[1]}&limit=2`)).toEqual(["mention 1", "favourite 2"]);
  expect(await counts(`?since_id=${ids[3]}`)).toEqual(["mention 1", "favourite 3"]);
  expect(await counts("?grouped_types[]=reblog&types[]=favourite")).toEqual(
    Array(3).fill("favourite 1"),
  );
  expect(await get("/unread_count")).toEqual({ count: 4 });
  expect(await get("/unread_count?grouped_types[]=follow")).toEqual({ count: 6 });
  expect(await get("/unread_count?limit=2")).toEqual({ count: 2 });
  await server.timelines.markers.set(alice.id, { notifications: ids[3] });
  expect(await get("/unread_count")).toEqual({ count: 2 });
});

test("an id that JavaScript has rounded down still marks its notification as read", async () => {
  const { server, alice, fans, get, counts } = await setUp(1);
  await say(fans[0], "@alice hi");
  const id = "4000000000000000100";
  await server.db.transaction((tx) => tx.query.updateTable("notifications").set({ id }).execute());
  const rounded = String((await get()).notification_groups[0].most_recent_notification_id);
  expect(rounded < id).toBe(true);
  await server.timelines.markers.set(alice.id, { notifications: rounded });
  expect(await get("/unread_count")).toEqual({ count: 0 });
  expect(await counts(`?since_id=${rounded}`)).toEqual([]);
});

test("a group that is larger than a batch does not hide what is behind it", async () => {
  const { server, alice, fans, counts, post } = await setUp(1);
  await say(fans[0], "@alice hi");
  await server.db.transaction(async (tx) => {
    for (let i = 0; i < 110; i++) {
      const [id, uri] = [server.ids.next(), `https://far.test/${i}`];
      const names = { username: `u${i}`, domain: "far.test", host: "far.test" };
      await tx.query
        .insertInto("accounts")
        .values({ id, uri, local: false, ...names, created_at: 0, updated_at: 0 })
        .execute();
      await tx.query.insertInto("account_stats").values({ account_id: id }).execute();
      await notify(server, tx, [alice.id], { type: "reblog", fromId: id, postId: post.id });
    }
  });
  expect(await counts()).toEqual(["reblog 110", "mention 1"]);
});
