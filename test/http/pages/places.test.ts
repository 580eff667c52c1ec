import { expect, test } from "vitest";
import { HOUR, MINUTE } from "../../../src/base/clock.js";
import { say } from "../../features/posts/support.js";
import { startSite } from "../../features/previews/site.js";
import { createManualClock } from "../../support/clock.js";
import { image } from "../../support/images.js";
import { settle, startServer } from "../../support/server.js";
import { createVisitor } from "./support.js";

/** Alice follows Bob, and Bob follows Carol. */
async function scene() {
  const clock = createManualClock();
  const server = await startServer({ clock, config: { linkPreviews: true } });
  const [alice, bob, carol] = [
    await server.user("alice"),
    await server.user("bob"),
    await server.user("carol"),
  ];
  await server.relationships.follow(alice.id, bob.id);
  await server.relationships.follow(bob.id, carol.id);
  const [web, bobs, visitor] = [1, 2, 3].map(() => createVisitor(server));
  await web.adopt(alice);
  await bobs.adopt(bob);
  const read = async (path: string, who = web) => (await who.get(path)).text;
  const api = async (path: string) => (await alice.request("GET", `/api/${path}`)).body;
  return { clock, server, alice, bob, carol, web, bobs, visitor, read, api };
}

test("conversations are read, marked, removed and started, by their owner alone", async () => {
  const { server, bob, web, bobs, read, api } = await scene();
  await say(bob, "@alice The butler did it", { visibility: "direct", spoiler_text: "The ending" });
  const [{ id, last_status }] = await api("v1/conversations");
  const unread = async () => (await api("v1/conversations"))[0].unread;
  const page = await read("/conversations");
  expect(page).toContain("Unread");
  expect(page).toContain("The ending");
  expect(page).not.toContain("butler");

  expect((await bobs.get(`/conversations/${id}`)).status).toBe(404);
  expect((await bobs.post(`/conversations/${id}/remove`)).status).toBe(404);
  expect((await web.get(`/conversations/${id}`)).headers.get("location")).toContain(last_status.id);
  expect(await unread()).toBe(false);
  await web.post(`/conversations/${id}/unread`);
  expect(await unread()).toBe(true);
  await web.post(`/conversations/${id}/read`);
  expect(await unread()).toBe(false);
  await web.post(`/conversations/${id}/remove`);
  expect(await api("v1/conversations")).toEqual([]);

  const started = await web.post("/conversations", { to: "@bob" });
  expect(await read(started.headers.get("location"))).toContain("@bob");
  const mistyped = await web.post("/conversations", { to: "@bobb" });
  expect([mistyped.status, mistyped.text.includes('value="@bobb"')]).toEqual([404, true]);
  await server.moderation.accounts.suspend(null, bob.id, {});
  expect((await web.post("/conversations", { to: "@bob" })).text).toContain("suspended");
});

test("a list is made, filled from both sides, read, changed and deleted", async () => {
  const { server, bob, carol, web, bobs, read, api } = await scene();
  await say(bob, "Rye rises slowly");
  await settle(server);
  expect((await web.post("/lists", { title: " " })).text).toContain("title must not be blank");
  await web.post("/lists", { title: "Bakers" });
  const [{ id }] = await api("v1/lists");
  const path = `/lists/${id}`;
  expect(await read(path)).not.toContain("Rye rises");
  expect(await read(`${path}/add?search=@bo`)).toContain(`member-${bob.id}`);
  expect(await read(`${path}/add?search=carol`)).toContain("Nobody whom you follow matches");
  await web.post(`${path}/add`, { account: bob.id });
  expect(await read(path)).toContain("Rye rises");
  for (const tab of ["", "/members", "/add", "/edit"])
    expect((await bobs.get(path + tab)).status).toBe(404);

  await web.post(`${path}/edit`, { title: "Millers", repliesPolicy: "none", exclusive: "on" });
  expect(await api("v1/lists")).toEqual([
    { id, title: "Millers", replies_policy: "none", exclusive: true },
  ]);
  await web.post(`${path}/remove`, { account: bob.id });
  expect(await read(`${path}/members`)).toContain("Nobody is on this list");

  const titles = async () => (await api(`v1/accounts/${bob.id}/lists`)).map(({ title }) => title);
  await web.post(`/accounts/${bob.id}/lists`, { "lists[]": id, title: "Friends" });
  expect(await titles()).toEqual(["Millers", "Friends"]);
  await web.post(`/accounts/${bob.id}/lists`, { "lists[]": id });
  expect(await titles()).toEqual(["Millers"]);
  const stranger = await web.post(`/accounts/${carol.id}/lists`, { title: "Strangers" });
  expect(stranger.text).toContain(`Follow @${carol.handle} before`);
  await web.post(`${path}/delete`);
  expect(await api("v1/lists")).toMatchObject([{ title: "Friends" }]);
});

