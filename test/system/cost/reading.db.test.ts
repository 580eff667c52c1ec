import { expect, test } from "vitest";
import { EMPTY_BODY } from "../../../src/features/posts/post.js";
import { affordablePosts } from "../../../src/features/posts/queries/affordable.js";
import { toJson } from "../../../src/platform/database/columns.js";
import { copyOf, deliver, say } from "../../features/posts/support.js";
import { createVisitor } from "../../http/pages/support.js";
import { startPeer } from "../../support/peer.js";
import { settle, startServer, type TestServer } from "../../support/server.js";

async function start() {
  const [server, peer] = [await startServer(), await startPeer()];
  return { server, alice: await server.user("alice"), bob: await peer.actor("bob") };
}

const bodyOf = (length: number) => toJson({ ...EMPTY_BODY, content: "a".repeat(length) });

/** As an earlier version could have stored it. */
function enlarge({ db }: TestServer, id: string, length: number) {
  const body = bodyOf(length);
  return db.transaction(({ query }) =>
    query.updateTable("posts").set({ body }).where("id", "=", id).execute(),
  );
}

test("emoji add a bounded amount to a text and to a page, and then stay as typed", async () => {
  const { server, alice, bob } = await start();
  const post = await say(alice, "Well?");
  const tag = [{ type: "Emoji", name: ":a:", icon: `${bob.uri}/${"e".repeat(1900)}` }];
  const reply = () =>
    deliver(bob, server, { content: ":a:".repeat(2000), inReplyTo: post.uri, tag });
  async function imagesOnPage(): Promise<number> {
    const page = await (await fetch(post.url)).text();
    expect(page).toContain(":a::a:");
    return page.match(/<img class="emoji"[^>]*>/g)?.join("").length ?? 0;
  }
  await reply();
  expect(await imagesOnPage()).toSatisfy((size: number) => size >= 100_000 && size < 103_000);
  for (let n = 0; n < 11; n++) await reply();
  expect(await imagesOnPage()).toSatisfy((size: number) => size >= 1e6 && size < 1_003_000);
});

test("a history of large versions has the latest, abridged, and the present one whole", async () => {
  const { server, alice } = await start();
  const post = await say(alice, "Now");
  const versions = [1, 2, 3, 4, 5, 6].map((second) => ({
    id: server.ids.next(),
    post_id: post.id,
    body: bodyOf(900_000),
    created_at: second * 1000,
  }));
  await server.db.transaction((tx) => tx.query.insertInto("post_edits").values(versions).execute());
  const history = (await server.posts.history(null, post.id)).versions;
  expect(history.slice(0, -1).map(({ createdAt }) => createdAt)).toEqual([3000, 4000, 5000, 6000]);
  expect(history.map(({ content }) => content.length)).toEqual([...Array(4).fill(126_001), 10]);
});

test("of posts that are too large to load together, the largest are left out", async () => {
  const { server, alice } = await start();
  const ids: string[] = [];
  for (const length of [3e6, 10, 2e6]) {
    ids.push((await say(alice, "a")).id);
    await enlarge(server, ids.at(-1) as string, length);
  }
  expect(await affordablePosts(server.db, ids)).toEqual(ids.slice(1));
});

test("a poll that ends after the year 9999 takes votes", async () => {
  const { server, alice, bob } = await start();
  const oneOf = [{ name: "a" }, { name: "b" }];
  const endTime = "9999-12-31T23:59:59-05:00";
  const { id } = await copyOf(
    alice,
    await deliver(bob, server, { type: "Question", oneOf, endTime }),
  );
  const { body } = await alice.request("POST", `/api/v1/polls/${id}/votes`, { choices: [0] });
  expect(body).toMatchObject({ own_votes: [0], expires_at: "9999-12-31T00:00:00.000Z" });
});

test("a form's parts are counted before they are parsed, the empty ones too", async () => {
  const { server } = await start();
  const headers = { "content-type": 'multipart/form-data; boundary="b"' };
  async function errorWith(parts: number, more = ""): Promise<string> {
    const part = `--b\r\nContent-Disposition: form-data; name="a"${more}\r\n\r\n\r\n`;
    const body = `${part.repeat(parts)}--b--\r\n`;
    return (await fetch(`${server.url}/api/v1/apps`, { method: "POST", headers, body })).text();
  }
  expect(await errorWith(5000)).toContain("client_name is required");
  expect(await errorWith(5001)).toContain("at most 5000 parameters");
  expect(await errorWith(201, '; filename="a"')).toContain("at most 200 files");
});

test("a refused form comes back filled in, but for what is very long", async () => {
  const visitor = createVisitor((await start()).server);
  const isSentBack = async (address: string) =>
    (await visitor.post("/follow", { uri: "https://a.example/", address })).text.includes(address);
  expect(await isSentBack("x".repeat(100_000))).toBe(true);
  expect(await isSentBack("x".repeat(100_001))).toBe(false);
});

test("other servers' oversized posts and profiles that are already stored are cut to fit", async () => {
  const { server, alice, bob } = await start();
  const arrive = async () => copyOf(alice, await deliver(bob, server));
  const [small, own, ...large] = [
    await arrive(),
    await say(alice, "a"),
    await arrive(),
    await arrive(),
  ];
  for (const { id } of [own, ...large]) await enlarge(server, id, 3e6);
  const note = "a".repeat(100_000);
  await server.db.transaction(({ query }) => query.updateTable("accounts").set({ note }).execute());
  await settle(await startServer({ config: { ...server.config } }));
  const lengthOf = async ({ id }) => (await server.posts.get(null, id)).content.length;
  expect(await Promise.all([small, own, ...large].map(lengthOf))).toEqual([
    12, 3e6, 256_001, 256_001,
  ]);
  const accounts = await server.accounts.getMany([alice.id, small.account.id]);
  expect(accounts.map((each) => each.note.length)).toEqual([100_000, 64_001]);
});

test("a thread of large posts is abridged, and each is whole when asked for alone", async () => {
  const { server, alice } = await start();
  const post = await say(alice, "Well?");
  for (let n = 0; n < 25; n++) {
    await enlarge(server, (await say(alice, "a", { in_reply_to_id: post.id })).id, 200_000);
  }
  const { descendants } = (await alice.request("GET", `/api/v1/statuses/${post.id}/context`)).body;
  expect(descendants).toHaveLength(19);
  expect(descendants[0].content).toBe(`${"a".repeat(27_315)}…`);
  const alone = await alice.request("GET", `/api/v1/statuses/${descendants[0].id}`);
  expect(alone.body.content).toHaveLength(200_000);
});
