import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test, vi } from "vitest";
import { copyOf, deliver, say } from "../../features/posts/support.js";
import { checkEvent, checkPush, checkResponse, isMastodonPath } from "../../support/api/check.js";
import { WATCHED } from "../../support/api/enforce.js";
import { ROUTES } from "../../support/api/routes.js";
import { watchPort } from "../../support/api/watch.js";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { startServer } from "../../support/server.js";
import { openStreams } from "../../support/streams.js";

test("the table of schemas has exactly the routes that are served", async () => {
  const { routes } = await startServer();
  const served = routes
    .filter(({ method, path }) => method !== "ALL" && isMastodonPath(path))
    .map(
      ({ method, path }) => `${method} ${path.replace(":name{.+}", "*").replace(/:[^/]+/g, ":id")}`,
    );
  expect(ROUTES.map(({ method, path }) => `${method} ${path}`).sort()).toEqual(
    [...new Set(served)].sort(),
  );
});

test.fails("a test fails if its server sends a wrong entity, though nothing reads it", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  vi.spyOn(server.timelines.lists, "all").mockResolvedValue([{ id: 1 }]);
  await alice.request("GET", "/api/v1/lists");
});

test("responses, WebSocket frames and server-sent events are all watched", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const faults: string[] = [];
  watchPort(Number(new URL(server.url).port), (fault: string) => faults.push(fault));
  const { views } = server.posts;
  vi.spyOn(server.posts, "views").mockImplementation(async (...args) =>
    (await views(...args)).map((view) => ({
      ...view,
      post: { ...view.post, repliesCount: 2 ** 31 },
    })),
  );
  await openStreams(server.url, alice.token, "user");
  const events = await fetch(`${server.url}/api/v1/streaming/user?access_token=${alice.token}`);
  await say(alice, "Hello");
  await vi.waitUntil(() => faults.length === 3, { timeout: 20_000 });
  await events.body?.cancel();
  expect(faults.map((fault) => fault.split(": ", 2).join(" ")).sort()).toEqual([
    "POST /api/v1/statuses 200 replies_count",
    "event update replies_count",
    "event update replies_count",
  ]);
});

test("what has no schema is a fault, as is an error without a message or a push's id as text", () => {
  expect(checkResponse("GET", "/api/v1/new", 200, "[]")).toEqual([
    expect.stringContaining("no schema"),
  ]);
  expect(checkEvent("new", "{}")).toEqual([expect.stringContaining("no schema")]);
  expect(checkResponse("GET", "/api/v1/lists", 404, "{}")).toHaveLength(1);
  expect(checkPush('{"notification_id":"1"}').join()).toContain("notification_id");
});

test("another server's votes add up to no more than 32 bits hold", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const alice = await server.user("alice");
  const oneOf = ["a", "b"].map((name) => ({ type: "Note", name, replies: { totalItems: 2e9 } }));
  const to = [PUBLIC, alice.uri];
  const poll = await deliver(await peer.actor("remy"), server, { type: "Question", to, oneOf });
  expect((await copyOf(alice, poll)).poll.votes_count).toBe(2 ** 31 - 1);
});

test("a server-sent event that has no payload is JSON all the same", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const events = await fetch(`${server.url}/api/v1/streaming/user/?access_token=${alice.token}`);
  await alice.request("POST", "/api/v2/filters", { title: "Rye", context: ["home"] });
  let text = "";
  for await (const chunk of events.body) {
    text += Buffer.from(chunk);
    if (text.includes("data: ")) break;
  }
  expect(text).toContain("event: filters_changed\ndata: {}\n");
});

test("a server in a process of its own is watched too", async () => {
  const program = `const server = require("node:http").createServer((_, response) => response.end("{}"));
    server.listen(0, "127.0.0.1", () =>
      fetch("http://127.0.0.1:" + server.address().port + "/api/v1/lists").then(() => process.exit()));`;
  const { stderr } = await promisify(execFile)(process.execPath, [...WATCHED, "--eval", program]);
  expect(stderr).toMatch(/^API fault: GET \/api\/v1\/lists 200/m);
});
