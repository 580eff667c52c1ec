import { expect, test } from "vitest";
import { alice, bob, carol, createWorld, dave, PUBLIC } from "./world.js";

test("a posted activity gets new ids, 201 with Location, and a place in the outbox", async () => {
  const { post, request, items } = await createWorld();
  const object = { id: `${alice}/mine`, type: "Note", attributedTo: bob, to: PUBLIC };
  const { status, headers, body } = await post(alice, { id: `${bob}/1`, type: "Create", object });

  expect(status).toBe(201);
  expect(headers?.get("location")).toBe(body.id);
  expect(body.id).toMatch(`${alice}/activities/`);
  expect(body.object).toMatchObject({ id: expect.stringContaining(`${alice}/objects/`) });
  expect((await request(body.object.id)).body.attributedTo).toBe(alice);
  expect((await request(body.id)).body).toMatchObject({ type: "Create", actor: alice });
  expect(await items(`${alice}/outbox`)).toMatchObject([{ id: body.id }]);
});

test("every kind of bare object is wrapped in Create", async () => {
  const { post } = await createWorld();
  const types = `Article Audio Document Event Image Note Page Place Profile Question Relationship
    Tombstone Video Collection OrderedCollection Recipe`.split(/\s+/);
  for (const type of types) {
    const object = type === "Relationship" ? { subject: alice, object: bob } : {};
    const { status, body } = await post(alice, { type, ...object, "ex:extra": 1 });
    expect([status, body.type, body.object.type]).toEqual([201, "Create", type]);
    expect(body.object).toMatchObject({ attributedTo: alice, "ex:extra": 1 });
  }
});

test("the five addressing fields are copied both ways", async () => {
  const { post, stored } = await createWorld();
  const object = { type: "Note", to: bob, bcc: [dave], audience: carol };
  const { body } = await post(alice, {
    type: "Create",
    to: "as:Public",
    cc: dave,
    bto: bob,
    object,
  });
  const all = { to: [PUBLIC, bob], cc: [dave], bto: [bob], bcc: [dave], audience: carol };
  expect(await stored(body.id)).toMatchObject(all);
  expect(await stored(body.object.id)).toMatchObject(all);
});

test("only the owner may post to an outbox", async () => {
  const { submit, post, items } = await createWorld();
  const note = { type: "Note" };
  expect((await submit(`${alice}/outbox`, undefined, note)).status).toBe(401);
  expect((await submit(`${alice}/outbox`, bob, note)).status).toBe(401);
  expect((await submit(`${alice}/outbox`, dave, note)).status).toBe(403);
  expect((await post(alice, { type: "Create", actor: dave, object: note })).status).toBe(403);
  expect(await items(`${alice}/outbox`, alice)).toEqual([]);
});

test("a missing object or target is 400 at both boxes", async () => {
  const { post, deliver } = await createWorld();
  const types = "Create Update Delete Follow Add Remove Like Block Undo Announce Accept Reject";
  const cases = [
    ...types.split(" ").map((type) => [{ type, target: alice }, "object"] as const),
    ...["Add", "Remove"].map((type) => [{ type, object: bob }, "target"] as const),
  ];
  for (const [activity, missing] of cases) {
    for (const { status, body } of [await post(alice, activity), await deliver(bob, activity)]) {
      expect([status, body.error]).toEqual([400, expect.stringContaining(missing)]);
    }
  }
});

test("Update changes only what it names, and null removes a property", async () => {
  const { write, post, request, sent } = await createWorld();
  const { id } = await write(alice, { name: "Kept", content: "Old", summary: "Gone", to: bob });
  await post(alice, {
    type: "Update",
    object: { id, content: "New", summary: null, attributedTo: bob },
  });

  const { body } = await request(id, alice);
  expect(body).toMatchObject({ name: "Kept", content: "New", attributedTo: alice });
  expect(body).not.toHaveProperty("summary");
  expect(sent.at(-1)?.activity).toMatchObject({
    type: "Update",
    object: { name: "Kept", content: "New", updated: body.updated },
  });
});

