import { once } from "node:events";
import { expect, test, vi } from "vitest";
import { WebSocket } from "ws";
import { createHub } from "../../../src/http/api/streaming/hub.js";
import { readStream } from "../../../src/http/api/streaming/streams.js";
import { settle, startServer } from "../../support/server.js";
import { openStreams } from "../../support/streams.js";
import { say, twoServers } from "../posts/support.js";

test("masto hears another server's post, its edit, a notification and its deletion", async () => {
  const { a, b, alice, bob } = await twoServers();
  const client = alice.streaming();
  const events = [];
  const listening = (async () => {
    for await (const event of client.user.subscribe()) {
      events.push(event);
      if (event.event === "delete") break;
    }
  })();
  await vi.waitUntil(async () => (await say(alice, "Ready?")) && events.length > 0, {
    timeout: 10_000,
  });

  const { id } = await say(bob, `@${alice.handle} first`);
  await settle(a, b);
  await vi.waitUntil(() => events.some(({ event }) => event === "notification"));
  await bob.masto.v1.statuses.$select(id).update({ status: `@${alice.handle} second` });
  await settle(a, b);
  await vi.waitUntil(() => events.some(({ event }) => event === "status.update"));
  await bob.masto.v1.statuses.$select(id).remove();
  await settle(a, b);
  await listening;
  client.close();
  const heard = events.filter(({ payload }) => !payload.content?.includes("Ready?"));
  expect(heard.map(({ event }) => event).sort()).toEqual([
    "delete",
    "notification",
    "status.update",
    "update",
  ]);
  expect(heard.at(-1).payload).toBe(heard.find(({ event }) => event === "update").payload.id);
});

test("each stream carries its own, and relationship events reach only those they may", async () => {
  const { a, b, alice, bob } = await twoServers();
  const carol = await a.user("carol");
  const list = await a.timelines.lists.create(alice.id, { title: "Far" });
  await a.timelines.lists.add(alice.id, list.id, [await alice.idOf(bob)]);
  const named =
    "user user:notification user:relationship direct public public:local public:remote public:media".split(
      " ",
    );
  const others = [
    { stream: "list", list: list.id },
    { stream: "hashtag", tag: "X" },
    { stream: "hashtag:local", tag: "x" },
  ];
  const { messages, until } = await openStreams(a.url, alice.token, ...named, ...others);
  const heardOf = async (act: () => Promise<unknown>) => {
    messages.length = 0;
    await act();
    await settle(a, b);
    await a.timelines.filters.create(alice.id, { title: "End", contexts: ["home"] });
    await until(({ event }) => event === "filters_changed");
    return messages
      .slice(0, -1)
      .map(({ stream, event }) => `${stream[0]} ${event}`)
      .sort();
  };

  expect(await heardOf(() => say(bob, "#x"))).toEqual([
    "hashtag update",
    "list update",
    "public update",
    "public:remote update",
    "user update",
  ]);
  expect(await heardOf(() => say(carol, "#x"))).toEqual([
    "hashtag update",
    "hashtag:local update",
    "public update",
    "public:local update",
  ]);
  expect(await heardOf(() => say(carol, "@alice", { visibility: "direct" }))).toEqual([
    "direct conversation",
    "user notification",
    "user:notification notification",
  ]);
  expect(await heardOf(() => a.relationships.follow(alice.id, carol.id))).toEqual([
    "user:relationship relationship.follow_accepted",
  ]);
  expect(await heardOf(() => a.relationships.mute(carol.id, alice.id))).toEqual([]);
  expect(await heardOf(() => a.relationships.mute(alice.id, carol.id))).toEqual([
    "user:relationship relationship.muted",
  ]);
  expect(await heardOf(() => say(carol, "@alice #x"))).toEqual([]);
});

test("the token can come three ways, and revoking it ends WebSockets and event streams", async () => {
  const server = await startServer();
  const { token, id } = await server.user("alice");
  const url = `${server.url}/api/v1/streaming?stream=public`;
  const sockets = [
    new WebSocket(`${url}&access_token=${token}`),
    new WebSocket(url, token),
    new WebSocket(url, { headers: { authorization: `Bearer ${token}` } }),
  ];
  await Promise.all(sockets.map((socket) => once(socket, "open")));
  await expect(once(new WebSocket(url, "wrong"), "open")).rejects.toThrow("401");
  const events = await fetch(`${server.url}/api/v1/streaming/public/local?access_token=${token}`);

  const heard = sockets.map((socket) => once(socket, "message"));
  await server.posts.create(id, { text: "Hello" });
  for (const [message] of await Promise.all(heard)) expect(String(message)).toContain("Hello");

  const closed = sockets.map((socket) => once(socket, "close"));
  await server.auth.tokens.revoke((await server.auth.tokens.verify(token)).tokenId, id);
  await Promise.all(closed);
  expect(await events.text()).toMatch(/event: update\ndata: \{.*Hello/);
});

test("a reader that does not keep up is dropped", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const hub = createHub({
    ...server,
    metrics: { ...server.metrics, gauge() {}, counter: () => () => {} },
  });
  let [backlog, dropped] = [0, 0];
  const stalled = {
    send: (_, __, payload) => (backlog += payload.length),
    heartbeat() {},
    backlog: () => backlog,
    end() {},
    drop: () => dropped++,
  };
  const caller = await server.auth.tokens.verify(alice.token);
  hub.connect(caller, stalled).subscribe(readStream({ stream: "public" }, alice.id));
  for (let n = 0; n < 100; n++)
    for (const { send } of hub.listeners(["public"])) send("update", "x".repeat(10_000));
  hub.close();
  expect(dropped).toBe(1);
  expect(backlog).toBeLessThan(300_000);
});