test("a filter keeps what an edit leaves alone, ends, and takes single posts", async () => {
  const { clock, bob, web, bobs, read, api } = await scene();
  const form = { title: "Votes", words: "ballot\r\n exit  poll\r\n\r\nballot", action: "hide" };
  const refused = await web.post("/settings/filters/new", form);
  expect(refused.text).toMatch(/Tick at least one place.*exit {2}poll/s);
  await web.post("/settings/filters/new", { ...form, account: "on", expiresIn: "3600" });
  const [made] = await api("v2/filters");
  const path = `/settings/filters/${made.id}`;
  expect((await bobs.get(path)).status).toBe(404);
  await web.post(path, {
    ...form,
    words: "exit poll",
    parts: "ballot",
    account: "on",
    expiresIn: "",
  });
  expect(await api("v2/filters")).toMatchObject([
    {
      context: ["account"],
      filter_action: "hide",
      expires_at: new Date(clock.now() + HOUR).toISOString(),
      keywords: [made.keywords[1], { keyword: "ballot", whole_word: false }],
    },
  ]);

  await say(bob, "Counting ballots");
  const post = await say(bob, "A hot take");
  expect((await web.post(`/posts/${post.id}/filter`)).text).toContain("Choose a filter");
  await web.post(`/posts/${post.id}/filter`, { filter: made.id });
  expect(await read("/@bob")).not.toMatch(/Counting ballots|A hot take/);
  const [entry] = await api(`v2/filters/${made.id}/statuses`);
  await web.post(`/settings/filters/posts/${entry.id}/remove`);
  expect(await read("/@bob")).toContain("A hot take");
  clock.advance(HOUR);
  expect(await read("/settings/filters")).toContain("Ended");
  expect(await read("/@bob")).toContain("Counting ballots");

  await web.post(`/posts/${post.id}/filter`, { filter: "", title: "Takes" });
  await web.post(`${path}/delete`);
  expect(await api("v2/filters")).toMatchObject([
    { title: "Takes", statuses: [{ status_id: post.id }] },
  ]);
});

test("hashtags are followed and featured, and posts favourited and pinned", async () => {
  const { alice, bob, web, visitor, read, api } = await scene();
  expect((await web.post("/tags", { name: "no spaces" })).text).toMatch(
    /must be a hashtag.*value="no spaces"/s,
  );
  await web.post("/tags", { name: "#Rye" });
  await web.post("/tags/pâte/follow");
  await web.post("/tags/rye/unfollow");
  expect(await api("v1/followed_tags")).toMatchObject([{ name: "pâte" }]);
  expect(await read("/tags")).toContain("/tags/p%C3%A2te/unfollow");

  const tagged = await say(alice, "A loaf of #bread");
  await say(alice, "Something else");
  await web.post("/settings/featured", { name: "#oats" });
  await web.post("/tags/bread/feature");
  await web.post("/tags/oats/unfeature");
  await web.post("/relationships/act", { verb: "endorse", id: bob.id });
  const profile = await read("/@alice", visitor);
  expect(profile).toMatch(/\/@alice\?tagged=bread.*Recommends.*\/@bob/s);
  expect(profile).not.toContain("oats");
  const only = await read("/@alice?tagged=bread", visitor);
  expect([only.includes("A loaf"), only.includes("Something else")]).toEqual([true, false]);
  await alice.features.accounts.update(alice.id, { hideCollections: true });
  for (const path of ["/@alice", "/@alice/featured"])
    expect(await read(path, visitor)).not.toContain("/@bob");

  for (const [page, verb] of [
    ["/pins", "pin"],
    ["/favourites", "favourite"],
  ]) {
    await web.post(`/posts/${tagged.id}/${verb}`);
    expect(await read(page)).toContain("A loaf");
    await web.post(`/posts/${tagged.id}/un${verb}`);
    expect(await read(page)).not.toContain("A loaf");
  }
});

