import { setTimeout } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { DAY } from "../../../src/base/clock.js";
import {
  announced,
  archiveFiles,
  collection,
  created,
  FOLLOWERS,
  oldPost,
  tarOf,
  unzip,
  zipOf,
} from "../../support/archives.js";
import { createManualClock } from "../../support/clock.js";
import { image } from "../../support/images.js";
import { PUBLIC } from "../../support/peer.js";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";
import { say, twoServers } from "../posts/support.js";
import { finished, IMPORTS, importArchive, postsOf, sendArchive, storedParts } from "./support.js";

const PICTURE = "media_attachments/files/000/001/original/a.png";
const png = async () => Buffer.from(await (await image(40, 30)).arrayBuffer());
const attached = (url: string, more = {}) => ({
  attachment: [{ type: "Document", mediaType: "image/png", url, ...more }],
});

async function download(user: TestUser) {
  const response = await fetch(`${user.features.config.origin}/api/kith/v1/exports/archive.zip`, {
    headers: { authorization: `Bearer ${user.token}` },
  });
  return Buffer.from(await response.arrayBuffer());
}

async function fullArchive(theirs: string, local: TestUser) {
  const mention = (href: string) => [{ type: "Mention", href, name: "@carol" }];
  const namesake = "https://old.test/users/carol";
  const items = [
    // Before its parent.
    created(2, { inReplyTo: oldPost(1), to: [FOLLOWERS], cc: [PUBLIC] }),
    created(1, {
      summary: "Bread & <b>",
      sensitive: true,
      content: '<p><a href="https://old.test/tags/Rye" rel="tag">#<span>Rye</span></a> :loaf:</p>',
      contentMap: { de: "" },
      updated: "2020-02-01T00:00:00Z",
      tag: [
        { type: "Hashtag", name: "#rye" },
        { type: "Emoji", name: ":loaf:", icon: { url: "https://old.test/loaf.png" } },
        ...mention(local.uri),
      ],
      ...attached(`/bucket/${PICTURE}`, { name: "é".repeat(2000), focalPoint: [0.5, -0.25] }),
    }),
    created(3, { to: [FOLLOWERS], cc: [local.uri], tag: mention(local.uri) }),
    created(4, {
      to: [namesake, local.uri],
      cc: [],
      tag: mention(namesake),
      content: "@carol psst",
    }),
    created(5, {
      type: "Question",
      endTime: "2999-01-01T00:00:00Z",
      votersCount: 7,
      oneOf: [3, 4].map((totalItems) => ({ name: `No. ${totalItems}`, replies: { totalItems } })),
    }),
    created(6, { quote: oldPost(5) }),
    created(7, { quote: theirs, inReplyTo: theirs }),
    announced(8, theirs),
    announced(9, oldPost(5)),
  ];
  const files = {
    [PICTURE]: await png(),
    "avatar.png": await png(),
    "likes.json": collection([theirs, oldPost(1)]),
    "bookmarks.json": collection([theirs]),
  };
  return archiveFiles(items, files, {
    name: "Alice of Old",
    summary: '<p>With <a href="https://old.test/x">old.test/x</a></p>',
    attachment: [{ type: "PropertyValue", name: "Bakes", value: "Rye &amp; spelt" }],
    icon: { type: "Image", url: "avatar.png" },
    manuallyApprovesFollowers: true,
  });
}

