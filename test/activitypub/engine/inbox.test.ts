import { expect, test } from "vitest";
import { KithError } from "../../../src/activitypub/index.js";
import { alice, bob, carol, createWorld, eve, ORIGIN, PUBLIC, unavailable } from "./world.js";

test("an activity that comes twice is listed and handled once", async () => {
  const { engine, deliver, note, items } = await createWorld();
  const handled: string[] = [];
  engine.inbox.on("Create", ({ object }) => handled.push(object.id));
  const [first, second] = [note(bob, { to: alice }), note(bob, { to: alice })];
  // The second Create has the id of its object.
  for (const parts of [{ object: first }, { object: second, id: second.id }]) {
    const { activity } = await deliver(bob, { type: "Create", to: alice, ...parts });
    expect((await deliver(bob, activity, { to: alice })).status).toBe(202);
  }
  expect(handled).toEqual([first.id, second.id]);
  expect(await items(`${alice}/inbox`, alice)).toHaveLength(2);
});

test("an activity without an id is applied, and is not listed", async () => {
  const { deliver, note, stored, items } = await createWorld();
  const object = note(bob, { to: alice });
  await deliver(bob, { id: undefined, type: "Create", to: alice, object });
  expect(await stored(object.id)).toEqual(object);
  expect(await items(`${alice}/inbox`, alice)).toEqual([]);
});

test("an object is believed only from its author or its origin", async () => {
  const { deliver, note, stored } = await createWorld();
  const real = note(carol, { content: "Real" });
  const forged = { ...real, content: "Forged" };
  await deliver(bob, { type: "Create", object: forged });
  await deliver(bob, { type: "Create", object: { ...forged, attributedTo: bob } });
  expect(await stored(real.id)).toBeUndefined();
  await deliver(bob, { type: "Announce", object: forged });
  expect((await stored(real.id)).content).toBe("Real");

  const squatting = await deliver(bob, { id: `${carol}/9`, type: "Like", object: real.id });
  expect(squatting.status).toBe(401);
});

test("a Create by id whose fetch fails is retried, not lost", async () => {
  const { deliver, note, stored, web, later, fetched } = await createWorld();
  const object = note(bob, { to: alice });
  web.set(object.id, unavailable());
  expect((await deliver(bob, { type: "Create", object: object.id, to: alice })).status).toBe(202);
  expect(await stored(object.id)).toBeUndefined();
  web.set(object.id, object);
  await later();
  expect(await stored(object.id)).toEqual(object);
  expect(fetched).toContainEqual({ url: object.id, as: alice });
});

test("Update replaces the whole object, and an older one never wins", async () => {
  const { deliver, note, stored } = await createWorld();
  const first = note(bob, { summary: "Dropped", published: "2024-01-01T00:00:00Z" });
  const version = (day: number) => ({ ...first, summary: undefined, updated: `2024-01-0${day}` });
  await deliver(bob, { type: "Update", object: version(3) });
  await deliver(bob, { type: "Create", object: first });
  await deliver(bob, { type: "Update", object: version(2) });
  expect(await stored(first.id)).toEqual(version(3));
  await deliver(bob, { type: "Update", object: version(4) });
  expect(await stored(first.id)).toEqual(version(4));
});

test("only its owner may change an object, and the same host is not enough", async () => {
  const { deliver, note, stored, write } = await createWorld();
  const [theirs, ours] = [note(bob), await stored((await write(alice, { to: PUBLIC })).id)];
  await deliver(bob, { type: "Create", object: theirs });
  for (const { id } of [theirs, ours]) {
    for (const activity of [
      { type: "Update", object: { id, type: "Note", attributedTo: eve } },
      { type: "Update", object: id },
      { type: "Delete", object: id },
    ]) {
      expect((await deliver(eve, activity)).status).toBe(403);
    }
  }
  expect([await stored(theirs.id), await stored(ours.id)]).toEqual([theirs, ours]);
});

test("Delete removes an object, even when it overtakes its Create", async () => {
  const { deliver, note, stored } = await createWorld();
  const [early, late, spared] = [note(bob), note(bob, { content: "Gone" }), note(bob)];
  await deliver(bob, { type: "Delete", object: { id: early.id, type: "Tombstone" } });
  await deliver(eve, { type: "Delete", object: spared.id });
  for (const object of [early, late, spared]) await deliver(bob, { type: "Create", object });
  await deliver(bob, { type: "Delete", object: late.id });
  await deliver(bob, { type: "Update", object: late });

  expect(await stored(early.id)).toBeUndefined();
  expect(await stored(late.id)).toMatchObject({ type: "Tombstone" });
  expect(await stored(late.id)).not.toHaveProperty("content");
  expect(await stored(spared.id)).toEqual(spared);
});

test("a deleted actor's follows end", async () => {
  const { deliver, followedBy, items } = await createWorld();
  await followedBy(bob, carol);
  await deliver(bob, { type: "Delete", object: bob });
  expect(await items(`${alice}/followers`)).toEqual([carol]);
});

test("a Follow is accepted, rejected or left to the app, by policy", async () => {
  const { engine, deliver, post, sent, items } = await createWorld();
  const policy = { [bob]: "accept", [eve]: "reject", [carol]: "manual" } as const;
  engine.step("followPolicy", ({ follower }) => policy[follower]);
  const ids: string[] = [];
  for (const actor of [bob, eve, carol]) {
    ids.push((await deliver(actor, { type: "Follow", object: alice })).activity.id);
  }
  expect(await items(`${alice}/followers`)).toEqual([bob]);

  await post(alice, { type: "Accept", object: ids[2] });
  expect(await items(`${alice}/followers`)).toEqual([carol, bob]);
  expect(sent.map(({ activity }) => [activity.type, activity.object.id, activity.to])).toEqual([
    ["Accept", ids[0], [bob]],
    ["Reject", ids[1], [eve]],
    ["Accept", ids[2], [carol]],
  ]);
});

