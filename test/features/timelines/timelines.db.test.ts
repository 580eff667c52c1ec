import { expect, onTestFinished, test, vi } from "vitest";
import { CachedView } from "../../../src/platform/database/view.js";
import { countStatements } from "../../support/platform.js";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";
import { copyOf, idsOf, say, twoServers } from "../posts/support.js";

const texts = (statuses) =>
  statuses.map((status) => (status.reblog ?? status).content.replace(/<[^>]*>/g, ""));
const home = async (user: TestUser, query = {}) =>
  texts(await user.masto.v1.timelines.home.list(query));

test("home honours a follow's boosts and languages, mutes, and unfollowing", async () => {
  const { a, b, alice, bob } = await twoServers();
  const carol = await b.user("carol");
  await say(bob, "Hello", { language: "en" });
  await say(bob, "Salut", { language: "fr" });
  const carols = await say(carol, "Boosted");
  await say(bob, "@carol a reply", { in_reply_to_id: carols.id });
  await bob.masto.v1.statuses.$select(carols.id).reblog();
  await settle(a, b);
  expect(await home(alice)).toEqual(["Boosted", "Salut", "Hello"]);

  const account = alice.masto.v1.accounts.$select(await alice.idOf(bob));
  const carolHere = alice.masto.v1.accounts.$select(await alice.idOf(carol));
  await carolHere.mute();
  expect(await home(alice)).toEqual(["Salut", "Hello"]);
  await carolHere.unmute();
  await account.follow({ reblogs: false, languages: ["fr"] });
  expect(await home(alice)).toEqual(["Salut"]);
  await account.unfollow();
  expect(await home(alice)).toEqual([]);
});

test("cursors and Link walk a timeline both ways, past what its feed keeps", async () => {
  const server = await startServer();
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  const ids: string[] = [];
  for (const n of [0, 1, 2]) ids.push((await say(bob, `${n}`)).id);
  await follow(alice, bob);
  await server.db.transaction((tx) =>
    tx.query
      .insertInto("feed_horizons")
      .values({ account_id: alice.id, post_id: server.ids.next() })
      .execute(),
  );
  for (const n of [3, 4]) ids.push((await say(bob, `${n}`)).id);

  expect(await home(alice, { maxId: ids[4], limit: 2 })).toEqual(["3", "2"]);
  expect(await home(alice, { sinceId: ids[0], limit: 2 })).toEqual(["4", "3"]);
  expect(await home(alice, { minId: ids[0], limit: 2 })).toEqual(["2", "1"]);
  const pages = [];
  for await (const page of alice.masto.v1.timelines.home.list({ limit: 2 }))
    pages.push(texts(page));
  expect(pages).toEqual([["4", "3"], ["2", "1"], ["0"]]);
});

test("local, federated, hashtag, followed hashtag and list timelines", async () => {
  const { a, b, alice, bob } = await twoServers();
  const dave = await a.user("dave");
  const { v1 } = alice.masto;
  await v1.tags.$select("Bread").follow();
  await say(dave, "Local #bread #rye");
  await say(dave, "Unfollowed");
  await say(bob, "Remote #bread");
  await settle(a, b);

  expect(texts(await v1.timelines.public.list({ local: true }))).toEqual([
    "Unfollowed",
    "Local #bread #rye",
  ]);
  expect(texts(await v1.timelines.public.list({ remote: true }))).toEqual(["Remote #bread"]);
  expect(await v1.timelines.tag.$select("BREAD").list()).toHaveLength(2);
  expect(
    texts((await alice.request("GET", "/api/v1/timelines/tag/bread?none[]=rye")).body),
  ).toEqual(["Remote #bread"]);
  expect(await v1.followedTags.list()).toMatchObject([{ name: "bread", following: true }]);
  expect(await home(alice)).toEqual(["Remote #bread", "Local #bread #rye"]);
  await v1.tags.$select("bread").unfollow();

  const { id } = await v1.lists.create({ title: "Far", exclusive: true });
  await expect(
    v1.lists.$select(id).accounts.create({ accountIds: [dave.id] }),
  ).rejects.toMatchObject({ statusCode: 422 });
  await v1.lists.$select(id).accounts.create({ accountIds: [await alice.idOf(bob)] });
  expect(texts(await v1.timelines.list.$select(id).list())).toEqual(["Remote #bread"]);
  expect(await home(alice)).toEqual([]);
  expect((await dave.request("GET", `/api/v1/timelines/list/${id}`)).status).toBe(404);
  await v1.lists.$select(id).remove();
  expect(await home(alice)).toEqual(["Remote #bread"]);

  await dave.masto.v1.featuredTags.create({ name: "rye" });
  expect(await v1.accounts.$select(dave.id).featuredTags.list()).toMatchObject([{ name: "rye" }]);
});

