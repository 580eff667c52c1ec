import { expect, test } from "vitest";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";
import { copyOf, idsOf, say, twoServers } from "../posts/support.js";

const searchAs =
  (user: Pick<TestUser, "request">) =>
  async (q: string, more: Record<string, string> = {}) =>
    (await user.request("GET", `/api/v2/search?${new URLSearchParams({ q, ...more })}`)).body;

test("accounts are found by the start of their names, the closest first", async () => {
  const server = await startServer();
  const users = [];
  for (const name of ["viewer", "anna_lee", "annabel", "ann", "zoe", "annoying"])
    users.push(await server.user(name));
  const [viewer, , annabel, , zoe, annoying] = users;
  await server.accounts.update(zoe.id, { displayName: "Zoë Ánnan 山田太郎" });
  await follow(viewer, annabel);
  await server.relationships.block(viewer.id, annoying.id);
  const names = async (q: string, more = {}) =>
    (await viewer.masto.v1.accounts.search.list({ q, ...more })).map(({ acct }) => acct);

  expect(await names("@Ann")).toEqual(["ann", "annabel", "anna_lee", "zoe"]);
  expect(await names("ann", { offset: 1, limit: 2 })).toEqual(["annabel", "anna_lee"]);
  expect(await names("ann", { following: true })).toEqual(["annabel"]);
  expect(await names(zoe.handle, { following: true })).toEqual([]);
  for (const q of ["annan zoe", "太郎", "zoe@127", zoe.url])
    expect(await names(q)).toEqual(["zoe"]);
  expect(await names("annoying")).toEqual([]);
  expect(await names(annoying.handle)).toEqual(["annoying"]);
  await server.accounts.update(zoe.id, { displayName: "" });
  expect(await names("annan")).toEqual([]);
});

test("posts and hashtags are found only by those who may see them", async () => {
  const server = await startServer();
  const [alice, bob, carol] = [
    await server.user("alice"),
    await server.user("bob"),
    await server.user("carol"),
  ];
  const [asBob, asCarol, asVisitor] = [bob, carol, server].map(searchAs);
  await follow(bob, alice);
  for (const { id } of [alice, carol]) await server.accounts.update(id, { indexable: true });
  const open = await say(alice, "Green tea at the café #TeaTime");
  const closed = await say(alice, "More tea #TeaSecret", { visibility: "private" });
  await say(alice, "Tea for one #TeaDiary", { visibility: "direct" });
  const other = await say(carol, "Strong", { spoiler_text: "tea" });
  await server.posts.bookmark(bob.id, closed.id);
  const found = async (search: typeof asBob, q: string, more = {}) =>
    idsOf((await search(q, more)).statuses);
  const tags = async (search: typeof asBob) =>
    (await search("#tea")).hashtags.map(({ name }: { name: string }) => name);

  expect(await found(asBob, "TEA")).toEqual(idsOf([other, closed, open]));
  expect(await found(asCarol, "tea")).toEqual(idsOf([other, open]));
  expect(await found(asVisitor, "cafe green")).toEqual([open.id]);
  expect(await found(asBob, "tea", { account_id: alice.id, offset: "1" })).toEqual([open.id]);
  expect(await found(asBob, "tea", { min_id: open.id, max_id: other.id })).toEqual([closed.id]);
  expect(await found(asBob, "tea", { type: "hashtags" })).toEqual([]);
  expect([
    await found(asBob, closed.url),
    await found(asCarol, closed.url, { resolve: "1" }),
  ]).toEqual([[closed.id], []]);
  expect([await tags(asBob), await tags(asCarol)]).toEqual([["teasecret", "teatime"], ["teatime"]]);

  await server.relationships.mute(bob.id, carol.id);
  await server.posts.edit(alice.id, closed.id, { text: "Coffee" });
  expect([await found(asBob, "tea"), await found(asBob, "coffee")]).toEqual([
    [open.id],
    [closed.id],
  ]);
  await server.db.transaction((tx) => server.accounts.change(tx, alice, { limited_at: 1 }));
  expect([await found(asBob, "green"), await found(asCarol, "green")]).toEqual([[open.id], []]);

  for (const q of ['" OR * NEAR(', "%", "@", "#", "http://", "@ ".repeat(900)]) {
    expect(await asBob(q), q).toMatchObject({ accounts: [], statuses: [], hashtags: [] });
  }
  for (const [field, value] of Object.entries({
    q: "x".repeat(2001),
    type: "x",
    offset: "-1",
    limit: "x",
    account_id: "x",
  })) {
    expect((await asBob("tea", { [field]: value })).error).toMatch(new RegExp(`^${field} `));
  }
});

