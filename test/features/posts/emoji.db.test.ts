import { expect, test } from "vitest";
import { multipart } from "../../http/requests/server.js";
import { sidewaysPhoto } from "../../support/images.js";
import { startPeer } from "../../support/peer.js";
import { follow, settle, startServer } from "../../support/server.js";
import { copyOf, deliver, say, twoServers } from "./support.js";

const get = async (user, path: string) => (await user.request("GET", `/api/v1/${path}`)).body;
const react = (user, id: string, emoji: string, method = "PUT") =>
  user.request(method, `/api/v1/pleroma/statuses/${id}/reactions/${encodeURIComponent(emoji)}`);
const add = async (user, shortcode: string) =>
  user.request(
    "POST",
    "/api/v1/admin/custom_emojis",
    multipart({ shortcode, image: new Blob([await sidewaysPhoto()]) }),
  );

test("the server's emoji show in posts, profiles and reactions, here and elsewhere", async () => {
  const { a, b, alice, bob } = await twoServers();
  const admin = await b.user("admin", { admin: true });
  await follow(bob, alice);
  expect((await add(bob, "loaf")).status).toBe(403);
  const { body: emoji } = await add(admin, "loaf");
  expect([(await add(admin, "loaf")).status, (await add(admin, "a b")).status]).toEqual([409, 422]);
  expect(await get(bob, "custom_emojis")).toMatchObject([
    { shortcode: "loaf", url: expect.stringMatching(/png$/) },
  ]);
  expect((await fetch(emoji.static_url)).status).toBe(200);

  await bob.request("PATCH", "/api/v1/accounts/update_credentials", { display_name: "Bob :loaf:" });
  const [post, hers] = [await say(bob, ":loaf::loaf: :none:"), await say(alice, "Hi")];
  await settle(a, b);
  const loaf = [{ shortcode: "loaf" }];
  expect(await copyOf(alice, post)).toMatchObject({ emojis: loaf, account: { emojis: loaf } });
  await react(bob, (await copyOf(bob, hers)).id, ":loaf:");
  await settle(a, b);
  const name = `loaf@${new URL(b.url).host}`;
  expect((await get(alice, "notifications"))[0]).toMatchObject({
    type: "pleroma:emoji_reaction",
    emoji: `:${name}:`,
  });
  expect((await react(alice, hers.id, name)).body.emoji_reactions).toMatchObject([
    { name, count: 2, me: true },
  ]);

  await admin.request("DELETE", `/api/v1/admin/custom_emojis/${emoji.id}`);
  expect((await fetch(emoji.url)).status).toBe(404);
});

test("a reaction counts once, can be taken back, and needs sight of the post", async () => {
  const { a, b, alice, bob } = await twoServers();
  const post = await say(bob, "Rye");
  await settle(a, b);
  const { id } = await copyOf(alice, post);
  for (const emoji of ["❤", "❤️", "👩🏽‍🍳"]) await react(alice, id, emoji);
  for (const text of ["ab", "👍👍", "none"])
    expect((await react(alice, id, text)).status).toBe(422);
  await settle(a, b);
  expect(await get(bob, `pleroma/statuses/${post.id}/reactions`)).toMatchObject([
    { name: "❤️", count: 1, me: false, accounts: [{ username: "alice" }] },
    { name: "👩🏽‍🍳" },
  ]);
  for (const emoji of ["❤", "👩🏽‍🍳"]) await react(alice, id, emoji, "DELETE");
  await settle(a, b);
  expect((await get(bob, `statuses/${post.id}`)).emoji_reactions).toBeUndefined();
  expect(await get(bob, "notifications?types[]=pleroma:emoji_reaction")).toEqual([]);
});

test("Misskey's Like is a favourite with an emoji, and the blocked and the deleted leave none", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const [ann, mi, eve] = [
    await server.user("ann"),
    await peer.actor("mi"),
    await peer.actor("eve"),
  ];
  const [post, secret] = [await say(ann, "Rye"), await say(ann, "Hush", { visibility: "private" })];
  const shown = async ({ id }) =>
    (await get(ann, `statuses/${id}`)).emoji_reactions?.map(({ name }) => name);
  await mi.send(server, { type: "Like", object: post.uri, _misskey_reaction: "⭐" });
  const { activity } = await mi.send(server, { type: "Like", object: post.uri, content: "🍞" });
  expect([await shown(post), (await get(ann, `statuses/${post.id}`)).favourites_count]).toEqual([
    ["🍞"],
    1,
  ]);
  await mi.send(server, { type: "Undo", object: activity });
  await mi.send(server, { type: "EmojiReact", object: secret.uri, content: "🍞" });
  await eve.send(server, { type: "EmojiReact", object: post.uri, content: "🤡" });
  await server.relationships.block(ann.id, await ann.idOf(eve));
  await eve.send(server, { type: "EmojiReact", object: post.uri, content: "💩" });
  expect([await shown(post), await shown(secret)]).toEqual([undefined, undefined]);
  await mi.send(server, { type: "EmojiReact", object: post.uri, content: "🥖" });
  expect(await shown(post)).toEqual(["🥖"]);
  await mi.send(server, { type: "Delete", object: mi.uri });
  await settle(server);
  expect(await shown(post)).toBeUndefined();
});

test("a server that chokes on a reaction is not sent it again, nor taken to be down", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const [ann, gts] = [await server.user("ann"), await peer.actor("gts")];
  const { id } = await copyOf(ann, await deliver(gts, server));
  peer.routes["/inbox"] = peer.routes[new URL(`${gts.uri}/inbox`).pathname] = 500;
  await react(ann, id, "🍞");
  await settle(server);
  expect(await server.moderation.health()).toMatchObject({
    failingHosts: [],
    deliveries: { waiting: 0 },
  });
});