test("an archive comes in whole, once, and nobody is sent or told anything", async () => {
  const { a, b, alice, bob } = await twoServers();
  const [carol, dave] = [await a.user("carol"), await a.user("dave")];
  await follow(bob, alice);
  await follow(carol, alice);
  await a.timelines.tags.follow(carol.id, "rye");
  await a.accounts.update(alice.id, { displayName: "Alice" });
  const theirs = await say(bob, "Elsewhere");
  const own = await say(alice, "Written here");
  await settle(a, b);
  const traces = async () => ({
    sent: await a.db.query.selectFrom("outgoing").select("id").execute(),
    told: await a.db.query.selectFrom("notifications").select("id").execute(),
    toldThere: await b.db.query.selectFrom("notifications").select("id").execute(),
    conversations: await a.db.query.selectFrom("conversations").select("id").execute(),
  });
  const before = await traces();
  const published = vi.spyOn(a.events, "publish");
  const file = await zipOf(await fullArchive(theirs.uri, dave));

  const dry = await importArchive(alice, file, "&dry_run=true");
  expect(dry.counts).toEqual({ would_add: 15, would_update: 1, unchanged: 1 });
  expect(await postsOf(alice)).toHaveLength(1);
  expect(await a.accounts.get(alice.id)).toMatchObject({ locked: false, avatarUrl: null });
  await alice.request("POST", `${IMPORTS}/${dry.id}/apply`);
  expect((await finished(alice, dry.id)).counts).toEqual({ added: 15, updated: 1, unchanged: 1 });
  expect(await storedParts(alice)).toEqual([]);

  const posts = await postsOf(alice);
  const [first, reply, followers, direct, poll, quote, answer, boost, selfBoost, newest] = posts;
  expect(newest.id).toBe(own.id);
  expect(first).toMatchObject({
    created_at: "2020-01-01T00:01:00.000Z",
    edited_at: "2020-02-01T00:00:00.000Z",
    spoiler_text: "Bread & <b>",
    sensitive: true,
    language: "de",
    favourited: true,
    replies_count: 1,
    tags: [{ name: "rye" }],
    emojis: [{ shortcode: "loaf" }],
    mentions: [{ id: dave.id }],
    media_attachments: [{ description: "é".repeat(2000), meta: { focus: { x: 0.5, y: -0.25 } } }],
  });
  expect(first.content).toContain(`${a.url}/tags/Rye`);
  expect((await fetch(first.media_attachments[0].url)).status).toBe(200);
  expect(reply).toMatchObject({ in_reply_to_id: first.id, visibility: "unlisted" });
  expect([followers.visibility, direct.visibility]).toEqual(["private", "direct"]);
  expect(poll.poll).toMatchObject({ expired: true, votes_count: 7, voters_count: 7 });
  expect(quote.quote).toMatchObject({ state: "accepted", quoted_status: { id: poll.id } });
  expect(answer.quote).toBeNull();
  expect(answer.content).toContain(`<p>RE: <a href="${theirs.uri}"`);
  expect(boost.reblog).toMatchObject({ uri: theirs.uri, favourited: true, bookmarked: true });
  expect(selfBoost).toMatchObject({
    created_at: "2020-01-01T00:09:00.000Z",
    reblog: { id: poll.id },
  });
  expect(await a.accounts.get(alice.id)).toMatchObject({
    displayName: "Alice",
    locked: true,
    avatarUrl: expect.stringContaining("/media/"),
    fields: [{ name: "Bakes", value: "Rye &amp; spelt" }],
  });

  const status = async (user: TestUser, { id }: { id: string }) =>
    (await user.request("GET", `/api/v1/statuses/${id}`)).status;
  expect([await status(carol, followers), await status(carol, direct)]).toEqual([200, 404]);
  expect([await status(dave, followers), await status(dave, direct)]).toEqual([404, 404]);
  await expect(b.posts.resolve(bob.id, direct.uri)).rejects.toThrow();
  expect((await b.posts.resolve(bob.id, first.uri)).spoiler).toBe("Bread & <b>");

  // Following again, and reading past a feed's end, both go back to the author's posts.
  await a.db.transaction(({ query }) =>
    query.insertInto("feed_horizons").values({ account_id: carol.id, post_id: own.id }).execute(),
  );
  const home = (await carol.request("GET", "/api/v1/timelines/home")).body;
  expect(home.map(({ id }) => id)).toEqual([own.id]);
  await settle(a, b);
  expect(await traces()).toEqual(before);
  expect(published.mock.calls.filter(([, topic]) => /post|notif/.test(topic))).toEqual([]);

  await alice.request("DELETE", `/api/v1/statuses/${direct.id}`);
  const again = await importArchive(alice, file);
  expect(again.counts).toEqual({ unchanged: 17 });
  expect(again.rows).toContainEqual(
    expect.objectContaining({ kind: "post", address: oldPost(4), reason: "It was deleted here" }),
  );
  expect(await postsOf(alice)).toHaveLength(posts.length - 1);

  const undo = async (verb: string) =>
    (await alice.request("POST", `/api/v1/statuses/${boost.reblog.id}/${verb}`)).body;
  await undo("unreblog");
  expect(await undo("unfavourite")).toMatchObject({ favourited: false, reblogged: false });
  const edit = await alice.request("PUT", `/api/v1/statuses/${reply.id}`, { status: "Anew" });
  expect(edit.body).toMatchObject({ content: "<p>Anew</p>", created_at: reply.created_at });
  await alice.request("PUT", `/api/v1/statuses/${followers.id}`, { status: "@dave mended" });
  expect(await status(dave, followers)).toBe(404);
});

