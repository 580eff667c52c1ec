import { describe, expect, test } from "vitest";
import { DAY } from "../../../src/base/clock.js";
import { createVisitor } from "../../http/pages/support.js";
import { settle } from "../../support/server.js";
import { BOTH_WAYS, DIRECT, LIMITED, lossesOf, PRIVATE, setUp, UNLISTED } from "./support.js";

/** As a server from before 2017 has them. */
const counted = (id: number) => ({ id: String(id), created_at: new Date(Date.UTC(2016, 10, id)) });

describe.each(BOTH_WAYS)("from %s to %s", (version, dialect) => {
  test("each post is shown to those who could see it, and to nobody else", async () => {
    const it = await setUp(version, dialect);
    const [alice, fan, named, foe, other] = [
      await it.member("alice"),
      await it.member("fan"),
      await it.member("named"),
      await it.member("foe"),
      await it.member("other", it.timedId()),
    ];
    const [rita, stranger] = [await it.remote("rita"), await it.remote("stranger", it.timedId())];
    for (const follower of [fan, rita]) await it.between("follows", follower, alice);
    await it.between("follows", fan, rita);
    await it.between("blocks", alice, foe);
    const posts = {
      open: await it.post(alice, "open", counted(1)),
      followers: await it.post(alice, "followers", { ...counted(2), visibility: PRIVATE }),
      direct: await it.post(alice, "@named direct", { ...counted(3), visibility: DIRECT }),
      silent: await it.post(alice, "silent", { visibility: DIRECT }),
      theirs: await it.post(rita, "<p>theirs</p>", { visibility: PRIVATE }),
      circle: await it.post(rita, "<p>circle</p>", { visibility: LIMITED }),
      deleted: await it.post(alice, "deleted", { deleted_at: new Date() }),
    };
    await it.mark("mentions", named, posts.direct);
    for (const [who, what] of [
      [named, posts.silent],
      [stranger, posts.silent],
      [other, posts.circle],
    ])
      await it.mark("mentions", who, what, { silent: true });
    const server = await it.adopted();

    const shown = async (read, all = Object.entries(posts)) => {
      const answers = await Promise.all(all.map(([, post]) => read(post)));
      return all
        .filter((_, at) => answers[at].status === 200)
        .map(([name]) => name)
        .join(" ");
    };
    const toMember = (who) => shown(({ id }) => server.as(who).request("GET", `v1/statuses/${id}`));
    expect(await Promise.all([alice, fan, named, foe, other].map(toMember))).toEqual([
      "open followers direct silent",
      "open followers theirs",
      "open direct silent",
      "",
      "open circle",
    ]);
    const own = Object.entries(posts).filter(([, { uri }]) => uri.startsWith(it.origin));
    for (const end of ["", "/activity"]) {
      expect(await shown(({ uri }) => rita.get(uri + end), own)).toBe("open followers");
      expect(await shown(({ uri }) => stranger.get(uri + end), own)).toBe("open silent");
      expect(await shown(({ uri }) => server.request("GET", uri + end), own)).toBe("open");
    }
    expect(await shown(({ id }) => createVisitor(server).get(`/@alice/${id}`), own)).toBe("open");
    expect((await stranger.get(posts.silent.uri)).text).not.toContain(named.uri);
    expect((await server.document(`${alice.uri}/outbox?page=true`)).orderedItems).toMatchObject([
      { type: "Create", object: { id: posts.open.uri } },
    ]);
    expect(await server.as(fan).ids("v1/timelines/home")).toEqual([posts.theirs.id, "2", "1"]);
    expect(await server.as(fan).ids("v1/timelines/home?max_id=2")).toEqual(["1"]);
  });

  test("old posts can be answered, liked, edited and deleted, from both sides", async () => {
    const it = await setUp(version, dialect);
    const { peer } = it;
    const alice = await it.member("alice", it.timedId());
    const rita = await it.remote("rita");
    await it.between("follows", rita, alice);
    await it.between("follows", alice, rita);
    const post = await it.post(alice, `Hello @rita@${peer.host} #Tea`, {
      ...counted(9),
      edited_at: new Date(),
      application_id: it.app,
      language: "en",
    });
    await it.mark("mentions", rita, post);
    await it.add("statuses_tags", {
      status_id: post.id,
      tag_id: await it.add("tags", { name: "tea", display_name: "Tea" }),
    });
    for (const text of ["Helo", "Hello"])
      await it.add("status_edits", { status_id: post.id, text });
    // A server's clock can make a reply older than what it answers.
    const reply = (id: number) =>
      it.post(rita, "<p>Hi<script>alert(1)</script></p>", {
        ...counted(id),
        in_reply_to_id: post.id,
        in_reply_to_account_id: alice.id,
      });
    const theirs = await reply(8);
    for (const id of [10, 100]) await reply(id);
    await it.mark("favourites", rita, post);
    const like = await it.mark("favourites", alice, theirs);
    await it.mark("bookmarks", alice, theirs);
    await it.mark("status_pins", alice, post);
    const boosted = await it.post(rita, "", { reblog_of_id: post.id });
    const boost = await it.post(alice, "", { reblog_of_id: theirs.id, visibility: UNLISTED });
    const server = await it.adopted();
    const { get, ids, request } = server.as(alice);

    expect(await get("v1/statuses/9")).toMatchObject({
      uri: post.uri,
      url: `${it.origin}/@alice/9`,
      created_at: "2016-11-09T00:00:00.000Z",
      application: { name: "Phone" },
      mentions: [{ id: rita.id }],
      tags: [{ name: expect.stringMatching(/^tea$/i) }],
      pinned: true,
      replies_count: 3,
      reblogs_count: 1,
      favourites_count: 1,
    });
    expect((await get("v1/statuses/9/history")).map(({ content }) => content.slice(0, 8))).toEqual([
      "<p>Helo<",
      "<p>Hello",
    ]);
    expect(
      (await get("v1/statuses/9/context")).descendants.map(({ id, content }) => id + content),
    ).toEqual(["8<p>Hi</p>", "10<p>Hi</p>", "100<p>Hi</p>"]);
    expect([
      await ids("v1/favourites"),
      await ids("v1/bookmarks"),
      await ids("v1/timelines/tag/tea"),
    ]).toEqual([["8"], ["8"], ["9"]]);
    expect((await get("v2/search?q=hello")).statuses).toMatchObject([{ id: "9" }]);
    expect((await server.document(`${alice.uri}/featured`)).orderedItems).toMatchObject([
      { id: post.uri },
    ]);

    await rita.send(server, {
      type: "Undo",
      object: { id: `${rita.uri}#likes/1`, type: "Like", actor: rita.uri, object: post.uri },
    });
    await rita.send(server, { type: "Undo", object: boosted.uri });
    await rita.send(server, { type: "Create", object: rita.note({ inReplyTo: post.uri }) });
    await rita.send(server, { type: "Delete", object: `${rita.uri}/statuses/10` });
    await rita.send(server, {
      type: "Update",
      object: rita.note({
        id: theirs.uri,
        inReplyTo: post.uri,
        content: "<p>Hi again</p>",
        updated: new Date().toISOString(),
      }),
    });
    await settle(server);
    expect(await get("v1/statuses/9")).toMatchObject({
      replies_count: 3,
      reblogs_count: 0,
      favourites_count: 0,
    });
    expect((await get("v1/statuses/9/context")).descendants.map(({ content }) => content)).toEqual([
      "<p>Hi again</p>",
      "<p>Hi</p>",
      "<p>Hello</p>",
    ]);

    for (const [method, path, body] of [
      ["POST", "8/unfavourite"],
      ["POST", "8/unreblog"],
      ["PUT", "9", { status: "Goodbye" }],
      ["DELETE", "9"],
    ]) {
      expect((await request(method, `v1/statuses/${path}`, body)).status).toBe(200);
      await settle(server);
    }
    // What goes to her own inbox and to the shared one arrives twice.
    expect([...new Set(peer.received.map(({ type, object }) => `${type} ${object.id}`))]).toEqual([
      `Undo ${alice.uri}#likes/${like}`,
      `Undo ${boost.uri}/activity`,
      `Update ${post.uri}`,
      `Delete ${post.uri}`,
    ]);
    expect((await server.request("GET", post.uri)).status).toBe(410);
  });

  test("notifications, markers, filters and conversations are where they were", async () => {
    const it = await setUp(version, dialect);
    const [alice, bob, rita] = [
      await it.member("alice"),
      await it.member("bob"),
      await it.remote("rita"),
    ];
    const own = await it.post(alice, "Mine", { conversation_id: 5 });
    const direct = await it.post(bob, "@alice tea?", { visibility: DIRECT });
    const held = await it.post(rita, "<p>Buy now</p>");
    const notify = (from, activity_type: string, activity_id: string, more = {}) =>
      it.add("notifications", {
        account_id: alice.id,
        from_account_id: from.id,
        activity_type,
        activity_id,
        ...more,
      });
    const mention = await notify(bob, "Mention", await it.mark("mentions", alice, direct));
    const liked = await notify(bob, "Favourite", await it.mark("favourites", bob, own), {
      type: "favourite",
    });
    const boosted = await notify(
      rita,
      "Status",
      (await it.post(rita, "", { reblog_of_id: own.id })).id,
      { type: "reblog" },
    );
    await notify(rita, "Mention", await it.mark("mentions", alice, held), {
      type: "mention",
      filtered: true,
    });
    await notify(alice, "GeneratedAnnualReport", "1", { type: "annual_report" });
    await it.add("markers", {
      user_id: alice.userId,
      timeline: "notifications",
      last_read_id: mention,
    });
    const conversation = await it.add("account_conversations", {
      account_id: alice.id,
      participant_account_ids: [bob.id],
      status_ids: [direct.id],
      unread: true,
    });
    const filter = await it.add("custom_filters", {
      account_id: alice.id,
      phrase: "Drinks",
      context: ["thread"],
      action: 1,
    });
    await it.add("custom_filter_keywords", { custom_filter_id: filter, keyword: "tea" });
    await it.add("tag_follows", {
      account_id: alice.id,
      tag_id: await it.add("tags", { name: "bread" }),
    });
    await it.add("conversation_mutes", { account_id: bob.id, conversation_id: 5 });
    expect(lossesOf(await it.adopt())).toMatch(
      /notifications 1: Kith has none of the type annual_report/,
    );
    const server = await it.serve();
    const { get } = server.as(alice);

    expect(
      (await get("v1/notifications")).map(({ id, type, status }) => [id, type, status.id]),
    ).toEqual([
      [boosted, "reblog", own.id],
      [liked, "favourite", own.id],
      [mention, "mention", direct.id],
    ]);
    expect(await get("v1/notifications/unread_count")).toEqual({ count: 2 });
    expect(await get("v1/notifications/requests")).toMatchObject([{ account: { id: rita.id } }]);
    expect(await get("v2/notifications/policy")).toMatchObject({ for_private_mentions: "filter" });
    expect(await get("v2/filters")).toMatchObject([
      { id: filter, filter_action: "hide", keywords: [{ keyword: "tea" }] },
    ]);
    expect(await get("v1/followed_tags")).toMatchObject([{ name: "bread" }]);
    expect(await server.as(bob).get(`v1/statuses/${own.id}`)).toMatchObject({ muted: true });
    const answer = await server.as(alice).request("POST", "v1/statuses", {
      status: "@bob yes",
      visibility: "direct",
      in_reply_to_id: direct.id,
    });
    expect(await get("v1/conversations")).toMatchObject([
      { id: conversation, last_status: { id: answer.body.id } },
    ]);
  });
});

