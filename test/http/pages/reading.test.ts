import { expect, test } from "vitest";
import { say } from "../../features/posts/support.js";
import { image } from "../../support/images.js";
import { startPeer } from "../../support/peer.js";
import { follow, settle, startServer } from "../../support/server.js";
import { createVisitor } from "./support.js";

/** Ann, who follows Bob, reads without a script. */
async function start() {
  const server = await startServer({ config: { linkPreviews: true } });
  const [ann, bob, cat] = [
    await server.user("ann"),
    await server.user("bob"),
    await server.user("cat"),
  ];
  await follow(ann, bob);
  const browser = createVisitor(server);
  await browser.adopt(ann);
  async function read(path: string) {
    await settle(server);
    const { status, text } = await browser.get(path);
    expect(status, path).toBe(200);
    return text;
  }
  const filter = async (keyword: string, filter_action: string, context: string[]) => {
    const wanted = {
      title: `No ${keyword}`,
      filter_action,
      context,
      keywords_attributes: [{ keyword }],
    };
    return (await ann.request("POST", "/api/v2/filters", wanted)).body.id;
  };
  const news = async (query: string) => JSON.parse(await read(`/news?${query}`));
  return { server, ann, bob, cat, browser, read, filter, news };
}

test("a filter hides in its own context and in no other", async () => {
  const { server, ann, bob, read, filter } = await start();
  const root = await say(bob, "Lunch?");
  await say(bob, "@ann marmite #food", { in_reply_to_id: root.id });
  const pages = {
    home: ["/home"],
    public: ["/home/local", "/home/federated", "/tags/food"],
    account: ["/@bob/replies"],
    thread: [`/posts/${root.id}`],
    notifications: ["/notifications", "/notifications/mentions"],
  };
  for (const context of Object.keys(pages)) {
    const id = await filter("marmite", "hide", [context]);
    for (const [where, paths] of Object.entries(pages)) {
      for (const path of paths) {
        expect((await read(path)).includes("marmite"), `${context} ${path}`).toBe(
          where !== context,
        );
      }
    }
    await server.timelines.filters.delete(ann.id, id);
  }
});

test("filters reach boosts, quotes and pictures, but not one's own posts", async () => {
  const { server, ann, bob, cat, read, filter } = await start();
  await filter("marmite", "hide", ["home", "thread"]);
  await filter("election", "warn", ["home"]);
  await filter("spider", "blur", ["home"]);
  const hidden = await say(cat, "marmite toast");
  await server.posts.boost(bob.id, hidden.id);
  await say(bob, "Look at this", { quoted_status_id: hidden.id });
  await server.posts.boost(bob.id, (await say(cat, "election night")).id);
  const picture = await server.media.upload(bob.id, { file: await image() });
  await say(bob, "A spider", { media_ids: [picture.id] });
  await say(ann, "I filter marmite");

  const home = await read("/home");
  expect(home).not.toContain("marmite toast");
  expect(home).toContain("One of your filters hides the quoted post");
  expect(home).toMatch(/<summary>Filtered: No election<\/summary>.*?election night/);
  expect(home).toMatch(
    /A spider.{0,80}<summary>Filtered media: No spider<\/summary>.{0,60}gallery/,
  );
  expect(home).toContain("I filter marmite");
  expect(await read(`/posts/${hidden.id}`)).toMatch(/Filtered: No marmite.*?marmite toast/);
});

test("what is new is counted without what is filtered or muted, and only for a member", async () => {
  const { server, ann, bob, cat, browser, filter, news } = await start();
  await filter("marmite", "hide", ["home", "notifications"]);
  const { id } = await say(bob, "Seen");
  for (const words of ["@ann marmite", "@ann jam"]) await say(bob, words);
  await say(cat, "@ann honey");
  expect(await news(`feed=home&since=${id}`)).toEqual({
    reader: ann.id,
    unread: 2,
    fresh: 1,
    full: false,
  });
  expect(await news(`feed=local&since=${id}`)).toMatchObject({ fresh: 3 });
  await server.relationships.mute(ann.id, cat.id);
  expect(await news(`feed=local&since=${id}`)).toMatchObject({ unread: 1, fresh: 2 });
  expect(await news("feed=mentions")).toMatchObject({ fresh: 1 });

  const { id: bobsList } = await server.timelines.lists.create(bob.id, { title: "His" });
  expect((await browser.get(`/news?feed=list:${bobsList}`)).status).toBe(404);
  expect((await browser.get("/news?feed=other")).text).toContain("There is no feed called");
  expect((await createVisitor(server).get("/news?feed=home")).body).toEqual({});
});

