import { expect, test } from "vitest";
import { HOUR } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { image } from "../../support/images.js";
import { countStatements } from "../../support/platform.js";
import { follow, startServer } from "../../support/server.js";
import { idsOf, say } from "./support.js";

test("a post is written, edited, read back and deleted for a redraft", async () => {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  const photo = await server.media.upload(alice.id, { file: await image() });
  const typed = "Hi @bob, <b> & #Tea\n\nhttps://example.org/a";
  const { app } = await server.auth.apps.register({
    name: "Teapot",
    redirectUris: ["tea://in"],
    scopes: "write",
  });
  const token = await server.auth.tokens.create({
    accountId: alice.id,
    appId: app.id,
    scopes: "write",
  });
  const form = new URLSearchParams({
    status: typed,
    spoiler_text: "a < b",
    language: "de",
    "media_ids[]": photo.id,
    scheduled_at: "",
    in_reply_to_id: "",
    "poll[expires_in]": "300",
  });
  const create = async () => {
    const headers = { authorization: `Bearer ${token}`, "idempotency-key": "once" };
    return (await server.request("POST", "/api/v1/statuses", form, headers)).body;
  };

  const [post, repeat] = await Promise.all([create(), create()]);
  expect(repeat.id).toBe(post.id);
  expect(post).toMatchObject({
    url: `${alice.url}/${post.id}`,
    spoiler_text: "a < b",
    sensitive: true,
    language: "de",
    application: { name: "Teapot", website: null },
    mentions: [{ id: bob.id, acct: "bob" }],
    tags: [{ name: "tea", url: `${server.url}/tags/tea` }],
    media_attachments: [{ id: photo.id }],
    account: { statuses_count: 1 },
    poll: null,
  });
  for (const part of ["&lt;b&gt; &amp;", 'class="mention hashtag"', 'class="u-url mention"']) {
    expect(post.content).toContain(part);
  }

  const own = alice.masto.v1.statuses.$select(post.id);
  const mediaAttributes = [{ id: photo.id, description: "A pot" }];
  clock.advance(1000);
  expect(
    await own.update({ status: "Coffee", mediaIds: [photo.id], mediaAttributes }),
  ).toMatchObject({
    content: "<p>Coffee</p>",
    spoilerText: "",
    editedAt: new Date(clock.now()).toISOString(),
    application: { name: "Teapot" },
    tags: [],
    mediaAttachments: mediaAttributes,
  });
  await own.update({ status: "Coffee" });
  expect(await bob.masto.v1.statuses.$select(post.id).history.list()).toMatchObject([
    {
      content: post.content,
      createdAt: post.created_at,
      mediaAttachments: [{ description: null }],
    },
    { content: "<p>Coffee</p>", account: { id: alice.id } },
  ]);
  expect(await own.source.fetch()).toEqual({ id: post.id, text: "Coffee", spoilerText: "" });
  for (const [method, path] of [
    ["PUT", ""],
    ["DELETE", ""],
    ["GET", "/source"],
  ]) {
    const body = method === "PUT" ? { status: "Mine" } : undefined;
    expect((await bob.request(method, `/api/v1/statuses/${post.id}${path}`, body)).status).toBe(
      404,
    );
  }

  expect(await own.remove()).toMatchObject({
    text: "Coffee",
    mediaAttachments: [{ id: photo.id }],
  });
  await expect(own.fetch()).rejects.toMatchObject({ statusCode: 404 });
  const redraft = await create();
  expect(redraft).toMatchObject({
    media_attachments: [{ id: photo.id }],
    account: { statuses_count: 1 },
  });
  clock.advance(HOUR);
  form.delete("media_ids[]");
  expect((await create()).id).not.toBe(redraft.id);
});

