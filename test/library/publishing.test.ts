import { expect, test } from "vitest";
import { DAY } from "../../src/base/clock.js";
import { PUBLIC } from "../../src/library/index.js";
import { sidewaysPhoto } from "../support/images.js";
import { all, BROWSER, SERVER, stage } from "./support.js";

test("text is marked up, addressed, edited and deleted", async () => {
  const { kith, me, ann } = await stage();
  const bo = await kith.remote("bo@b.test");
  const images = [{ file: await sidewaysPhoto(), alt: "A loaf" }];
  const post = await kith.publish(me, {
    text: `<3 @bo@b.test #Rye ${"x".repeat(600)}`,
    images,
    contentWarning: "Food",
  });
  await kith.idle();
  expect(post).toMatchObject({
    visibility: "public",
    hashtags: ["rye"],
    mentions: [{ uri: bo.uri }],
    attachments: [{ alt: "A loaf" }],
  });
  expect([ann, bo].map(({ received }) => received[0].post?.text.slice(0, 11))).toEqual(
    Array(2).fill("<3 @bo #Rye"),
  );

  const edited = await kith.edit(me, post, "Wheat");
  expect(edited).toMatchObject({
    text: "Wheat",
    contentWarning: "Food",
    attachments: [{ alt: "A loaf" }],
    mentions: [],
  });
  await kith.idle();
  for (let turn = 0; turn < 2; turn++) await kith.delete(me, post);
  await kith.idle();
  expect(bo.received.map(({ type }) => type)).toEqual(["Create", "Update", "Delete"]);
  expect(await kith.post(post)).toBeUndefined();
});

test("HTML is sent as written, with links only in its running text", async () => {
  const { kith, me } = await stage();
  const html =
    '<h2 id="#a">A &amp; #b</h2><code>#c @ann@a.test</code><a href="/x">#d</a><p>https://e.test/?a&amp;b @ann@a.test</p>';
  const post = await kith.publish(me, { title: "T", html });
  expect(post).toMatchObject({
    title: "T",
    hashtags: ["b"],
    mentions: [{ username: "ann" }],
    document: { type: "Article" },
  });
  expect(post.document.content).toMatch(
    /^<h2 id="#a">A &amp; <a [^>]+>#<span>b<\/span><\/a><\/h2><code>#c @ann@a.test<\/code><a href="\/x">#d<\/a><p><a href="https:\/\/e.test\/\?a&amp;b".*u-url mention/,
  );
  expect(await kith.edit(me, post, { html: "<p>New</p>" })).toMatchObject({
    title: "T",
    text: "New",
    document: { type: "Article" },
  });
});

test.each([
  ["public", "public"],
  ["unlisted", "unlisted"],
  ["private", "direct"],
  ["direct", "direct"],
] as const)(
  "a %s mention is answered once, and %s, though its handler fails",
  async (visibility, answer) => {
    const { kith, me, ann } = await stage();
    const heard = [];
    kith.on("mention", async ({ post, account }) => {
      await kith.reply(account, post, { text: "Yes", key: post.uri });
      if (heard.push([post.text, post.visibility]) === 1) throw new Error("Once");
    });
    const question = await ann.publish({ text: "Is it <so>?", to: me, visibility });
    await expect(kith.idle()).rejects.toThrow("Once");
    await kith.advance(2 * DAY);
    expect(heard).toEqual(Array(2).fill(["Is it <so>?", visibility]));
    expect(ann.received).toMatchObject([
      {
        post: { inReplyTo: question, visibility: answer },
        activity: { object: { tag: [{ href: ann.uri }] } },
      },
    ]);
  },
);

test("a key holds for calls at once, for `send`, and after a deletion", async () => {
  const { kith, me, ann } = await stage();
  const posts = await Promise.all([1, 2].map(() => kith.publish(me, { text: "A", key: "k" })));
  const sent = await Promise.all(
    [1, 2].map(() => kith.send(me, { type: "Note", content: "B", to: ann.handle }, { key: "k" })),
  );
  await kith.idle();
  expect([posts[1].id, sent[1].object.id]).toEqual([posts[0].id, sent[0].object.id]);
  expect(ann.received).toHaveLength(2);
  await kith.delete(me, posts[0]);
  await expect(kith.publish(me, { text: "A", key: "k" })).rejects.toMatchObject({ code: "gone" });
});