test("an Update goes to the audience that it names, and not to the one before", async () => {
  const { write, post, sent, items } = await createWorld();
  const { id } = await write(alice, { content: "Old", to: [PUBLIC, bob, dave] });
  await post(alice, { type: "Update", object: { id, content: "Secret", to: carol } });
  const told = sent.filter(({ body }) => body.includes("Secret"));
  expect(told.map(({ inbox }) => inbox)).toEqual([`${carol}/inbox`]);
  expect(await items(`${alice}/outbox`)).toEqual([]);
  expect(await items(`${dave}/inbox`, dave)).toEqual([]);
});

test("Delete leaves a Tombstone, served with 410", async () => {
  const { write, post, request, items, sent } = await createWorld();
  const { id, likes } = await write(alice, { content: "Regret", to: [PUBLIC, bob] });
  await post(alice, { type: "Delete", object: id });

  const { status, body } = await request(id);
  expect(status).toBe(410);
  expect(body).toMatchObject({
    type: "Tombstone",
    formerType: "Note",
    deleted: expect.any(String),
  });
  expect((await request(likes)).status).toBe(410);
  expect(JSON.stringify(await items(`${alice}/outbox`))).not.toContain("Regret");
  expect(sent.at(-1)?.activity).toMatchObject({ type: "Delete", object: { id } });
  expect((await post(alice, { type: "Update", object: { id, content: "Back" } })).status).toBe(410);
});

test("someone else's object is 403", async () => {
  const { write, post, deliver, stored } = await createWorld();
  const { id } = await write(dave, { content: "Dave's", to: PUBLIC });
  const like = (await post(dave, { type: "Like", object: id })).body.id;
  const follow = (await deliver(bob, { type: "Follow", object: dave })).activity.id;
  for (const activity of [
    { type: "Update", object: { id, content: "Mine" } },
    { type: "Update", object: { id: dave, name: "Mine" } },
    { type: "Delete", object: id },
    { type: "Delete", object: `${bob}/1` },
    { type: "Undo", object: like },
    { type: "Accept", object: follow },
    { type: "Add", object: id, target: `${dave}/featured` },
    { type: "Remove", object: bob, target: `${alice}/followers` },
  ]) {
    expect((await post(alice, activity)).status, JSON.stringify(activity)).toBe(403);
  }
  expect((await stored(id)).content).toBe("Dave's");
});

test("Add and Remove change the actor's own collections", async () => {
  const { write, post, items } = await createWorld();
  const { id } = await write(alice, { to: PUBLIC });
  const list = await write(alice, { type: "Collection", to: PUBLIC, items: [bob] });
  for (const target of [list.id, `${alice}/featured`]) {
    await post(alice, { type: "Add", object: id, target });
  }
  expect(await items(list.id)).toEqual([id, bob]);
  expect(await items(`${alice}/featured`)).toMatchObject([{ id }]);

  await post(alice, { type: "Remove", object: bob, target: list.id });
  expect(await items(list.id)).toEqual([id]);
  expect(JSON.stringify(await items(`${alice}/outbox`))).not.toContain(bob);
});

test("Like fills liked and tells the author, and Undo takes it back", async () => {
  const { note, post, items, sent } = await createWorld();
  const { id } = note(carol);
  const like = await post(alice, { type: "Like", object: id });
  expect(await items(`${alice}/liked`)).toEqual([id]);
  await post(alice, { type: "Undo", object: like.body.id });
  expect(await items(`${alice}/liked`)).toEqual([]);
  expect(sent).toMatchObject([
    { inbox: `${carol}/inbox`, activity: { type: "Like", object: id } },
    { inbox: `${carol}/inbox`, activity: { type: "Undo", object: { id: like.body.id } } },
  ]);
});

test("what has its own opposite cannot be undone", async () => {
  const { post, write } = await createWorld();
  const { id } = await write(alice, {});
  const target = `${alice}/featured`;
  const like = (await post(alice, { type: "Like", object: id })).body.id;
  for (const activity of [
    { type: "Note" },
    { type: "Update", object: { id } },
    { type: "Add", object: id, target },
    { type: "Remove", object: id, target },
    { type: "Undo", object: like },
    { type: "Delete", object: id },
  ]) {
    const { body } = await post(alice, activity);
    const undo = await post(alice, { type: "Undo", object: body.id });
    expect([undo.status, undo.body.error]).toEqual([400, expect.stringContaining(body.type)]);
  }
});