test("bad input is refused by the name of its field, and makes no post", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const poll = (more: object) => ({ poll: { options: ["a", "b"], expires_in: 600, ...more } });
  const cases: [object, string][] = [
    [{ status: " " }, "status"],
    [{ status: "x".repeat(501) }, "status"],
    [{ status: "x".repeat(300), spoiler_text: "x".repeat(201) }, "status"],
    [{ status: ["x"] }, "status"],
    [{ visibility: "secret" }, "visibility"],
    [{ language: "english!" }, "language"],
    [{ in_reply_to_id: "x" }, "in_reply_to_id"],
    [{ media_ids: ["1"] }, "media_ids"],
    [{ scheduled_at: "tomorrow" }, "scheduled_at"],
    [{ quoted_status_id: "x" }, "quoted_status_id"],
    [{ poll: "yes" }, "poll"],
    [poll({ options: ["a"] }), "poll[options]"],
    [poll({ options: ["a", "a "] }), "poll[options]"],
    [poll({ expires_in: 10 }), "poll[expires_in]"],
    [poll({ expires_in: undefined }), "poll[expires_in]"],
  ];
  for (const [params, field] of cases) {
    const { status, body } = await alice.request("POST", "/api/v1/statuses", {
      status: "x",
      ...params,
    });
    expect([status, body.error]).toEqual([422, expect.stringContaining(field)]);
  }
  const orphan = { status: "x", in_reply_to_id: "1" };
  expect((await alice.request("POST", "/api/v1/statuses", orphan)).status).toBe(404);
  expect((await server.accounts.get(alice.id)).postsCount).toBe(0);

  // A link counts as 23, and a family as one.
  await say(alice, `${"👨‍👩‍👧".repeat(476)} https://example.org/${"x".repeat(200)}`);
});

test("reactions can be repeated and taken back, and show in lists", async () => {
  const server = await startServer();
  const [alice, bob, carol] = [
    await server.user("alice"),
    await server.user("bob"),
    await server.user("carol"),
  ];
  const post = await say(alice, "Hello");
  const [byAlice, byBob, byCarol] = [alice, bob, carol].map(({ masto }) =>
    masto.v1.statuses.$select(post.id),
  );

  await Promise.all([byBob.favourite(), byBob.favourite(), byCarol.favourite()]);
  const [boost, again] = await Promise.all([byBob.reblog(), byBob.reblog()]);
  expect(again.id).toBe(boost.id);
  expect(boost).toMatchObject({
    reblogged: true,
    reblog: { id: post.id, reblogsCount: 1, favouritesCount: 2 },
  });
  await byCarol.reblog({ visibility: "private" });
  expect(idsOf(await byAlice.rebloggedBy.list())).toEqual([bob.id]);
  expect(await bob.masto.v1.statuses.$select(boost.id).bookmark()).toMatchObject({
    id: post.id,
    bookmarked: true,
  });
  expect(await byBob.mute()).toMatchObject({ muted: true });
  expect(await say(bob, "Hm", { in_reply_to_id: boost.id })).toMatchObject({
    muted: true,
    in_reply_to_id: post.id,
  });
  expect(idsOf(await bob.masto.v1.favourites.list())).toEqual([post.id]);
  expect(idsOf(await bob.masto.v1.bookmarks.list())).toEqual([post.id]);
  await server.relationships.mute(alice.id, carol.id);
  expect(idsOf(await byAlice.favouritedBy.list())).toEqual([bob.id]);

  // Being blocked hides the post, and still lets what was done to it be undone.
  await server.relationships.block(alice.id, carol.id);
  await expect(byCarol.bookmark()).rejects.toMatchObject({ statusCode: 404 });
  await byCarol.unfavourite();
  await byCarol.unreblog();
  for (const undo of ["unfavourite", "unreblog", "unbookmark", "unmute"] as const) {
    await byBob[undo]();
    await byBob[undo]();
  }
  expect(await byBob.fetch()).toMatchObject({
    favourited: false,
    reblogged: false,
    bookmarked: false,
    muted: false,
    favouritesCount: 0,
    reblogsCount: 0,
    repliesCount: 1,
  });

  await follow(bob, alice);
  const secret = await say(alice, "Hush", { visibility: "private" });
  expect((await bob.request("POST", `/api/v1/statuses/${secret.id}/reblog`)).status).toBe(403);
  expect(await alice.masto.v1.statuses.$select(secret.id).reblog()).toMatchObject({
    visibility: "private",
  });
  const asked = [secret.id, "nonsense", post.id].map((id) => `id[]=${id}`).join("&");
  expect(idsOf((await bob.request("GET", `/api/v1/statuses?${asked}`)).body)).toEqual([
    secret.id,
    post.id,
  ]);
  expect(idsOf((await server.request("GET", `/api/v1/statuses?${asked}`)).body)).toEqual([post.id]);
});