test("an export holds no secret, and goes to another Kith and back without a post twice", async () => {
  const { a, b, alice, bob } = await twoServers();
  const theirs = await say(bob, "Elsewhere");
  const secret = await say(bob, `@${alice.handle} between us`, { visibility: "direct" });
  await settle(b, a);
  await a.posts.bookmark(alice.id, (await a.posts.resolve(alice.id, secret.uri)).id);
  const old = await tarOf(await fullArchive(theirs.uri, alice));
  await a.posts.pin(alice.id, (await say(alice, "Written <here> & now")).id);
  // An import dates nothing within the last second.
  await Promise.all([importArchive(alice, old), setTimeout(1000)]);

  const bytes = await download(alice);
  const files = await unzip(bytes);
  expect(
    Object.keys(files)
      .filter((name) => !name.startsWith("media_attachments/"))
      .sort(),
  ).toEqual([
    "actor.json",
    "avatar.png",
    "bookmarks.json",
    "featured.json",
    "likes.json",
    "outbox.json",
  ]);
  expect(Object.values(files).join()).not.toMatch(/PRIVATE KEY|secretKey|between us/);
  expect(JSON.parse(String(files["outbox.json"])).totalItems).toBe(10);
  expect(Object.keys((await importArchive(alice, new Blob([bytes]))).counts)).toEqual([
    "unchanged",
  ]);

  const twin = await b.user("twin");
  const moved = await importArchive(twin, new Blob([bytes]));
  expect(moved.rows.filter(({ outcome }) => outcome !== "added")).toMatchObject([
    { address: "settings", outcome: "updated" },
    { kind: "bookmark", address: secret.uri, outcome: "failed" },
  ]);
  const essence = async (user: TestUser) =>
    (await postsOf(user)).map((post) => [
      post.content.replace(/<a .*?<\/a>/g, ""),
      [post.created_at, post.edited_at, post.visibility, post.spoiler_text, post.language],
      [
        post.pinned,
        post.favourited,
        post.replies_count,
        post.quote?.state,
        post.reblog?.created_at,
      ],
      [post.poll?.options, post.media_attachments.map(({ description }) => description)],
    ]);
  expect(await essence(twin)).toEqual(await essence(alice));
  for (const [user, file] of [
    [twin, old],
    [alice, new Blob([await download(twin)])],
  ] as const) {
    const { rows } = await importArchive(user, file);
    expect(rows.filter(({ outcome }) => outcome === "added")).toEqual([]);
  }
});

