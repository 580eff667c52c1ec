// The client protocol on the whole server: its tokens, and its agreement with Mastodon's API.
import { expect, test } from "vitest";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";

const LD_JSON = 'application/ld+json; profile="https://www.w3.org/ns/activitystreams"';

const post = (user: TestUser, document: object) =>
  user.request("POST", `${user.uri}/outbox`, document, { "content-type": LD_JSON });
const page = async (user: TestUser, collection: string) =>
  (await user.request("GET", `${collection}?page=true`)).body.orderedItems;

test("the outbox takes its owner's token, within its scopes", async () => {
  const server = await startServer();
  const [alice, dave] = [await server.user("alice"), await server.user("dave")];
  const { body: actor } = await server.request("GET", alice.uri);
  expect(actor.endpoints).toMatchObject({
    oauthAuthorizationEndpoint: `${server.url}/oauth/authorize`,
    oauthTokenEndpoint: `${server.url}/oauth/token`,
  });
  const scoped = (scopes: string) => server.auth.tokens.create({ accountId: alice.id, scopes });
  const status = async (token: string | undefined, document: object = { type: "Note" }) => {
    const headers = token ? { authorization: `Bearer ${token}` } : undefined;
    return (await server.request("POST", actor.outbox, document, headers)).status;
  };
  const writer = await scoped("write:statuses");
  const tokens = [undefined, "wrong", dave.token, await scoped("read"), writer];
  expect(await Promise.all(tokens.map((token) => status(token)))).toEqual([
    401, 401, 403, 403, 201,
  ]);
  expect(await status(writer, { type: "Follow", object: dave.uri })).toBe(403);
  expect(await status(writer, { type: "Update", object: { id: alice.uri, name: "A" } })).toBe(403);
});

test("a Note posted to the outbox shows in Mastodon apps, and the reverse", async () => {
  const [a, b] = [await startServer(), await startServer()];
  const [alice, bob] = [await a.user("alice"), await b.user("bob")];
  await follow(bob, alice);
  const home = async () => {
    await settle(a, b);
    return bob.masto.v1.timelines.home.list();
  };

  const content = "<p>Hello<script>alert(1)</script></p>";
  const note = { type: "Note", content, to: PUBLIC, cc: `${alice.uri}/followers` };
  const { id } = (await post(alice, note)).body.object;
  const shown = [{ uri: id, content: "<p>Hello</p>", visibility: "public" }];
  expect(await home()).toMatchObject(shown);
  expect(await alice.masto.v1.accounts.$select(alice.id).statuses.list()).toMatchObject(shown);
  await post(alice, { type: "Update", object: { id, content: "<p>Edited</p>" } });
  expect(await home()).toMatchObject([{ content: "<p>Edited</p>", editedAt: expect.any(String) }]);
  await post(alice, { type: "Delete", object: id });
  expect(await home()).toEqual([]);

  const status = await alice.masto.v1.statuses.create({ status: "Back", visibility: "private" });
  await settle(a, b);
  const create = { type: "Create", object: { id: status.uri, content: "<p>Back</p>" } };
  expect((await page(alice, `${alice.uri}/outbox`))[0]).toMatchObject(create);
  expect((await page(bob, `${bob.uri}/inbox`))[0]).toMatchObject(create);
  await alice.masto.v1.statuses.$select(status.id).remove();
  expect((await a.request("GET", status.uri)).status).toBe(410);
});

test("Like, Announce, Add and their reversals are the API's favourite, boost and pin", async () => {
  const server = await startServer();
  const [alice, dave] = [await server.user("alice"), await server.user("dave")];
  const { id, uri } = await alice.masto.v1.statuses.create({ status: "Hello" });
  const seenBy = (user: TestUser) => user.masto.v1.statuses.$select(id).fetch();
  const target = `${alice.uri}/featured`;

  const like = await post(dave, { type: "Like", object: uri });
  const boost = await post(dave, { type: "Announce", object: uri });
  await post(alice, { type: "Add", object: uri, target });
  expect(await seenBy(dave)).toMatchObject({ favourited: true, reblogged: true, reblogsCount: 1 });
  expect(await seenBy(alice)).toMatchObject({ pinned: true, favouritesCount: 1 });

  for (const { body } of [like, boost]) await post(dave, { type: "Undo", object: body.id });
  await post(alice, { type: "Remove", object: uri, target });
  expect(await seenBy(alice)).toMatchObject({ pinned: false, favouritesCount: 0, reblogsCount: 0 });

  await dave.masto.v1.statuses.$select(id).favourite();
  expect(await page(dave, `${dave.uri}/liked`)).toEqual([uri]);
  expect((await server.request("GET", `${uri}/likes`)).body.totalItems).toBe(1);
});

