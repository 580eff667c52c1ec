import { expect, test } from "vitest";
import { follow, startServer } from "../support/server.js";

test("smoke", async () => {
  const s = await startServer();
  const [a, b] = [await s.user("a"), await s.user("b")];
  await s.posts.create(b.id, { text: "one #x" });
  await follow(a, b);
  await s.posts.create(b.id, { text: "two #x" });
  expect(await a.masto.v1.timelines.home.list()).toHaveLength(2);
  const l = await s.timelines.lists.create(a.id, { title: "x" });
  await s.timelines.lists.add(a.id, l.id, [b.id]);
  expect((await s.timelines.lists.timeline(a.id, l.id)).items).toHaveLength(2);
  await s.db.transaction((tx) =>
    tx.query
      .insertInto("feed_horizons")
      .values({ account_id: a.id, post_id: s.ids.next() })
      .execute(),
  );
  expect(await a.masto.v1.timelines.home.list()).toHaveLength(2);
  await s.relationships.unfollow(a.id, b.id);
  expect(await a.masto.v1.timelines.home.list()).toHaveLength(0);
});
