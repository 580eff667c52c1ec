import { expect, test } from "vitest";
import { image } from "../../support/images.js";
import { startPeer } from "../../support/peer.js";
import { follow, settle, startServer } from "../../support/server.js";
import { copyOf, idsOf, say, twoServers } from "../posts/support.js";

const UPDATE = "/api/v1/accounts/update_credentials";

test("a changed profile reaches a follower's server", async () => {
  const { a, b, alice, bob } = await twoServers();
  const seen = async () => {
    await settle(a, b);
    return alice.masto.v1.accounts.lookup({ acct: bob.handle });
  };
  const fieldsAttributes = [
    { name: "Home", value: "See https://example.org/ <3" },
    { name: "", value: "" },
  ];
  const own = await bob.masto.v1.accounts.updateCredentials({
    displayName: "Bob <b>",
    note: `Friend of @${alice.handle}`,
    avatar: await image(),
    header: await image(),
    bot: true,
    locked: true,
    discoverable: true,
    fieldsAttributes,
    source: { privacy: "private", sensitive: true, language: "fr" },
  });
  expect(own.source).toMatchObject({
    note: `Friend of @${alice.handle}`,
    fields: [fieldsAttributes[0]],
  });
  expect(own.note).toContain(`href="${alice.url}"`);
  expect(own.fields[0].value).toMatch(/^See <a href="https:\/\/example.org\/".* &lt;3$/);
  expect((await b.request("GET", own.avatar)).status).toBe(200);
  const { displayName } = own;
  expect(await seen()).toMatchObject({
    displayName,
    note: expect.stringContaining(`href="${alice.url}"`),
    fields: [{ name: "Home", value: expect.stringContaining("https://example.org/") }],
    bot: true,
    locked: true,
    discoverable: true,
  });
  expect((await seen()).avatar).not.toBe(a.media.defaultAvatarUrl(bob));

  expect(await say(bob, "Bonjour")).toMatchObject({ visibility: "private", language: "fr" });
  expect((await bob.request("GET", "/api/v1/preferences")).body).toMatchObject({
    "posting:default:sensitive": true,
  });

  expect(await bob.masto.v1.profile.avatar.remove()).toMatchObject({
    avatar: b.media.defaultAvatarUrl(bob),
    header: own.header,
  });
  const form = new URLSearchParams(
    "note=&source[language]=&fields_attributes[17][name]=Pet&fields_attributes[17][value]=Cat",
  );
  expect((await bob.request("PATCH", UPDATE, form)).body.source).toMatchObject({
    language: "",
    privacy: "private",
  });
  expect(await seen()).toMatchObject({
    displayName,
    note: "",
    fields: [{ name: "Pet", value: "Cat" }],
    avatar: a.media.defaultAvatarUrl(bob),
  });
  expect((await b.request("GET", own.avatar)).status).toBe(404);
});

test("a bad profile is refused by the name of its field", async () => {
  const alice = await (await startServer()).user("alice");
  const notAnImage = new FormData();
  notAnImage.set("avatar", new Blob(["<svg/>"]), "me.png");
  const cases: [object, string][] = [
    [{ display_name: "x".repeat(41) }, "display_name"],
    [{ note: "x".repeat(501) }, "note"],
    [{ note: "\0" }, "note"],
    [{ header: "https://example.org/me.png" }, "header"],
    [notAnImage, "avatar"],
    [{ fields_attributes: Array(5).fill({ name: "a", value: "b" }) }, "fields_attributes"],
    [{ fields_attributes: [{ value: "b" }] }, "fields_attributes"],
    [{ fields_attributes: "a" }, "fields_attributes"],
    [{ source: { privacy: "secret" } }, "source[privacy]"],
    [{ source: { language: "?" } }, "source[language]"],
  ];
  for (const [params, field] of cases) {
    const { status, body } = await alice.request("PATCH", UPDATE, params);
    expect([status, body.error]).toEqual([422, expect.stringContaining(field)]);
  }
});