test("Follow, Accept, Reject, Block and Undo run the API's commands", async () => {
  const [a, b] = [await startServer(), await startServer()];
  const [alice, bob] = [await a.user("alice"), await b.user("bob", { locked: true })];
  async function act(user: TestUser, activity: object) {
    const { status, body } = await post(user, activity);
    expect(status).toBe(201);
    await settle(a, b);
    const [standing] = await alice.masto.v1.accounts.relationships.fetch({
      id: [await alice.idOf(bob)],
    });
    return { ...standing, id: body.id };
  }
  const ask = () => act(alice, { type: "Follow", object: bob.uri });

  expect(await ask()).toMatchObject({ requested: true });
  const [request] = await page(bob, `${bob.uri}/inbox`);
  expect(await act(bob, { type: "Reject", object: request })).toMatchObject({ requested: false });
  const { id } = await ask();
  expect(await act(bob, { type: "Accept", object: id })).toMatchObject({ following: true });
  expect(await page(bob, `${bob.uri}/followers`)).toEqual([alice.uri]);
  expect(await act(alice, { type: "Undo", object: id })).toMatchObject({ following: false });

  const block = await act(bob, { type: "Block", object: alice.uri });
  expect(block).toMatchObject({ blockedBy: true });
  expect(await act(bob, { type: "Undo", object: block.id })).toMatchObject({ blockedBy: false });
});

test("blind recipients get a post at their own inbox, and are shown to nobody", async () => {
  const [a, b, peer] = [await startServer(), await startServer(), await startPeer()];
  const [alice, dave, bob] = [await a.user("alice"), await a.user("dave"), await b.user("bob")];
  const [eve, finn] = [await peer.actor("eve"), await peer.actor("finn")];
  await alice.idOf(eve);
  const attachment = [{ type: "Note", "ex:deep": { bcc: eve.uri } }];
  const note = { type: "Note", content: "Psst", bto: [eve.uri, finn.uri], attachment };
  const { body, text } = await post(alice, { ...note, bcc: [bob.uri, dave.uri] });
  await settle(a, b);

  const posts = peer.requests.filter(({ method }) => method === "POST");
  expect(posts.map(({ path }) => path).sort()).toEqual(["/users/eve/inbox", "/users/finn/inbox"]);
  const shown = [text, (await eve.get(body.object.id)).text, ...posts.map((each) => each.text)];
  for (const reader of [bob, dave]) {
    const home = await reader.masto.v2.search.list({ q: body.object.id, resolve: true });
    expect(home.statuses).toMatchObject([{ visibility: "direct", mentions: [] }]);
    shown.push(JSON.stringify(await page(reader, `${reader.uri}/inbox`)));
  }
  for (const each of shown) {
    expect(each).toContain("Psst");
    expect(each).not.toMatch(/"(bto|bcc)"|users\/(eve|finn|bob|dave)/);
  }
  expect((await a.request("GET", body.object.id)).status).toBe(404);
});

test("members of remote and own collections get a post, once", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const [alice, dave] = [await server.user("alice"), await server.user("dave")];
  const [eve, finn] = [await peer.actor("eve"), await peer.actor("finn")];
  const club = `${peer.origin}/club`;
  const documents = {
    "/club": { id: club, type: "Collection", first: `${club}/1` },
    "/club/1": { id: `${club}/1`, type: "CollectionPage", items: [eve.uri, finn.uri] },
  };
  for (const [path, document] of Object.entries(documents)) {
    peer.routes[path] = ({ headers }) =>
      headers.get("signature")?.includes(`${alice.uri}#`) ? document : 401;
  }
  const friends = await post(alice, { type: "Collection", items: [eve.uri, dave.uri] });
  const { body } = await post(alice, {
    type: "Note",
    content: "Hi",
    to: [club, friends.body.object.id],
  });
  await settle(server);

  const posts = peer.requests.filter(({ method }) => method === "POST");
  expect(posts.map(({ path }) => path).sort()).toEqual(["/users/eve/inbox", "/users/finn/inbox"]);
  expect(await page(dave, `${dave.uri}/inbox`)).toMatchObject([{ id: body.id }]);
  const found = await dave.masto.v2.search.list({ q: body.object.id, resolve: true });
  expect(found.statuses).toHaveLength(1);
});
