import { expect, test } from "vitest";
import { alice, bob, carol, createWorld, dave, eve, PUBLIC, unavailable } from "./world.js";

const SHARED = "https://b.test/inbox";
const followers = `${alice}/followers`;

test("delivery goes to all five fields, once each, and never to Public or the sender", async () => {
  const { write, followedBy, inboxes, fetched, items, sent } = await createWorld();
  for (const field of ["to", "cc", "audience", "bto", "bcc"]) {
    await write(alice, { [field]: carol });
  }
  expect(inboxes()).toEqual(Array(5).fill(`${carol}/inbox`));

  await followedBy(bob, eve, carol);
  await write(alice, { to: [PUBLIC, "as:Public", "Public", alice, bob], cc: [followers, carol] });
  expect(inboxes()).toEqual([SHARED, `${carol}/inbox`]);
  expect(sent[0]?.activity).toMatchObject({ id: expect.any(String), object: { type: "Note" } });
  expect(fetched.filter(({ url }) => url.includes("Public"))).toEqual([]);
  expect(JSON.stringify(await items(`${alice}/inbox`, alice))).not.toContain("Create");
});

test("bto and bcc are used, and never shown at any depth", async () => {
  const { post, sent, inboxes, request, items } = await createWorld();
  const nested = { type: "Note", bto: eve, "ex:deep": [{ "as:bcc": eve, more: { bcc: [eve] } }] };
  const { body, text } = await post(alice, {
    "@context": { hidden: "https://www.w3.org/ns/activitystreams#bcc" },
    type: "Note",
    to: PUBLIC,
    bto: bob,
    hidden: [eve, dave],
    attachment: [nested],
  });
  await post(alice, { type: "Update", object: { id: body.object.id, content: "Edited" } });
  const shown = [
    text,
    (await request(body.id, alice)).text,
    (await request(body.object.id, alice)).text,
    JSON.stringify([await items(`${alice}/outbox`), await items(`${dave}/inbox`, dave)]),
  ];
  await post(alice, { type: "Delete", object: body.object.id });

  expect(inboxes()).toEqual([bob, bob, bob, eve, eve, eve].map((actor) => `${actor}/inbox`));
  expect(await items(`${dave}/inbox`, dave)).toHaveLength(3);
  for (const each of [...shown, ...sent.map((delivery) => delivery.body)]) {
    expect(each).not.toMatch(/b\.test|users\/dave|"(bto|bcc)"/);
  }
});

test("a remote collection is paged with the sender's credentials, and cached per sender", async () => {
  const { write, web, inboxes, fetched, items, clock } = await createWorld();
  const id = "https://b.test/club";
  const page = (n: number) => `${id}?page=${n}`;
  web.set(id, { id, type: "OrderedCollection", first: page(1) });
  web.set(page(1), { type: "OrderedCollectionPage", orderedItems: [bob, alice], next: page(2) });
  web.set(page(2), { type: "CollectionPage", items: [{ id: carol }, dave, bob], next: page(1) });
  const readers = () => fetched.filter(({ url }) => url === page(2)).map(({ as }) => as);

  await write(alice, { to: id });
  expect(inboxes()).toEqual([`${bob}/inbox`, `${carol}/inbox`]);
  expect(await items(`${dave}/inbox`, dave)).toMatchObject([{ object: { type: "Note" } }]);
  expect(new Set(fetched.map(({ as }) => as))).toEqual(new Set([alice]));

  await write(alice, { to: id });
  await write(dave, { to: id });
  clock.advance(6 * 60_000);
  await write(alice, { to: id });
  expect(readers()).toEqual([alice, dave, alice]);
});

test("collections inside collections are followed two deep, also across a retry", async () => {
  const { write, web, inboxes, later } = await createWorld();
  const level = (n: number) => `https://b.test/level/${n}`;
  const collection = (n: number, member: string) => ({
    id: level(n),
    type: "Collection",
    items: [member, level(n + 1)],
  });
  web.set(level(1), collection(1, bob)).set(level(2), unavailable());
  web.set(level(3), collection(3, eve));
  await write(alice, { to: level(1) });
  web.set(level(2), collection(2, carol));
  await later();
  expect(inboxes()).toEqual([`${bob}/inbox`, `${carol}/inbox`]);
});

