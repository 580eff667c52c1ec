import { expect, test } from "vitest";
import { alice, bob, carol, createWorld, dave, eve, ORIGIN, PUBLIC } from "./world.js";

const LD_JSON = 'application/ld+json; profile="https://www.w3.org/ns/activitystreams"';

test("a document is served in both media types, with its context, Vary and an ETag", async () => {
  const { write, post, request } = await createWorld();
  const { id } = await write(alice, { to: PUBLIC });
  const get = (headers: Record<string, string>) => request(id, undefined, { headers });
  for (const accept of [LD_JSON, "application/activity+json"]) {
    const { headers, body } = await get({ accept });
    expect(headers?.get("content-type")).toBe(accept);
    expect(headers?.get("vary")).toContain("Accept");
    expect(body["@context"]).toContain("https://www.w3.org/ns/activitystreams");

    const conditional = { accept, "if-none-match": String(headers?.get("etag")) };
    expect((await get(conditional)).status).toBe(304);
    await post(alice, { type: "Update", object: { id, content: accept } });
    expect((await get(conditional)).status).toBe(200);
  }
  expect((await request(id, alice)).headers?.get("cache-control")).toContain("private");
  expect((await request(`${ORIGIN}/elsewhere`)).status).toBeUndefined();
});

test("actors and objects have their collections, each an OrderedCollection", async () => {
  const { write, request } = await createWorld();
  const actor = (await request(alice)).body;
  const note = await write(alice, { to: PUBLIC });
  const ids = [
    ...["inbox", "outbox", "followers", "following", "liked", "featured"].map(
      (name) => actor[name],
    ),
    note.likes,
    note.shares,
    note.replies.id,
  ];
  for (const id of ids) {
    expect((await request(id, alice)).body).toMatchObject({ id, type: "OrderedCollection" });
  }
});

test("a collection is paged newest first, and holds only what the reader may see", async () => {
  const { write, request, items } = await createWorld();
  const open: string[] = [];
  for (let n = 0; n < 90; n++) {
    const { id } = await write(alice, n % 2 ? { to: PUBLIC } : {});
    if (n % 2) open.unshift(id);
  }
  const outbox = `${alice}/outbox`;
  expect((await items(outbox)).map(({ object }) => object.id)).toEqual(open);
  expect((await request(`${outbox}?page=true`)).body.orderedItems).toHaveLength(20);
  expect((await request(outbox)).body.totalItems).toBe(45);
  expect((await request(outbox, alice)).body.totalItems).toBe(90);
  expect((await request(`${outbox}?page=true&cursor=%00'`)).body.orderedItems).toEqual([]);
});

test("a private object is 404 to all but its audience", async () => {
  const { post, request, followedBy } = await createWorld();
  await followedBy(bob);
  const { body } = await post(alice, { type: "Note", to: `${alice}/followers`, bcc: carol });
  for (const url of [body.id, body.object.id, body.object.replies.id]) {
    const answers = [alice, bob, carol, eve, dave, undefined].map((as) => request(url, as));
    const statuses = (await Promise.all(answers)).map(({ status }) => status);
    expect(statuses).toEqual([200, 200, 200, 404, 404, 404]);
  }
});

test("replies and liked do not tell of private objects", async () => {
  const { write, post, deliver, note, items } = await createWorld();
  const root = await write(alice, { to: PUBLIC });
  const replies = [PUBLIC, alice].map((to) => note(bob, { inReplyTo: root.id, to }));
  for (const object of replies) {
    await deliver(bob, { type: "Create", object });
    await post(alice, { type: "Like", object: object.id });
  }
  for (const collection of [root.replies.id, `${alice}/liked`]) {
    expect(await items(collection, carol)).toEqual([replies[0].id]);
    expect(await items(collection, alice)).toEqual([replies[1].id, replies[0].id]);
  }
});

test("only its owner may read an inbox, and nobody the shared one", async () => {
  const { request } = await createWorld();
  const statuses = [alice, dave, bob, undefined].map(
    async (as) => (await request(`${alice}/inbox?page=true`, as)).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 403, 403, 401]);
  expect((await request(`${ORIGIN}/inbox`, alice)).status).toBe(405);
});