test("of other servers' posts, it carries what was touched, what leads to that, and enough for home", async () => {
  const it = await setUp();
  const [alice, rita, stranger] = [
    await it.member("alice"),
    await it.remote("rita"),
    await it.remote("stranger"),
  ];
  await it.between("follows", alice, rita);
  const old = (days: number) => ({ id: String(BigInt(Date.now() - days * DAY) << 16n) });
  const followed = [];
  for (let days = 30; days < 55; days++)
    followed.push((await it.post(rita, "<p>Old</p>", old(days))).id);
  const [root, untouched] = [
    await it.post(stranger, "<p>Root</p>"),
    await it.post(stranger, "<p>Untouched</p>"),
  ];
  const marked = await it.post(stranger, "<p>Marked</p>", { in_reply_to_id: root.id });
  await it.mark("bookmarks", alice, marked);
  await it.query("update statuses set in_reply_to_id = $1 where id = $2", [marked.id, root.id]);
  expect(lossesOf(await it.adopt())).toMatch(
    /posts 6: it is from another server, no member has touched it/,
  );
  const server = await it.serve();
  const { ids, request } = server.as(alice);

  expect(await ids("v1/timelines/home?limit=40")).toEqual(followed.slice(0, 20));
  const statuses = await Promise.all(
    [root, marked, untouched].map(({ id }) => request("GET", `v1/statuses/${id}`)),
  );
  expect(statuses.map(({ status }) => status)).toEqual([200, 200, 404]);

  // One that is fetched later takes its place among them, and a new one goes first.
  const published = new Date(Date.now() - 30.5 * DAY).toISOString();
  const fetched = await server
    .as(alice)
    .get(`v2/search?resolve=true&q=${rita.note({ published }).id}`);
  const fresh = (await request("POST", "v1/statuses", { status: "New" })).body.id;
  expect(await ids("v1/timelines/home?limit=4")).toEqual([
    fresh,
    followed[0],
    fetched.statuses[0].id,
    followed[1],
  ]);
});