test("a Follow counts only once it is accepted, and never after a Reject", async () => {
  const { post, deliver, items } = await createWorld();
  const following = () => items(`${alice}/following`);
  await deliver(bob, { type: "Accept", object: { type: "Follow", actor: alice, object: bob } });
  const follow = (await post(alice, { type: "Follow", object: bob })).body.id;
  await deliver(carol, { type: "Accept", object: follow });
  expect(await following()).toEqual([]);

  const { activity: accept } = await deliver(bob, { type: "Accept", object: follow });
  expect(await following()).toEqual([bob]);
  await deliver(bob, { type: "Reject", object: follow });
  await deliver(bob, accept);
  expect(await following()).toEqual([]);
});

test("an Accept whose id has been used before is applied again", async () => {
  const { post, deliver, items } = await createWorld();
  for (let round = 0; round < 2; round++) {
    const follow = (await post(alice, { type: "Follow", object: bob })).body.id;
    await deliver(bob, { id: `${bob}#accepts`, type: "Accept", object: follow });
    expect(await items(`${alice}/following`)).toEqual([bob]);
    await post(alice, { type: "Undo", object: follow });
    expect(await items(`${alice}/following`)).toEqual([]);
  }
});

test("the bare engine does not deliver a Block, but ends the follows", async () => {
  const { post, deliver, followedBy, sent, items, request } = await createWorld();
  const follow = (await post(alice, { type: "Follow", object: bob })).body.id;
  await deliver(bob, { type: "Accept", object: follow });
  await followedBy(bob);

  const block = await post(alice, { type: "Block", object: bob, to: [bob, PUBLIC] });
  expect([await items(`${alice}/followers`), await items(`${alice}/following`)]).toEqual([[], []]);
  expect((await request(block.body.id, bob)).status).toBe(404);
  await post(alice, { type: "Undo", object: block.body.id });
  expect(sent.map(({ activity }) => [activity.type, activity.object.type])).toEqual([
    ["Undo", "Follow"],
    ["Reject", "Follow"],
  ]);
});

test("a blocked actor cannot interact with the blocker's objects", async () => {
  const { post, write, deliver, note, items, request } = await createWorld();
  const { id, likes, shares, replies } = await write(alice, { to: PUBLIC });
  const { activity: like } = await deliver(bob, { type: "Like", object: id });
  await post(alice, { type: "Block", object: bob });

  const reply = { type: "Create", to: alice, object: note(bob, { inReplyTo: id }) };
  expect((await deliver(bob, reply, { to: alice })).status).toBe(403);
  expect((await deliver(bob, reply)).status).toBe(202);
  await deliver(bob, { type: "Announce", object: id, to: PUBLIC });
  await deliver(bob, { type: "Follow", object: alice });
  expect((await deliver(bob, { type: "Undo", object: like }, { to: alice })).status).toBe(202);

  for (const collection of [likes, shares, replies, `${alice}/followers`]) {
    expect(await items(collection, alice)).toEqual([]);
  }
  expect((await request(id, bob)).status).toBe(404);
});

test("each protocol answers 405 when it is off", async () => {
  const federating = await createWorld({ clientToServer: false });
  expect((await federating.post(alice, { type: "Note" })).status).toBe(405);
  expect((await federating.deliver(bob, { type: "Follow", object: alice })).status).toBe(202);

  const alone = await createWorld({ serverToServer: false });
  for (const to of [alice, undefined]) {
    expect((await alone.deliver(bob, { type: "Follow", object: alice }, { to })).status).toBe(405);
  }
  await alone.write(alice, { to: [bob, dave] });
  expect(alone.sent).toEqual([]);
  expect(await alone.items(`${dave}/inbox`, dave)).toHaveLength(1);
});
