import { createDevice } from "../../features/notifications/device.js";
import { deliver, say } from "../../features/posts/support.js";
import { createVisitor } from "../../http/pages/support.js";
import { createManualClock } from "../../support/clock.js";
import { image } from "../../support/images.js";
import { startPeer } from "../../support/peer.js";
import { follow, settle, startServer } from "../../support/server.js";
import { openStreams } from "../../support/streams.js";

/** In every part of every private post, and in nothing that an outsider sends. */
export const MARKER = "zqxsecret";
/** In the same posts, to search for. */
export const BAIT = "plum";

/**
 * Private posts that Carol may read, and people who may not: those who never could, and those
 * whose access has ended. Each post has its marker only from the moment that they no longer can.
 */
export async function plantSecrets() {
  const clock = createManualClock();
  const server = await startServer({ clock });
  await server.events.start();
  const [far, evil, sleepy] = await Promise.all([1, 2, 3].map(() => startPeer({ clock })));
  const alice = await server.user("alice", { locked: true });
  const [carol, mal, removed, blocked] = await Promise.all(
    ["carol", "mal", "removed", "blocked"].map((name) => server.user(name)),
  );
  const [rita, neighbour] = [await far.actor("rita"), await far.actor("neighbour")];
  const [eve, voter] = [await evil.actor("eve"), await evil.actor("voter")];
  const sleeper = await sleepy.actor("sleeper");
  const { relationships } = server;

  for (const fan of [carol, removed, blocked]) await follow(fan, alice);
  for (const fan of [voter, sleeper]) await fan.send(server, { type: "Follow", object: alice.uri });
  await settle(server);
  const [voterId, sleeperId, ritaId] = await Promise.all([voter, sleeper, rita].map(alice.idOf));
  for (const id of [carol.id, removed.id, blocked.id, voterId, sleeperId])
    await relationships.accept(alice.id, id);
  for (const fan of [carol, removed]) {
    await relationships.follow(fan.id, ritaId);
    await settle(server);
    await rita.send(server, { type: "Accept", object: far.received.at(-1) });
  }

  // What those whose access ends have done with posts that then change.
  const poll = { options: ["Yes", "No"], expires_in: 600 };
  const asked = await say(alice, "Harmless", { visibility: "private", poll });
  const told = await say(alice, "@carol @blocked harmless", { visibility: "direct" });
  const hidden = rita.note({ to: undefined });
  const toFollowers = await deliver(rita, server, { to: [`${rita.uri}/followers`] });
  for (const user of [carol, blocked])
    await rita.send(user, { id: `${hidden.id}/activity`, type: "Create", object: hidden });
  await settle(server);
  const idOf = async ({ id }) => (await server.posts.find(carol.id, id)).id;
  for (const [user, ids] of [
    [removed, [asked.id, await idOf(toFollowers)]],
    [blocked, [asked.id, told.id, await idOf(hidden)]],
  ] as const) {
    for (const id of ids) {
      await server.posts.favourite(user.id, id);
      await server.posts.bookmark(user.id, id);
    }
    await server.posts.vote(user.id, asked.id, [0]);
  }
  const vote = { name: "Yes", content: undefined, inReplyTo: asked.uri, to: [alice.uri] };
  await deliver(voter, server, vote);
  await settle(server);

  const devices = await watchPushes([mal, removed, blocked]);
  const streams = await Promise.all(
    [carol, mal, removed, blocked].map(({ token }) =>
      openStreams(server.url, token, "user", "direct", "public", { stream: "hashtag", tag: BAIT }),
    ),
  );
  for (const id of [removed.id, voterId]) await relationships.removeFollower(alice.id, id);
  await relationships.block(alice.id, blocked.id);
  await relationships.unfollow(removed.id, ritaId);
  await rita.send(server, { type: "Block", object: blocked.uri });
  await settle(server);

  // One server is down as the posts are written, and its follower is removed before it is back.
  sleepy.routes["/inbox"] = 503;
  const words = (name: string) => `${MARKER}${name} #${BAIT} #${MARKER}tag`;
  const picture = { file: await image(8, 8, "png"), description: MARKER };
  const media = await server.media.upload(alice.id, picture);
  const more = { spoiler_text: MARKER, media_ids: [media.id] };
  const fresh = await say(alice, words("fresh"), { visibility: "private", ...more });
  await server.posts.pin(alice.id, fresh.id);
  const boost = await server.posts.boost(alice.id, fresh.id);
  const direct = await say(alice, `@carol ${words("direct")}`, { visibility: "direct" });
  const open = await say(alice, "In the open", { in_reply_to_id: direct.id });
  const edit = (post, status: string, rest = {}) =>
    alice.request("PUT", `/api/v1/statuses/${post.id}`, { status, ...rest });
  await edit(asked, words("asked"), { poll });
  await edit(told, `@carol ${words("told")}`);
  const { object: place } = await server.federation.engine.post(alice.uri, {
    type: "Place",
    name: words("place"),
    to: [carol.uri],
  });
  const whispered = await deliver(rita, server, { content: words("whispered"), to: [carol.uri] });
  for (const [name, note] of Object.entries({ hidden, toFollowers })) {
    const updated = new Date(clock.now() + 1000).toISOString();
    Object.assign(note, { content: words(name), updated });
    await rita.send(server, { type: "Update", object: note, to: note.to });
  }
  await settle(server);
  await relationships.removeFollower(alice.id, sleeperId);
  sleepy.routes["/inbox"] = 202;

  const remote = [whispered, hidden, toFollowers];
  const posts = [fresh, direct, asked, told, boost, open];
  const outbox = await alice.request("GET", `${alice.uri}/outbox?page=true`);
  const members = await Promise.all(
    [carol, mal, removed, blocked].map(async (user) => {
      const browser = createVisitor(server);
      await browser.adopt(user);
      return { ...user, browser };
    }),
  );
  const carols = (path: string) => carol.request("GET", path).then(({ body }) => body[0].id);
  return {
    clock,
    server,
    alice,
    carol: members[0],
    outsiders: members.slice(1),
    strangers: [eve, voter, neighbour],
    markers: "fresh direct asked told place whispered hidden toFollowers"
      .split(" ")
      .map((name) => MARKER + name),
    uris: [...posts.map(({ uri }) => uri), place.id, ...remote.map(({ id }) => id)] as string[],
    activityUris: [
      ...outbox.body.orderedItems.slice(0, 8).map(({ id }) => id),
      `${hidden.id}/activity`,
    ],
    postIds: [...posts.map(({ id }) => id), ...(await Promise.all(remote.map(idOf)))],
    otherIds: [
      alice.id,
      ritaId,
      media.id,
      await carols("/api/v1/notifications"),
      await carols("/api/v1/conversations"),
    ],
    /** All that has gone to the outsiders unasked, by what way. */
    sentOut: () => ({
      // The voter's server was sent that poll while the voter followed, so its edits go there too.
      deliveries: [
        evil.received.filter(({ type, object }) => type !== "Update" || object.id !== asked.uri),
        sleepy.received,
        far.received,
      ],
      streams: streams.slice(1).map(({ messages }) => messages),
      pushes: devices.read(),
    }),
    streamOfCarol: streams[0],
  };
}

async function watchPushes(users) {
  const pushes = [];
  const device = createDevice();
  const { origin } = await startPeer({
    intercept(request, response) {
      void request.toArray().then((chunks) => {
        pushes.push({ headers: request.headers, body: Buffer.concat(chunks) });
        response.writeHead(201).end();
      });
      return true;
    },
  });
  const types = ["mention", "status", "poll", "update", "reblog", "favourite"];
  for (const user of users) {
    // Not the token that calls every route, which ends its own subscription.
    const token = await user.features.auth.tokens.create({ accountId: user.id, scopes: "push" });
    const subscription = { endpoint: origin, keys: device.keys };
    const data = { alerts: Object.fromEntries(types.map((type) => [type, true])) };
    await user.request(
      "POST",
      "/api/v1/push/subscription",
      { subscription, data },
      { authorization: `Bearer ${token}` },
    );
  }
  return { read: () => pushes.map(device.read) };
}

export type Secrets = Awaited<ReturnType<typeof plantSecrets>>;