test("polls go on, quotes can be revoked, and scheduled posts go out", async () => {
  const it = await setUp();
  const [alice, bob, rita] = [
    await it.member("alice"),
    await it.member("bob"),
    await it.remote("rita"),
  ];
  const asked = await it.post(alice, "Tea or coffee?", {
    poll_id: 1,
    quote_approval_policy: 2 << 16,
  });
  await it.add("polls", {
    status_id: asked.id,
    options: ["Tea", "Coffee"],
    cached_tallies: [1, 0],
    voters_count: 1,
    expires_at: new Date(Date.now() + DAY),
  });
  await it.add("poll_votes", { account_id: bob.id, poll_id: 1, choice: 0 });
  const quoting = await it.post(rita, "<p>Look</p>");
  const quote = await it.add("quotes", {
    account_id: rita.id,
    status_id: quoting.id,
    quoted_status_id: asked.id,
    quoted_account_id: alice.id,
    state: 1,
  });
  const params = `{"text": "Later", "visibility": "private", "in_reply_to_id": ${BigInt(asked.id)}}`;
  await it.add("scheduled_statuses", { account_id: bob.id, scheduled_at: new Date(), params });
  const server = await it.adopted();

  await rita.send(server, {
    type: "Create",
    object: rita.note({
      name: "Coffee",
      content: undefined,
      inReplyTo: asked.uri,
      to: [alice.uri],
    }),
  });
  await settle(server);
  expect(await server.as(bob).get(`v1/statuses/${asked.id}`)).toMatchObject({
    edited_at: null,
    quotes_count: 1,
    quote_approval: { automatic: ["public"] },
    poll: { own_votes: [0], voters_count: 2, options: [{ votes_count: 1 }, { votes_count: 1 }] },
  });
  expect(await server.as(bob).get(`v1/accounts/${bob.id}/statuses`)).toMatchObject([
    { content: "<p>Later</p>", visibility: "private", in_reply_to_id: asked.id },
  ]);

  const approval = `${alice.uri}/quote_authorizations/${quote}`;
  expect(await server.document(approval)).toMatchObject({
    interactingObject: quoting.uri,
    interactionTarget: asked.uri,
  });
  await server.as(alice).request("POST", `v1/statuses/${asked.id}/quotes/${quoting.id}/revoke`);
  await settle(server);
  expect(it.peer.received).toContainEqual(
    expect.objectContaining({ type: "Delete", object: expect.objectContaining({ id: approval }) }),
  );
});