test("Like and Announce fill likes and shares, and their own actor's Undo reverses them", async () => {
  const { write, deliver, items } = await createWorld();
  const post = await write(alice, { to: PUBLIC });
  for (const [type, collection] of Object.entries({ Like: post.likes, Announce: post.shares })) {
    await deliver(bob, { type, object: post.id, to: PUBLIC });
    const { activity } = await deliver(bob, { type, object: post.id, to: PUBLIC });
    expect((await deliver(eve, { type: "Undo", object: activity })).status).toBe(403);
    expect(await items(collection)).toEqual([activity.id]);

    await deliver(bob, { type: "Undo", object: activity.id });
    const overtaken = { ...activity, id: `${activity.id}/late` };
    await deliver(bob, { type: "Undo", object: overtaken.id });
    await deliver(bob, overtaken);
    expect(await items(collection)).toEqual([]);
  }
});

test("Undo of a Create has no effect, and Undo of a Follow or a Block ends the follow", async () => {
  const { deliver, note, stored, followedBy, items } = await createWorld();
  const object = note(bob);
  const { activity } = await deliver(bob, { type: "Create", object });
  expect((await deliver(bob, { type: "Undo", object: activity })).status).toBe(202);
  expect(await stored(object.id)).toEqual(object);

  await followedBy(bob, carol, eve);
  await deliver(bob, { type: "Undo", object: { type: "Follow", actor: bob, object: alice } });
  await deliver(carol, { type: "Block", object: alice });
  expect(await items(`${alice}/followers`)).toEqual([eve]);
});

test("Add and Remove change only the sender's own collections", async () => {
  const { deliver, store } = await createWorld();
  const featured = (actor: string) => store.count(`${actor}/featured`);
  for (const owner of [bob, eve, alice]) {
    await deliver(bob, { type: "Add", object: `${bob}/note`, target: `${owner}/featured` });
  }
  expect([await featured(bob), await featured(eve), await featured(alice)]).toEqual([1, 0, 0]);
  await deliver(bob, { type: "Remove", object: `${bob}/note`, target: `${bob}/featured` });
  expect(await featured(bob)).toBe(0);
});

test("a group's Announce of an activity is checked at that activity's origin", async () => {
  const { deliver, note, stored, web, write, items } = await createWorld();
  const object = note(carol, { content: "Real" });
  const relay = (activity: object) => deliver(bob, { type: "Announce", object: { ...activity } });
  await relay({
    id: `${carol}/c`,
    type: "Create",
    actor: carol,
    object: { ...object, content: "" },
  });
  expect((await stored(object.id)).content).toBe("Real");

  const ours = await write(alice, { to: PUBLIC });
  const like = { id: `${carol}/like`, type: "Like", actor: carol, object: ours.id };
  await relay(like);
  expect(await items(ours.likes)).toEqual([]);
  web.set(like.id, like);
  await relay(like);
  expect(await items(ours.likes)).toEqual([like.id]);
});

test("a group's Announce of our Create is a share, until it is undone", async () => {
  const { deliver, post, items } = await createWorld();
  const { body: create } = await post(alice, { type: "Page", to: [PUBLIC, bob] });
  const { activity } = await deliver(bob, { type: "Announce", object: create, to: PUBLIC });
  expect(await items(create.object.shares)).toEqual([activity.id]);
  await deliver(bob, { type: "Undo", object: activity.id });
  expect(await items(create.object.shares)).toEqual([]);
});

test("an inbox shows its owner what came without addressing, but no report or block", async () => {
  const { deliver, note, items, stored } = await createWorld();
  const personal = { to: alice };
  await deliver(bob, { type: "Follow", object: alice }, personal);
  await deliver(
    bob,
    { type: "Create", object: note(bob, { to: carol, content: "Blind" }) },
    personal,
  );
  const { activity: flag } = await deliver(carol, { type: "Flag", object: [alice] }, personal);
  await deliver(carol, flag, personal);
  const { activity: block } = await deliver(carol, { type: "Block", object: alice }, personal);
  await deliver(carol, { type: "Undo", object: block }, personal);

  expect(await stored(flag.id)).toEqual(flag);
  expect(await items(`${alice}/inbox`, alice)).toMatchObject([
    { type: "Create", object: { content: "Blind" } },
    { type: "Follow", actor: bob },
  ]);
});

test("a step that throws stores nothing", async () => {
  const { engine, deliver, note, stored } = await createWorld();
  engine.step("save", () => Promise.reject(new KithError(429, "slow_down", "Not now")));
  const { status, activity } = await deliver(bob, { type: "Create", object: note(bob) });
  expect([status, await stored(activity.id)]).toEqual([429, undefined]);
});

test("an id or a list of ids over its limit is refused by name", async () => {
  const { deliver } = await createWorld();
  const long = await deliver(bob, { type: "Like", object: `${ORIGIN}/${"a".repeat(800)}` });
  expect([long.status, long.body.error]).toEqual([400, expect.stringContaining("800")]);
  const many = await deliver(bob, { type: "Flag", object: Array(1001).fill(alice) });
  expect([many.status, many.body.error]).toEqual([400, expect.stringContaining("1000")]);
});