test("replies and likes iterate past a page, and keep to what the reader may see", async () => {
  const { kith, me, ann } = await stage();
  const heard = [];
  for (const name of ["like", "boost"] as const)
    kith.on(name, ({ by, post }) => heard.push([name, by.uri, post.text]));
  const post = await kith.publish(me, "Ask");
  const numbers = Array.from({ length: 41 }, (_, at) => `${at}`);
  for (const text of numbers) await kith.reply(me, post, text);
  kith.on("reply", ({ post }) => heard.push(["reply", post.text]));
  await ann.publish({ text: "Hush", inReplyTo: post, visibility: "direct" });
  await ann.like(post);
  await ann.boost(post);
  await kith.idle();

  const texts = async (reader?) => (await all(post.replies(reader))).map(({ text }) => text);
  expect([await texts(), await texts({ as: me })]).toEqual([numbers, [...numbers, "Hush"]]);
  expect([...(await all(post.likes())), ...(await all(post.boosts()))]).toMatchObject(
    Array(2).fill({ uri: ann.uri }),
  );
  expect(await all(kith.posts(me))).toHaveLength(42);
  expect(heard.sort()).toEqual([
    ["boost", ann.uri, "Ask"],
    ["like", ann.uri, "Ask"],
    ["reply", "Hush"],
  ]);
});

test("another server's post is liked, boosted and let go", async () => {
  const { kith, me, ann } = await stage();
  const uri = await ann.publish("Hers");
  for (const act of ["like", "like", "boost", "unlike", "unboost"] as const) {
    await kith[act](me, uri);
    await kith.idle();
  }
  expect(ann.received.map(({ type }) => type)).toEqual(["Like", "Announce", "Undo", "Undo"]);
  await expect(kith.edit(me, uri, "Mine")).rejects.toMatchObject({ code: "not_owner" });
});

test("a remote actor accepts follows unless it is locked, and gets what it missed while down", async () => {
  const { kith, me, ann } = await stage();
  const bo = await kith.remote("bo@b.test", { locked: true });
  for (const other of [ann, bo]) await kith.relationships.follow(me, other.handle);
  await kith.idle();
  expect(await kith.relationships.getMany(me, [ann.handle, bo.uri, "me"])).toMatchObject([
    { following: true },
    { requested: true },
    { id: me.id },
  ]);
  ann.down = true;
  await kith.publish(me, "Late");
  await kith.idle();
  ann.down = false;
  expect(ann.received.at(-1)?.type).toBe("Follow");
  await kith.advance(DAY);
  expect(ann.received.at(-1)?.post?.text).toBe("Late");
  expect(await kith.metrics()).toMatch(/kith_deliveries_total\{outcome="delivered"\} \d/);
});

test.each([{}, { api: true }, { pages: true }])(
  "with %j, every address that is advertised is served",
  async (options) => {
    const { kith, me } = await stage(options);
    await kith.accounts.update(me, { avatar: await sidewaysPhoto(), displayName: "<b>" });
    const post = await kith.publish(me, {
      text: "<i> #rye",
      images: [{ file: await sidewaysPhoto() }],
    });
    const finger = await kith.fetch(
      new Request(`${kith.origin}/.well-known/webfinger?resource=${me.handle}`),
    );
    const { icon, url } = await kith.lookup(me.uri);
    const page = (await finger.json()).links[0].href;
    for (const address of [
      icon.url,
      url ?? me.uri,
      page,
      post.url,
      post.attachments[0].url,
      post.document.tag[0].href,
    ]) {
      const response = await kith.handle(new Request(address, BROWSER));
      expect(response?.status, address).toBe(200);
      if (!address.includes("/media/"))
        expect(await response?.text()).toMatch(/^(?!.*<[bi]>).*&lt;i&gt;/s);
    }
    const hidden = await kith.publish(me, { text: "Hush", visibility: "private" });
    expect((await kith.fetch(new Request(hidden.url, BROWSER))).status).toBe(404);
    for (const path of ["/media/own.png", ...("pages" in options ? [] : ["/@me"])])
      expect(await kith.handle(new Request(kith.origin + path, BROWSER)), path).toBeUndefined();
  },
);

test.each([{}, { pages: true }])(
  "with %j, an app's own address is the id for servers, and the app's for browsers",
  async (options) => {
    const { kith, me, ann } = await stage(options);
    const post = await kith.publish(me, { title: "Crème", text: "A", path: "/posts/crème" });
    const id = "https://kith.test/posts/cr%C3%A8me";
    const answer = await ann.publish({ text: "B", inReplyTo: id });
    const get = async (url: string) => (await kith.handle(new Request(url, SERVER)))?.json();
    expect([post.uri, post.url, (await get(id)).id, (await kith.post("/posts/crème"))?.id]).toEqual(
      [id, id, id, post.id],
    );
    expect((await get(`${id}/replies?page=true`)).orderedItems).toEqual([answer]);
    for (const init of [BROWSER, {}])
      expect(await kith.handle(new Request(id, init))).toBeUndefined();
    await kith.accounts.ensure({ username: "me", url: "/users/me" });
    expect(await kith.handle(new Request(me.uri, BROWSER))).toBeUndefined();

    expect((await kith.send(me, { type: "Note", id: "/notes/1", to: PUBLIC })).object.id).toBe(
      "https://kith.test/notes/1",
    );
    await kith.delete(me, "/posts/crème");
    expect((await kith.fetch(new Request(id, SERVER))).status).toBe(410);
    await expect(kith.publish(me, { text: "A", path: id })).rejects.toMatchObject({
      code: "id_taken",
    });
    for (const path of [
      "/users/you",
      "/api/x",
      "/",
      "/a?b",
      "/a/likes",
      "https://a.test/x",
      "//a.test/x",
      "x",
    ])
      await expect(kith.publish(me, { text: "A", path }), path).rejects.toThrow("The id");
  },
);