test("what the settings' forms save is what apps read", async () => {
  const { server, alice, bob, carol, web, visitor, read, api } = await scene();
  const posting = {
    visibility: "unlisted",
    language: "zh-TW",
    sensitive: "on",
    quotePolicy: "followers",
    "replies[public]": "followers|public",
    "replies[unlisted]": "anyone",
    "replies[private]": "|",
    sites: "https://Example.org\r\nblog.test",
  };
  const refused = await web.post("/settings/posting", { ...posting, sites: "a/b" });
  expect(refused.text).toMatch(/is not a domain.*value="unlisted" selected/s);
  await web.post("/settings/posting", posting);
  expect(await read("/settings/posting")).toContain('value="zh-TW" selected');
  await server.accounts.update(alice.id, { avatar: await image(64, 64) });
  await web.post("/settings", {
    displayName: "Alice",
    note: "",
    "fields[0][name]": "",
    "fields[0][value]": "",
    avatarDescription: "A loaf",
  });
  expect(await read("/@alice", visitor)).toContain('alt="A loaf"');
  expect((await api("v1/accounts/verify_credentials")).source).toMatchObject({
    privacy: "unlisted",
    language: "zh-TW",
    sensitive: true,
    quote_policy: "followers",
    attribution_domains: ["example.org", "blog.test"],
  });
  expect((await server.accounts.settings(alice.id)).replyRules).toEqual({
    public: { always: ["followers"], withApproval: ["public"] },
    private: { always: [], withApproval: [] },
  });

  const standing = () => server.relationships.get(alice.id, bob.id);
  await web.post(`/accounts/${bob.id}/options`, { reblogs: "on", "languages[]": "de" });
  expect((await standing()).languages).toEqual(["de"]);
  await web.post(`/accounts/${bob.id}/options`, { reblogs: "on", "languages[]": "" });
  expect((await standing()).languages).toBe(null);
  const mute = { verb: "mute", id: bob.id, notifications: "false" };
  await web.post("/relationships/act", { ...mute, reason: "Cup final" });
  await web.post("/relationships/act", { ...mute, reason: "" });
  expect(await standing()).toMatchObject({ muting: true, mutingNotifications: false });
  expect(await read("/relationships/mutes")).toContain("Cup final");
  await web.post("/relationships/act", { verb: "block", id: carol.id, reason: "Rude" });
  expect(await read("/relationships/blocks")).toContain("Rude");
});

test("Explore has something to show before anything trends, and to visitors", async () => {
  const { clock, server, alice, bob, carol, web, visitor, read } = await scene();
  const [site, dan] = [await startSite(), await server.user("dan")];
  expect(await read("/explore/people", visitor)).toContain("Nobody is listed yet");
  await say(alice, "Merely the latest");
  const link = `${site.origin}/story`;
  const posts = [];
  for (const user of [bob, carol, dan]) {
    await server.accounts.update(user.id, { discoverable: true });
    posts.push(await say(user, `Read this, says ${user.username} #rye ${link}`));
  }
  expect(await read("/explore", visitor)).toMatch(/No post is trending.*Merely the latest/s);
  for (const user of [alice, carol, dan]) await server.posts.favourite(user.id, posts[0].id);
  await settle(server);
  clock.advance(10 * MINUTE);
  await settle(server);

  const trending = await read("/explore", visitor);
  expect(trending).toContain("says bob");
  expect(trending).not.toContain("Merely the latest");
  expect(await read("/explore/tags")).toMatch(/3 posts this week.*\/tags\/rye\/follow/s);
  const links = await read("/explore/links", visitor);
  expect(links).toContain("&lt;b&gt;Rye");
  const [shared] = /\/explore\/links\/posts[^"]+/.exec(links);
  expect(await read(shared, visitor)).toContain("says dan");
  expect((await visitor.get(`${shared}-other`)).status).toBe(404);

  expect(await read("/explore/people?limit=2", visitor)).toContain("offset=2");
  expect(await read("/explore/people")).toContain(`${carol.id}/dismiss`);
  // A newcomer is offered the suggestions first, then the directory without those followed.
  const offered = [...(await read("/welcome/people")).matchAll(/id="person-(\d+)"/g)];
  expect(offered.map(([, id]) => id)).toEqual([carol.id, dan.id]);
  await web.post(`/explore/people/${carol.id}/dismiss`);
  expect(await read("/explore/people")).not.toContain("Suggested for you");
  const follow = { verb: "follow", id: dan.id, inRow: "true" };
  const sentTo = async (back: string) =>
    (await web.post("/relationships/act", { ...follow, back })).headers.get("location");
  expect(await sentTo("/explore/people#row")).toBe(`/explore/people?changed=${dan.id}#row`);
  expect(await sentTo("/.//elsewhere.test")).toBe("/");
});