test("the posts of an account that is not indexable are found only by who had a part in them", async () => {
  const { a, b, alice, bob } = await twoServers();
  const carol = await b.user("carol");
  const poll = { options: ["Yes", "No"], expires_in: 600 };
  const posts = [await say(bob, "Tea, unnoticed"), await say(bob, `Tea, @${alice.handle}`)];
  for (const action of ["favourite", "bookmark", "boost", "vote"] as const) {
    posts.push(await say(bob, `Tea to ${action}`, { poll }));
    await settle(a, b);
    const { id } = await copyOf(alice, posts.at(-1));
    await (action === "vote" ? a.posts.vote(alice.id, id, [0]) : a.posts[action](alice.id, id));
  }
  await say(bob, "Tea, quietly", { visibility: "unlisted" });
  const found = async () => {
    await settle(a, b);
    const results = await Promise.all([alice, bob, carol, b].map((each) => searchAs(each)("tea")));
    return results.map(({ statuses }) => statuses.length);
  };
  expect(await found()).toEqual([5, 7, 0, 0]);

  const { body } = await bob.request("PATCH", "/api/v1/accounts/update_credentials", {
    indexable: true,
  });
  expect(body).toMatchObject({ indexable: true, source: { indexable: true } });
  expect(await found()).toEqual([6, 7, 6, 6]);
  expect((await searchAs(alice)(bob.handle)).accounts).toMatchObject([{ indexable: true }]);
  await b.accounts.update(bob.id, { indexable: false });
  expect(await found()).toEqual([5, 7, 0, 0]);
});

test("handles and URLs of another server are resolved for members who ask", async () => {
  const [a, b] = [await startServer(), await startServer()];
  const [alice, bob, carol] = [await a.user("alice"), await b.user("bob"), await b.user("carol")];
  const resolve = (q: string) => alice.masto.v2.search.list({ q, resolve: true });
  const [post, secret] = [
    await say(bob, "Hello"),
    await say(bob, "Hush", { visibility: "private" }),
  ];

  expect(await searchAs(alice)(bob.handle)).toMatchObject({ accounts: [] });
  expect(await searchAs(a)(bob.handle, { resolve: "true" })).toMatchObject({
    code: "token_required",
  });
  expect((await resolve(`@${bob.handle}`)).accounts).toMatchObject([{ acct: bob.handle }]);
  expect((await resolve(carol.url)).accounts).toMatchObject([{ acct: carol.handle }]);
  expect(await resolve(post.url)).toMatchObject({ accounts: [], statuses: [{ uri: post.uri }] });
  expect((await resolve(secret.uri)).statuses).toEqual([]);
  await follow(alice, bob);
  expect((await resolve(secret.uri)).statuses).toMatchObject([{ visibility: "private" }]);
  expect((await a.request("GET", "/api/v1/instance/peers")).body).toEqual([b.host]);

  expect((await resolve(`nobody@${b.host}`)).accounts).toEqual([]);
  b.setDown(true);
  expect(await resolve(`${b.url}/@dave`)).toEqual({ accounts: [], statuses: [], hashtags: [] });
});