test("conversations, markers and filters", async () => {
  const { a, b, alice, bob } = await twoServers();
  const { v1, v2 } = alice.masto;
  const first = await say(bob, `@${alice.handle} psst`, { visibility: "direct" });
  await settle(a, b);
  const [conversation] = await v1.conversations.list();
  expect(conversation).toMatchObject({ unread: true, accounts: [{ acct: bob.handle }] });
  expect(await v1.conversations.$select(conversation.id).read()).toMatchObject({ unread: false });
  await say(alice, `@${bob.handle} yes?`, {
    visibility: "direct",
    in_reply_to_id: (await copyOf(alice, first)).id,
  });
  await settle(a, b);
  expect(await bob.masto.v1.conversations.list()).toMatchObject([
    { lastStatus: { content: expect.stringContaining("yes?") } },
  ]);
  await v1.conversations.$select(conversation.id).remove();
  expect(await v1.conversations.list()).toEqual([]);

  const keywordsAttributes = [{ keyword: "cat", wholeWord: true }];
  const filter = await v2.filters.create({
    title: "Pets",
    context: ["home"],
    filterAction: "hide",
    keywordsAttributes,
  });
  for (const text of ["A Cat.", "A category"]) await say(bob, text);
  await settle(a, b);
  const [category, cat] = await v1.timelines.home.list();
  expect(category.filtered).toEqual([]);
  expect(cat.filtered).toMatchObject([{ filter: { title: "Pets", filterAction: "hide" } }]);
  await v2.filters.$select(filter.id).remove();
  expect(await v1.statuses.$select(cat.id).fetch()).toMatchObject({ filtered: [] });

  await v1.markers.create({ home: { lastReadId: cat.id } });
  expect(await v1.markers.fetch({ timeline: ["home"] })).toMatchObject({
    home: { lastReadId: cat.id },
  });
  expect(
    (await alice.request("POST", "/api/v2/filters", { title: "x", context: ["nowhere"] })).body
      .error,
  ).toContain("context");
});

test("a page of any list takes as many statements for twelve items as for two", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const list = await server.timelines.lists.create(alice.id, { title: "All" });
  const paths =
    `timelines/home timelines/public timelines/tag/x timelines/list/${list.id} notifications conversations favourites bookmarks accounts/${alice.id}/followers lists/${list.id}/accounts`.split(
      " ",
    );
  // The most that it can take is with nothing cached.
  const recall = vi.spyOn(CachedView.prototype, "recall");
  onTestFinished(() => recall.mockRestore());
  recall.mockImplementation(
    async ({ load }, keys) => new Map(keys.length > 0 ? await load(server.db, keys) : []),
  );
  const counts = [];
  for (const [from, to] of [
    [0, 2],
    [2, 12],
  ]) {
    for (let n = from; n < to; n++) {
      const other = await server.user(`user${n}`);
      await follow(alice, other);
      await follow(other, alice);
      await server.timelines.lists.add(alice.id, list.id, [other.id]);
      const { id } = await say(other, "@alice #x");
      await say(other, "@alice psst", { visibility: "direct" });
      for (const act of ["favourite", "bookmark", "boost"]) await server.posts[act](alice.id, id);
    }
    await settle(server);
    const count = {};
    for (const path of paths) {
      const read = async () =>
        expect(
          idsOf((await alice.request("GET", `/api/v1/${path}`)).body).length,
        ).toBeGreaterThanOrEqual(to);

      count[path] = await countStatements(server.db, read);
    }
    counts.push(count);
  }
  expect(counts[1]).toEqual(counts[0]);
});