test("unlocking accepts those who wait, and hidden collections are empty to others", async () => {
  const server = await startServer();
  const [alice, bob] = [await server.user("alice", { locked: true }), await server.user("bob")];
  await follow(bob, alice);
  expect((await alice.masto.v1.accounts.verifyCredentials()).source.followRequestsCount).toBe(1);
  expect(
    (await alice.request("PATCH", UPDATE, { locked: "false", hide_collections: "1" })).body,
  ).toMatchObject({ followers_count: 1, source: { follow_requests_count: 0 } });
  expect(await bob.masto.v1.accounts.$select(alice.id).followers.list()).toEqual([]);
  expect(idsOf(await bob.masto.v1.accounts.fetch({ id: [bob.id, "1", alice.id] }))).toEqual([
    bob.id,
    alice.id,
  ]);
});

test("deleting an account takes its password, and leaves nothing on either server", async () => {
  const { a, b, alice, bob } = await twoServers();
  const password = "correct horse battery";
  await b.auth.passwords.reset(bob.id, password);
  const authorization = `Bearer ${await b.auth.tokens.create({ accountId: bob.id })}`;
  const leave = async (body: object) =>
    (await b.request("DELETE", "/api/kith/v1/account", body, { authorization })).status;
  const [post, liked] = [
    await b.posts.create(bob.id, { text: "Goodbye" }),
    await say(alice, "Stay"),
  ];
  await b.posts.favourite(bob.id, (await b.posts.resolve(bob.id, liked.uri)).id);
  await settle(a, b);
  const { account } = await copyOf(alice, post);

  expect([
    await leave({}),
    await leave({ password: "wrong" }),
    await leave({ password }),
    await leave({ password }),
  ]).toEqual([422, 403, 200, 401]);
  expect((await b.request("GET", `/api/v1/statuses/${post.id}`)).status).toBe(404);
  await settle(a, b);
  expect((await alice.request("GET", `/api/v1/accounts/${account.id}`)).status).toBe(404);
  expect(await copyOf(alice, liked)).toMatchObject({
    favourites_count: 0,
    account: { following_count: 0 },
  });
  for (const { db } of [a, b]) {
    expect(await db.query.selectFrom("posts").select("uri").execute()).toEqual([
      { uri: liked.uri },
    ]);
  }
  expect(
    (await b.request("GET", `/.well-known/webfinger?resource=acct:${bob.handle}`)).status,
  ).toBe(410);
  await expect(b.accounts.create({ username: "Bob" })).rejects.toMatchObject({
    code: "username_taken",
  });
});

test("the account that another has moved to is fetched, and no further", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const third = await peer.actor("third");
  const second = await peer.actor("second", { movedTo: third.uri });
  const first = await peer.actor("first", { movedTo: second.uri });
  const movedTo = async ({ handle }: typeof first) => {
    await server.accounts.resolve(handle);
    await settle(server);
    return (await server.request("GET", `/api/v1/accounts/lookup?acct=${handle}`)).body.moved?.acct;
  };
  expect(await movedTo(first)).toBe(second.handle);
  expect(await server.accounts.find(third.uri)).toBeUndefined();
  await server.accounts.resolve(third.handle);
  expect(await movedTo(second)).toBe(third.handle);
});

test("a handle is shown only when WebFinger confirms it", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const [alice, remy] = [await server.user("alice"), await peer.actor("remy")];
  for (const claim of [{ preferredUsername: "remy" }, { webfinger: alice.handle }]) {
    const impostor = await peer.actor(Object.keys(claim)[0], claim);
    expect((await server.accounts.resolve(impostor.uri)).username).toMatch(/^unconfirmed-/);
  }
  expect((await server.accounts.resolve(remy.handle)).uri).toBe(remy.uri);
  expect(await alice.masto.v1.accounts.search.list({ q: "unconfirmed" })).toEqual([]);
});
