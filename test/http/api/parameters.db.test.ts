import { expect, test } from "vitest";
import { idsOf, say, twoServers } from "../../features/posts/support.js";
import { settle, startServer } from "../../support/server.js";
import { picture } from "../../system/interop/samples.js";

async function setUp() {
  const server = await startServer();
  const [alice, bob] = [await server.user("alice", { admin: true }), await server.user("bob")];
  return { server, alice, bob };
}

test("a path takes a trailing slash", async () => {
  const { server, alice } = await setUp();
  for (const path of [
    "v1/instance/",
    "v2/search/?q=a",
    `v1/accounts/${alice.id}/`,
    "kith/v1/move/",
  ])
    expect((await alice.request("GET", `/api/${path}`)).status, path).toBe(200);
  expect((await alice.request("POST", "/api/v1/statuses/", { status: "Hi" })).status).toBe(200);
  expect((await server.request("POST", "/oauth/token/")).body.error).toBe("invalid_request");
});

test("allowed_mentions stops a post that names anyone else, and says who", async () => {
  const { server, alice, bob } = await setUp();
  const carol = await server.user("carol");
  const post = (allowed_mentions: string[]) =>
    alice.request("POST", "/api/v1/statuses", { status: "@bob @carol hi", allowed_mentions });
  expect(await post([bob.id])).toMatchObject({
    status: 422,
    body: { code: "unexpected_mentions", unexpected_accounts: [{ id: carol.id }] },
  });
  expect((await post([])).body.unexpected_accounts).toHaveLength(2);
  expect(await alice.masto.v1.accounts.$select(alice.id).statuses.list()).toEqual([]);
  expect((await post([bob.id, carol.id])).status).toBe(200);
});

test("delete_media leaves nothing for a redraft", async () => {
  const { alice } = await setUp();
  for (const [query, status] of Object.entries({ false: 200, true: 404 })) {
    const { id } = await alice.masto.v2.media.create({ file: await picture() });
    const post = await say(alice, "Look", { media_ids: [id] });
    await alice.request("DELETE", `/api/v1/statuses/${post.id}?delete_media=${query}`);
    expect((await alice.request("GET", `/api/v1/media/${id}`)).status).toBe(status);
  }
});

test("exclude_direct leaves direct posts out of a profile", async () => {
  const { alice, bob } = await setUp();
  const open = await say(alice, "Hello");
  await say(alice, "@bob hush", { visibility: "direct" });
  const path = `/api/v1/accounts/${alice.id}/statuses`;
  expect((await bob.request("GET", path)).body).toHaveLength(2);
  expect(idsOf((await bob.request("GET", `${path}?exclude_direct=1`)).body)).toEqual([open.id]);
});

test("a hashtag that is found is a whole Tag, and a v1 filter is for whole words", async () => {
  const { alice } = await setUp();
  await say(alice, "#gardening");
  await alice.masto.v1.featuredTags.create({ name: "gardening" });
  const [tag] = (await alice.request("GET", "/api/v2/search?q=garden")).body.hashtags;
  expect([tag.history[0].uses, tag.following, tag.featuring]).toEqual(["1", false, true]);
  const filter = { phrase: "rye", context: ["home"] };
  expect((await alice.request("POST", "/api/v1/filters", filter)).body.whole_word).toBe(true);
});

test("forward_to_domains decides whether a report is forwarded", async () => {
  const { b, alice, bob } = await twoServers();
  const account_id = await alice.idOf(bob);
  const report = async (forward_to_domains: string[]) =>
    (
      await alice.request("POST", "/api/v1/reports", {
        account_id,
        forward: true,
        forward_to_domains,
      })
    ).body;
  expect((await report([])).forwarded).toBe(false);
  expect((await report([b.host])).forwarded).toBe(true);
  expect((await report([b.host, "other.test"])).error).toContain("forward_to_domains");
});

test("supported_types gets an app a fallback for a severance", async () => {
  const { a, b, alice } = await twoServers();
  await alice.request("POST", "/api/v1/domain_blocks", { domain: b.host });
  await settle(a, b);
  const fallback = async (query: string) =>
    (await alice.request("GET", `/api/v1/notifications?${query}`)).body[0].fallback;
  expect((await fallback("supported_types[]=mention")).title).toContain(b.host);
  expect(await fallback("supported_types[]=severed_relationships")).toBeUndefined();
  expect(await fallback("")).toBeUndefined();
});

test("the admins' lists of accounts have Mastodon's defaults and filters", async () => {
  const { a, alice, bob } = await twoServers();
  const [admin, carol] = [await a.user("admin", { admin: true }), await a.user("carol")];
  await a.moderation.accounts.suspend(null, carol.id);
  const remoteId = await alice.idOf(bob);
  for (const [query, ids] of Object.entries({
    "v1/admin/accounts": [admin.id, alice.id],
    "v1/admin/accounts?remote=true&username=bob": [remoteId],
    "v1/admin/accounts?suspended=true": [carol.id],
    "v1/admin/accounts?sensitized=true": [],
    "v2/admin/accounts?username=bob": [remoteId],
    "v2/admin/accounts?username=alice&display_name=nobody": [],
    "v2/admin/accounts?role_ids[]=3": [admin.id],
  }))
    expect(idsOf((await admin.request("GET", `/api/${query}`)).body), query).toEqual(ids);
});

test("a parameter for what Kith lacks is refused with the cause, unless it asks for nothing", async () => {
  const { server, alice, bob } = await setUp();
  const { id } = await say(alice, "Hello");
  const edit = `PUT v1/statuses/${id}?status=b`;
  const report = `POST v1/reports?account_id=${bob.id}`;
  const action = `POST v1/admin/accounts/${bob.id}/action?type=none`;
  const list = "GET v2/admin/accounts?limit=1";
  for (const [request, field, value, cause, harmless = ""] of [
    [
      `${edit}&media_attributes[0][id]=1`,
      "media_attributes[0][thumbnail]",
      "x",
      "once it is posted",
    ],
    [report, "rule_ids[]", "1", "no rule of"],
    [report, "collection_ids[]", "1", "no collections"],
    [action, "warning_preset_id", "1", "presets"],
    [list, "ip", "192.0.2.x", "an IP address"],
    [list, "role_ids[]", "2", "for moderators"],
  ]) {
    const [method, path] = request.split(" ");
    const ask = (given: string) => alice.request(method, `/api/${path}&${field}=${given}`);
    const { status, body } = await ask(value);
    expect([status, body.error], field).toEqual([422, expect.stringContaining(cause)]);
    expect(body.error).toContain(field.replace("[]", ""));
    expect((await ask(harmless)).status, field).toBe(200);
  }
  const consent = await server.request(
    "GET",
    "/oauth/authorize?response_type=code&response_mode=fragment",
  );
  expect(consent.text).toContain("response_mode must be query");
});