test("an actor's own collection is delivered to, and another's is not", async () => {
  const { write, inboxes, items } = await createWorld();
  const friends = await write(alice, { type: "Collection", items: [bob, dave] });
  await write(dave, { to: friends.id });
  expect(inboxes()).toEqual([]);
  const { id } = await write(alice, { to: friends.id });
  expect(inboxes()).toEqual([`${bob}/inbox`]);
  expect(await items(`${dave}/inbox`, dave)).toMatchObject([{ object: { id } }]);
});

test("delivery happens after the answer, and is retried with back-off", async () => {
  const { post, web, inboxes, later } = await createWorld();
  web.set(`${carol}/inbox`, unavailable());
  expect((await post(alice, { type: "Note", to: [bob, carol] })).status).toBe(201);
  await later();
  web.delete(`${carol}/inbox`);
  expect(inboxes()).toEqual([SHARED]);
  await later();
  expect(inboxes()).toEqual([SHARED, `${carol}/inbox`]);
});

test("an app chooses the order of delivery", async () => {
  const { engine, write, sent } = await createWorld();
  engine.step("order", ({ inboxes }) => inboxes.toSorted().reverse());
  await write(alice, { to: [bob, carol] });
  expect(sent.map(({ inbox }) => inbox)).toEqual([`${carol}/inbox`, SHARED]);
});

async function withThread() {
  const world = await createWorld();
  await world.followedBy(bob, carol);
  const root = await world.write(alice, { to: PUBLIC });
  const reply = (inReplyTo: string, cc: string | string[] = followers) =>
    world.deliver(carol, { type: "Create", cc, object: world.note(carol, { inReplyTo }) });
  return { ...world, root, reply };
}

test("a reply is forwarded as it came, once, to the collection that it names", async () => {
  const { submit, note, root, sent } = await withThread();
  const object = note(carol, { inReplyTo: root.id, cc: eve });
  const activity = {
    id: `${carol}/r`,
    type: "Create",
    actor: carol,
    to: eve,
    cc: followers,
    object,
  };
  const body = JSON.stringify(activity, null, 3).replaceAll("/", "\\/");
  await submit(`${alice}/inbox`, carol, body);
  await submit(`${alice}/inbox`, carol, body);
  expect(sent).toMatchObject([{ inbox: SHARED, as: alice, body }]);
});

test("nothing is forwarded unless it names our collection and concerns its owner", async () => {
  const { reply, root, note, write, sent, engine } = await withThread();
  await reply(root.id, [alice, bob]);
  await reply(note(carol).id);
  await reply((await write(dave, { to: PUBLIC })).id);
  engine.step("forwardTo", () => []);
  await reply(root.id);
  expect(sent).toEqual([]);
});

test("forwarding looks up a thread only to a limit", async () => {
  const { reply, root, sent } = await withThread();
  const counts: number[] = [];
  for (let parent = root.id; counts.length < 5; counts.push(sent.length)) {
    parent = (await reply(parent)).activity.object.id;
  }
  expect(counts).toEqual([1, 2, 3, 3, 3]);
});

test("a forwarded activity is believed only by its proof or its origin", async () => {
  const { deliver, note, stored, web } = await createWorld();
  const forward = (parts: object) => deliver(carol, { type: "Create", ...parts }, { by: bob });
  const [unproven, proven, served] = [note(carol), note(carol), note(carol, { content: "Real" })];
  expect((await forward({ object: unproven, proof: "wrong" })).status).toBe(202);
  expect((await forward({ object: proven, proof: "valid" })).status).toBe(202);

  const id = `${carol}/served`;
  web.set(id, { id, type: "Create", actor: carol, object: served });
  expect((await forward({ id, object: { ...served, content: "Forged" } })).status).toBe(202);
  expect(await Promise.all([unproven, proven, served].map((each) => stored(each.id)))).toEqual([
    undefined,
    proven,
    served,
  ]);

  expect((await forward({ type: "Delete", object: served.id })).status).toBe(202);
  expect(await stored(served.id)).toEqual(served);
  web.delete(served.id);
  await forward({ type: "Delete", object: served.id });
  expect((await stored(served.id)).type).toBe("Tombstone");
});

test("our own activity that is forwarded back gets 202, and changes nothing", async () => {
  const { post, deliver, stored } = await createWorld();
  const { body } = await post(alice, { type: "Note", content: "Mine", to: bob });
  const altered = { ...body, object: { ...body.object, content: "Altered" } };
  expect((await deliver(alice, altered, { by: bob })).status).toBe(202);
  expect((await deliver(alice, { ...altered, id: `${body.id}0` }, { by: bob })).status).toBe(202);
  expect((await stored(body.object.id)).content).toBe("Mine");
});