test("words that are used again name the same people, or nobody", async () => {
  const { kith, me, ann } = await stage();
  const namesake = await kith.accounts.create({ username: "ann" });
  const bo = await kith.remote("bo@b.test");
  const post = await kith.publish(me, { text: "@ann@a.test #Rye secret", visibility: "direct" });
  expect(post.text).toBe("@ann@a.test #Rye secret");
  for (const changes of [{ text: post.text }, { html: post.rawHtml }, { contentWarning: "Hush" }])
    expect(await kith.edit(me, post, changes)).toMatchObject({
      text: post.text,
      mentions: [{ uri: ann.uri }],
      hashtags: ["rye"],
    });
  const echo = await kith.reply(me, post, { text: "You said @ann @bo@b.test", mentions: false });
  expect(echo).toMatchObject({ visibility: "direct", mentions: [{ uri: ann.uri }] });
  await kith.edit(me, echo, { title: "Echo" });
  await kith.idle();
  for (const each of [post, echo]) expect(await kith.post(each, { as: namesake })).toBeUndefined();
  expect(bo.received).toEqual([]);
});

test("a post never goes to nobody, or to everybody, by a slip", async () => {
  const { kith, me, ann } = await stage();
  const first = await kith.publish(me, { text: "1/2", visibility: "private" });
  expect((await kith.reply(me, first, "2/2")).visibility).toBe("private");
  await expect(kith.publish(me, { text: "Hi", visibility: "direct" })).rejects.toThrow(
    "someone to go to",
  );
  await expect(kith.publish(me, "secret", "direct")).rejects.toThrow("no more options");
  await expect(ann.publish({ text: "x", visiblity: "direct" })).rejects.toThrow("visiblity");
  expect(
    (await kith.publish(me, { text: "Hi", visibility: "direct", to: ann })).mentions,
  ).toHaveLength(1);
});

test("a post is found at the page that its app gave it", async () => {
  const { kith, me } = await stage();
  const post = await kith.publish(me, { text: "Rye", url: "/blog/rye" });
  expect((await kith.post("/blog/rye"))?.id).toBe(post.id);
  const ask = (init) => kith.handle(new Request(post.url, init));
  expect((await ask(SERVER))?.headers.get("location")).toBe(post.uri);
  expect(await ask(BROWSER)).toBeUndefined();
});

test("an id that cannot be the app's own is replaced, unless it is a path", async () => {
  const { kith, me } = await stage();
  const { object } = await kith.send(me, { type: "Note", id: `${kith.origin}/n/1`, to: PUBLIC });
  expect(object.id).toBe(`${kith.origin}/n/1`);
  for (const id of [object.id, "urn:uuid:1", `${me.uri}#1`, `${me.uri}/followers_synchronization`])
    expect((await kith.send(me, { ...object, id })).object.id).toMatch(`${me.uri}/objects/`);
  await expect(kith.send(me, { ...object, id: "/n/1" })).rejects.toMatchObject({
    code: "id_taken",
  });
});

test("a group's audience is one URL, it hears of likes, and it can remove a post", async () => {
  const { kith, me, ann } = await stage();
  const group = await kith.accounts.ensure({ username: "bakers", group: true });
  const fan = await kith.accounts.create({ username: "fan" });
  await ann.follow(group);
  const post = await kith.publish(me, { title: "Spam", text: "Buy", group });
  await kith.like(fan, post);
  await kith.idle();
  const relayed = (type) =>
    ann.received.map(({ activity }) => activity.object).find((each) => each?.type === type);
  expect(relayed("Create")).toMatchObject({ audience: group.uri, object: { audience: group.uri } });
  expect(relayed("Like")).toMatchObject({ actor: fan.uri, object: post.uri });
  const outbox = async () => (await kith.fetch(new Request(`${group.uri}/outbox`, SERVER))).json();
  expect((await outbox()).orderedItems).toMatchObject([{ object: { object: { id: post.uri } } }]);

  await kith.delete(group, post);
  await kith.idle();
  expect(relayed("Announce")).toMatchObject({ object: post.uri });
  expect(relayed("Delete")).toMatchObject({ actor: group.uri, object: post.uri });
  expect((await outbox()).orderedItems).toEqual([]);
  expect(await kith.post(post)).toMatchObject({ boostsCount: 0 });
});