test("what an old database holds is carried, and stays as private as it was", async () => {
  const it = await setUp();
  const [alice, rita, stranger] = [
    await it.member("alice"),
    await it.remote("rita"),
    await it.remote("stranger"),
  ];
  await it.between("follows", alice, rita);
  for (let n = 0; n < 22; n++) await it.post(rita, "<p>Fresh</p>");
  await it.post(stranger, "<p>From the future</p>", {
    id: String(BigInt(Date.UTC(2100, 0)) << 16n),
  });
  const ancient = await it.post(stranger, "<p>Before ActivityPub</p>", {
    uri: "tag:old.test,2017:objectId=1",
  });
  await it.mark("favourites", alice, ancient);
  const answered = await it.post(stranger, "<p>Only a scheduled post answers this</p>");
  await it.add("scheduled_statuses", {
    account_id: alice.id,
    scheduled_at: new Date(Date.now() + DAY),
    params: `{"in_reply_to_id": ${answered.id}}`,
  });
  await it.post(rita, "<p>Stored twice</p>", { uri: `${rita.uri}/twice` });
  await it.post(rita, "<p>Stored twice</p>", { uri: `${rita.uri}/twice` });
  const server = await it.adopted();
  const { ids, request } = server.as(alice);

  expect(await ids("v1/timelines/home?limit=40")).toHaveLength(23);
  expect(await ids("v1/favourites")).toEqual([ancient.id]);
  expect((await request("GET", `v1/statuses/${answered.id}`)).status).toBe(200);
  expect((await server.document(`${alice.uri}/liked?page=true`)).orderedItems).toEqual([]);

  const leadsTo = async (path: string) =>
    (await createVisitor(server).get(path)).headers.get("location")?.replace(it.origin, "");
  const earlier = [
    "/@alice/with_replies",
    "/@alice/5/embed",
    "/users/alice.rss",
    "/@rita@old.test/5",
    "/deck/getting-started",
  ];
  expect(await Promise.all(earlier.map(leadsTo))).toEqual([
    "/@alice/replies",
    "/@alice/5",
    "/@alice.rss",
    "/posts/5",
    "/home",
  ]);
});