test("a quote is shown to those who may see it, until its author takes it back", async () => {
  const { server, ann, bob, cat, browser, read } = await start();
  const secret = await say(bob, "For followers", { visibility: "private" });
  const own = await say(bob, "@cat as I said", {
    quoted_status_id: secret.id,
    visibility: "private",
  });
  expect(await read(`/posts/${own.id}`)).toContain("For followers");
  const cats = createVisitor(server);
  await cats.adopt(cat);
  const seen = (await cats.get(`/posts/${own.id}`)).text;
  expect(seen).toContain("not one that you can see");
  expect(seen).not.toContain("For followers");

  const loud = await say(bob, "Hear this", { quoted_status_id: (await say(cat, "Loud words")).id });
  await server.relationships.mute(ann.id, cat.id);
  const muted = await read(`/posts/${loud.id}`);
  expect(muted).toContain("whom you have muted");
  expect(muted).not.toContain("Loud words");

  const mine = await say(ann, "My own words");
  const quoting = await say(bob, "So wrong", { quoted_status_id: mine.id });
  const revoke = `/posts/${mine.id}/quotes/${quoting.id}/revoke`;
  expect(await read(`/posts/${mine.id}/quotes`)).toContain(revoke);
  expect(await read(revoke)).toContain("Remove my post");
  expect((await cats.get(revoke)).status).toBe(404);
  await browser.post(revoke);
  const after = await read(`/posts/${quoting.id}`);
  expect(after).toContain("has removed it from this quote");
  expect(after).not.toContain("My own words");
});

test("another server's hashtag leads a member to this server's page for it", async () => {
  const { ann, read } = await start();
  const away = await startServer();
  const far = await away.user("far");
  await follow(ann, far);
  await say(far, "Fresh #Bread");
  await settle(away);
  expect(await read("/home")).toMatch(/<a href="\/tags\/bread">#<span>Bread/i);
});

test("a link's card names its real host", async () => {
  const { bob, read } = await start();
  const site = await startPeer();
  site.routes["/rye"] = new Response(
    '<title>Rye &lt;b&gt;</title><meta property="og:site_name" content="A bank">',
    {
      headers: { "content-type": "text/html" },
    },
  );
  await say(bob, `${site.origin}/rye`);
  expect(await read("/home")).toContain(
    `<small>${site.host}</small><strong>Rye &lt;b&gt;</strong>`,
  );
});

test("an emoji is added and taken back, and each kind of response has its list", async () => {
  const { server, bob, cat, browser, read } = await start();
  const { id } = await say(bob, "Bread");
  const back = `/home#post-${id}`;
  expect(await read(`/posts/${id}/react?back=${encodeURIComponent(back)}`)).toContain(
    `value="${back}"`,
  );
  const refused = await browser.post(`/posts/${id}/react`, { emoji: "yum", back });
  expect(refused.text).toMatch(/is not an emoji.*value="yum"/s);
  const added = await browser.post(`/posts/${id}/react`, { emoji: "🎉", back });
  expect(added.headers.get("location")).toBe(back);
  expect(await read("/home")).toContain(`formaction="/posts/${id}/unreact"`);
  expect(await read(`/posts/${id}/reactions`)).toMatch(/🎉.*@ann/);
  await browser.post(`/posts/${id}/unreact`, { emoji: "🎉", back });
  expect(await read("/home")).not.toContain("🎉");

  await server.posts.favourite(cat.id, id);
  expect(await read(`/posts/${id}/favourites`)).toContain("@cat");
  expect(await read(`/posts/${id}/boosts`)).not.toContain("@cat");
  await server.posts.boost(cat.id, id);
  expect(await read(`/posts/${id}/boosts`)).toContain("@cat");
});

test("a thread indents where it forks, and names whom each reply answers", async () => {
  const { bob, cat, read } = await start();
  const reply = (who, to) => say(who, "Yes", { in_reply_to_id: to.id });
  const root = await say(bob, "Root");
  const first = await reply(cat, root);
  await reply(bob, await reply(cat, await reply(bob, first)));
  await reply(cat, root);
  const page = await read(`/posts/${root.id}`);
  expect([...page.matchAll(/data-depth="(\d)"/g)].map(([, depth]) => depth).join("")).toBe("01110");
  expect(page).toContain(`<a href="#post-${first.id}">Replying to <bdi>cat</bdi>`);
});

test("notifications are grouped, and only the whole list marks them as read", async () => {
  const { server, ann, bob, cat, read, news } = await start();
  const { id } = await say(ann, "Bread");
  for (const fan of [bob, cat, await server.user("dan")]) await server.posts.favourite(fan.id, id);
  expect(await read("/notifications/mentions")).toContain("Nobody has mentioned you");
  expect(await news("")).toMatchObject({ unread: 3 });
  const page = await read("/notifications");
  expect(page.match(/favourited your post/g)).toHaveLength(1);
  expect(page).toContain('class="newly"');
  const [, others] = /href="([^"]+)">1 other</.exec(page);
  expect(await read(others)).toMatch(/@dan.*@cat.*@bob/);
  expect(await read("/notifications")).not.toContain('class="newly"');
});