test("items that fail say why, and are retried from the stored file until that expires", async () => {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const alice = await server.user("alice");
  await server.cleanup.update(alice.id, { enabled: true });
  const [gone, bad] = ["media_attachments/gone.png", "media_attachments/bad.png"];
  const items = [
    created(1, attached(PICTURE)),
    created(2, attached(gone)),
    created(3, attached(bad)),
    created(4, attached(PICTURE)),
    created(5, attached("../../kith.db")),
    created(6, { attributedTo: "https://old.test/users/eve" }),
    created(7, { published: "soon" }),
    created(8, { localOnly: true }),
    null,
  ];
  const more = { [PICTURE]: await png(), [bad]: "text", "likes.json": '{"orderedItems":[7,"ht' };
  const file = await zipOf(archiveFiles(items, more));
  const { id, rows } = await importArchive(alice, file);
  expect(rows[1].reason).toContain("You have posts deleted after 14 days");

  await server.cleanup.update(alice.id, { enabled: false });
  await alice.request("POST", `${IMPORTS}/${id}/retry`);
  expect(
    (await finished(alice, id)).rows.slice(1).map((row) => `${row.outcome}: ${row.reason}`),
  ).toEqual([
    "added: null",
    `added: The archive lacks ${gone}`,
    expect.stringContaining(`failed: ${bad}: file must be one of these types`),
    `failed: ${PICTURE} belongs to another item of the archive`,
    'failed: The path "../../kith.db" leaves the archive',
    "failed: It is by someone other than the archive's owner",
    "failed: It has no date that can be read",
    expect.stringContaining("failed: It was for its old server alone"),
    expect.stringContaining("not a post or a boost"),
    "failed: It does not name a post by an HTTP URL",
    "failed: likes.json is cut short",
  ]);
  const [part] = await storedParts(alice);
  expect((await server.request("GET", `/media/${part}`)).status).toBe(404);
  await clock.advance(8 * DAY);
  await settle(server);
  expect(await storedParts(alice)).toEqual([]);
  await alice.request("POST", `${IMPORTS}/${id}/retry`);
  expect((await finished(alice, id)).rows[3].reason).toContain("no longer stored");

  expect((await sendArchive(alice, file)).status).toBe(200);
  expect((await sendArchive(alice, file)).status).toBe(409);
  await server.accounts.delete(alice.id);
  await settle(server);
  expect(await storedParts(alice)).toEqual([]);
});

test("a later archive brings the file that an earlier lacked, and an export names a file that is lost", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const items = [created(1, attached(PICTURE))];
  await importArchive(alice, await zipOf(archiveFiles(items)));
  const whole = await zipOf(archiveFiles(items, { [PICTURE]: await png() }));
  const outcome = async () =>
    (await importArchive(alice, whole)).rows.find(({ kind }) => kind === "post").outcome;
  expect([await outcome(), await outcome()]).toEqual(["updated", "unchanged"]);
  const [post] = await postsOf(alice);
  expect(post).toMatchObject({ edited_at: null, media_attachments: [{ type: "image" }] });

  const key = post.media_attachments[0].url.split("/media/")[1];
  await server.media.storage.delete(key);
  const files = await unzip(await download(alice));
  expect(Object.keys(files).filter((name) => name.startsWith("media_"))).toEqual([]);
  expect(String(files["missing-files.txt"])).toMatch(/^media_attachments\/.+png$/m);
});

test("an import that is stopped keeps what it has done, and a retry does the rest", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const items = Array.from({ length: 120 }, (_, n) => created(n));
  const { id } = (await sendArchive(alice, await zipOf(archiveFiles(items)))).body;
  while ((await server.imports.get(alice.id, id)).processed === 0) await server.imports.advance(id);
  await alice.request("POST", `${IMPORTS}/${id}/stop`);
  const { counts } = await finished(alice, id);
  expect(counts.failed).toBeGreaterThan(0);
  expect((await alice.request("GET", `/api/v1/accounts/${alice.id}`)).body.statuses_count).toBe(
    counts.added,
  );
  await alice.request("POST", `${IMPORTS}/${id}/retry`);
  expect((await finished(alice, id)).counts).toEqual({ added: 120, unchanged: 1 });
});
