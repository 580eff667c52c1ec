import { expect, test } from "vitest";
import { say } from "../../features/posts/support.js";
import { startServer } from "../../support/server.js";

test("the instance describes itself with its real figures and limits", async () => {
  const server = await startServer();
  const [alice] = [await server.user("alice", { admin: true }), await server.user("bob")];
  const { configuration, ...instance } = await alice.masto.v2.instance.fetch();
  const longest = "x".repeat(configuration.statuses.maxCharacters);
  await say(alice, longest);
  await expect(say(alice, `${longest}x`)).rejects.toThrow("limit");

  expect(instance).toMatchObject({ domain: server.host, contact: { account: { id: alice.id } } });
  expect(configuration.vapid.publicKey).toBe(await server.notifications.push.vapidKey());
  expect(configuration.urls.streaming).toBe(`ws://${server.host}`);
  expect((await server.request("GET", instance.thumbnail.url)).status).toBe(200);
  expect((await server.request("GET", "/api/v1/instance")).body).toMatchObject({
    uri: server.host,
    version: instance.version,
    stats: { user_count: 2, status_count: 1, domain_count: 0 },
  });
  expect((await server.request("GET", "/health")).text).toBe("OK");
  const { href } = (await server.request("GET", "/.well-known/nodeinfo")).body.links[1];
  expect((await server.request("GET", href)).body.usage).toMatchObject({
    users: { total: 2, activeMonth: 1 },
    localPosts: 1,
  });

  for (const path of [
    "custom_emojis",
    "announcements",
    "instance/rules",
    "scheduled_statuses",
    "trends/tags",
    "suggestions",
    `accounts/${alice.id}/featured_tags`,
  ]) {
    expect((await alice.request("GET", `/api/v1/${path}`)).body).toEqual([]);
  }
  for (const path of ["instance/domain_blocks", "accounts/x", "statuses/99999999999999999999"]) {
    expect((await alice.request("GET", `/api/v1/${path}`)).status).toBe(404);
  }
});

test("each route takes its own scope and no other", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const { id } = await say(alice, "Which?", { poll: { options: ["a", "b"], expires_in: 600 } });
  const routes: Record<string, string[]> = {
    profile: ["GET v1/accounts/verify_credentials"],
    "read:accounts": [
      "GET v1/preferences",
      "GET v1/accounts/search?q=a",
      `GET v1/accounts/${alice.id}`,
    ],
    "read:statuses": [
      `GET v1/statuses/${id}/source`,
      `GET v1/polls/${id}`,
      `GET v1/accounts/${alice.id}/statuses`,
    ],
    "read:search": ["GET v2/search?q=a"],
    "read:favourites": ["GET v1/favourites"],
    "read:bookmarks": ["GET v1/bookmarks"],
    "write:accounts": [
      "PATCH v1/accounts/update_credentials",
      "DELETE v1/profile/header",
      `POST v1/statuses/${id}/pin`,
    ],
    "write:favourites": [`POST v1/statuses/${id}/favourite`],
    "write:bookmarks": [`POST v1/statuses/${id}/bookmark`],
    "write:mutes": [`POST v1/statuses/${id}/mute`],
    "write:statuses": [
      "POST v1/statuses?status=a",
      `POST v1/statuses/${id}/reblog`,
      `DELETE v1/statuses/${id}`,
    ],
  };
  const bearer = async (scopes: string) => ({
    authorization: `Bearer ${await server.auth.tokens.create({ accountId: alice.id, scopes })}`,
  });
  for (const [scope, requests] of Object.entries(routes)) {
    const others = Object.keys(routes).filter(
      (other) => other !== scope && !(scope === "profile" && other === "read:accounts"),
    );
    const [wrong, right] = [await bearer(others.join(" ")), await bearer(scope)];
    for (const request of requests) {
      const [method, path] = request.split(" ");
      const status = async (headers: Record<string, string>) =>
        (await server.request(method, `/api/${path}`, undefined, headers)).status;
      expect([await status(wrong), await status(right)], request).toEqual([403, 200]);
    }
  }
});

test("a route that is not there is a JSON 404, whoever asks", async () => {
  const server = await startServer();
  for (const { request } of [server, await server.user("alice")]) {
    for (const path of ["/api/v1/annual_reports", "/api/kith/v1/nothing"]) {
      expect(await request("GET", path), path).toMatchObject({
        status: 404,
        body: { code: "not_found" },
      });
    }
  }
});