test("what is held back can be read, and then let through", async () => {
  const { cat, browser, read } = await start();
  await browser.post("/notifications/requests", { not_following: "filter" });
  for (const words of ["@ann first", "@ann second"]) await say(cat, words);
  expect(await read("/notifications")).toContain('Held back<span class="count">1');
  const [, request] = /href="([^"]+)">2 notifications/.exec(await read("/notifications/requests"));
  expect(await read(request)).toMatch(/ second<.* first</);
  await browser.post(`${request}/accept`);
  expect(await read("/notifications")).toMatch(/ second<.* first</);
});

test("held replies are approved or declined, and a closed post offers no reply", async () => {
  const { server, ann, bob, cat, browser, read } = await start();
  const policy = (with_approval: string[]) => ({
    interaction_policy: { can_reply: { always: ["author"], with_approval } },
  });
  const { id } = await say(ann, "Be kind", policy(["public"]));
  await say(bob, "@ann Kind words", { in_reply_to_id: id });
  await say(cat, "@ann Rude words", { in_reply_to_id: id });
  expect(await read("/notifications")).toContain('To approve<span class="count">2');
  const page = await read("/notifications/replies");
  const [rude, kind] = [...page.matchAll(/action="([^"]+)\/approve"/g)].map(([, path]) => path);
  await browser.post(`${kind}/approve`);
  await browser.post(`${rude}/decline`);
  const thread = (await createVisitor(server).get(`/@ann/${id}`)).text;
  expect([thread.includes("Kind words"), thread.includes("Rude words")]).toEqual([true, false]);
  expect(await read("/notifications/replies")).toContain("No reply waits");

  const closed = await read(`/posts/${(await say(bob, "No replies", policy([]))).id}`);
  expect(closed).toContain("You cannot reply");
  expect(closed).not.toContain("Your reply");
});

test("reading a direct post marks its conversation read, and a notification can be dismissed", async () => {
  const server = await startServer();
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  const web = createVisitor(server);
  await web.adopt(alice);
  const { id } = await say(bob, "@alice psst", { visibility: "direct" });
  await say(bob, "@alice hello");
  await settle(server);
  expect(await alice.masto.v1.conversations.list()).toMatchObject([{ unread: true }]);
  await web.get(`/posts/${id}`);
  expect(await alice.masto.v1.conversations.list()).toMatchObject([{ unread: false }]);

  const [, newest] = /action="([^"]+dismiss)"/.exec((await web.get("/notifications")).text);
  await web.post(newest);
  expect(await alice.masto.v1.notifications.list()).toMatchObject([{ status: { id } }]);
});