test("a thread reads depth first, without what the viewer may not see", async () => {
  const server = await startServer();
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  const root = await say(alice, "Root");
  const first = await say(bob, "First", { in_reply_to_id: root.id });
  const second = await say(alice, "Second", { in_reply_to_id: root.id });
  const hidden = await say(alice, "Hidden", { in_reply_to_id: first.id, visibility: "private" });
  const deep = await say(alice, "Deep", { in_reply_to_id: hidden.id });
  const context = (user: typeof alice, { id }: { id: string }) =>
    user.masto.v1.statuses.$select(id).context.fetch();

  expect(idsOf((await context(alice, root)).descendants)).toEqual(
    idsOf([first, hidden, deep, second]),
  );
  expect(idsOf((await context(bob, deep)).ancestors)).toEqual(idsOf([root, first]));
  await server.relationships.block(alice.id, bob.id);
  expect(idsOf((await context(alice, root)).descendants)).toEqual(idsOf([hidden, deep, second]));
});

test("a profile's posts are filtered and paged, in as many statements for many as for few", async () => {
  const server = await startServer();
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  const photo = await server.media.upload(alice.id, { file: await image() });
  const theirs = await say(bob, "Theirs");
  const tagged = await say(alice, "#Tea");
  const picture = await say(alice, "", { media_ids: [photo.id], in_reply_to_id: tagged.id });
  const reply = await say(alice, "@bob Yes", { in_reply_to_id: theirs.id });
  const boost = await server.posts.boost(alice.id, theirs.id);
  const direct = await say(alice, "Note to self", { visibility: "direct" });
  const list = async (params: object) =>
    idsOf(await bob.masto.v1.accounts.$select(alice.id).statuses.list(params));

  expect(await list({ excludeReplies: true })).toEqual(idsOf([boost, picture, tagged]));
  expect(await list({ excludeReblogs: true })).toEqual(idsOf([reply, picture, tagged]));
  expect(await list({ onlyMedia: true })).toEqual([picture.id]);
  expect(await list({ tagged: "TEA" })).toEqual([tagged.id]);
  expect(await list({ minId: tagged.id, limit: 1 })).toEqual([picture.id]);
  const pages = [];
  for await (const page of bob.masto.v1.accounts.$select(alice.id).statuses.list({ limit: 3 }))
    pages.push(idsOf(page));
  expect(pages).toEqual([idsOf([boost, reply, picture]), [tagged.id]]);

  const pin = async ({ id }: { id: string }) =>
    (await alice.request("POST", `/api/v1/statuses/${id}/pin`)).status;
  expect([await pin(theirs), await pin(direct), await pin(reply), await pin(tagged)]).toEqual([
    422, 422, 200, 200,
  ]);
  expect(await list({ pinned: true })).toEqual(idsOf([tagged, reply]));

  const paths = [
    `v1/accounts/${bob.id}/statuses`,
    `v1/statuses/${theirs.id}/context`,
    `v1/statuses/${theirs.id}/favourited_by`,
    `v1/statuses/${theirs.id}/reblogged_by`,
    "v1/favourites",
    "v1/bookmarks",
    "v1/accounts/search?q=fan",
    "v2/search?q=fan",
  ];
  const pinned = [];
  const costs = [];
  for (const names of [["fan1"], ["fan2", "fan3", "fan4"]]) {
    for (const name of names) {
      const fan = await server.user(name);
      const { id } = await say(fan, `@alice #${name} fan`, { in_reply_to_id: theirs.id });
      for (const act of ["favourite", "boost", "bookmark"] as const) {
        await server.posts[act](fan.id, theirs.id);
        await server.posts[act](bob.id, id);
      }
      pinned.push(await pin(await say(alice, name)));
    }
    const cost: Record<string, number> = {};
    for (const path of paths) {
      cost[path] = await countStatements(server.db, async () => {
        expect((await bob.request("GET", `/api/${path}`)).text).toContain(names[0]);
      });
    }
    costs.push(cost);
  }
  expect(costs[1]).toEqual(costs[0]);
  expect(pinned).toEqual([200, 200, 200, 422]);
});
