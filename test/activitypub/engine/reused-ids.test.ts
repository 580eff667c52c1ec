import { expect, test } from "vitest";
import { alice, bob, carol, createWorld, dave, PUBLIC } from "./world.js";

test.each([
  ["Like", "likes"],
  ["Announce", "shares"],
])(
  "a %s and its Undo count each time under the same ids, and a copy does not",
  async (type, name) => {
    const { engine, write, deliver, items } = await createWorld();
    const handled: string[] = [];
    for (const each of [type, "Undo"]) engine.inbox.on(each, ({ type }) => handled.push(type));
    const post = await write(alice, { to: PUBLIC });
    const reaction = { id: `${bob}/reaction`, type, actor: bob, object: post.id, to: PUBLIC };
    const undo = { id: `${bob}/undo`, type: "Undo", object: reaction };
    for (const _ of [1, 2]) {
      for (const activity of [reaction, reaction]) await deliver(bob, activity);
      expect(await items(post[name])).toEqual([reaction.id]);
      for (const activity of [undo, undo]) await deliver(bob, activity);
      expect(await items(post[name])).toEqual([]);
    }
    expect(handled).toEqual([type, "Undo", type, "Undo"]);
  },
);

test("an Undo that overtakes its Like cancels that one only", async () => {
  const { write, deliver, items } = await createWorld();
  const post = await write(alice, { to: PUBLIC });
  const counts: number[] = [];
  for (const round of [1, 2]) {
    const like = { id: `${bob}/like/${round}`, type: "Like", actor: bob, object: post.id };
    await deliver(bob, { id: `${bob}/undo`, type: "Undo", object: like });
    for (const _ of [1, 2]) {
      await deliver(bob, like);
      counts.push((await items(post.likes)).length);
    }
  }
  expect(counts).toEqual([0, 1, 0, 1]);
});

test("a late copy with the same proof, or one that is forwarded, brings no Like back", async () => {
  const { write, deliver, items, web } = await createWorld();
  const post = await write(alice, { to: PUBLIC });
  const proven = (proofValue: string) => ({ type: "Like", object: post.id, proof: { proofValue } });
  const { activity } = await deliver(bob, proven("first"));
  web.set(activity.id, { ...activity, proof: undefined });
  await deliver(bob, { type: "Undo", object: activity });
  await deliver(bob, activity);
  await deliver(bob, activity, { by: carol });
  expect(await items(post.likes)).toEqual([]);
  await deliver(bob, { ...activity, ...proven("second") });
  expect(await items(post.likes)).toHaveLength(1);
});

test("a copy of an Announce still reaches a second personal inbox", async () => {
  const { note, deliver, items } = await createWorld();
  const { activity } = await deliver(bob, { type: "Announce", object: note(bob) }, { to: alice });
  await deliver(bob, activity, { to: dave });
  expect(await items(`${dave}/inbox`, dave)).toHaveLength(1);
});

test("every unfollow ends a follow, though all have one id", async () => {
  const { deliver, followedBy, items } = await createWorld();
  const object = { id: `${bob}/pair`, type: "Follow", actor: bob, object: alice };
  for (const _ of [1, 2]) {
    await followedBy(bob);
    expect(await items(`${alice}/followers`)).toEqual([bob]);
    await deliver(bob, { id: `${bob}/pair/undo`, type: "Undo", object });
    expect(await items(`${alice}/followers`)).toEqual([]);
  }
});

test("an app hears of each Block that is undone under one id, once", async () => {
  const { engine, deliver } = await createWorld();
  let undone = 0;
  engine.inbox.on("Undo", () => undone++);
  for (const _ of [1, 2]) {
    const { activity } = await deliver(bob, { type: "Block", object: alice });
    const undo = { id: `${bob}/undo`, type: "Undo", object: activity };
    for (const copy of [undo, undo]) await deliver(bob, copy);
  }
  expect(undone).toBe(2);
});

test("an Undo whose id is on this server counts as having none", async () => {
  const { deliver, followedBy, items, stored } = await createWorld();
  const id = `${alice}/Undo_1`;
  expect((await deliver(bob, { id, type: "Undo", object: alice })).status).toBe(202);
  await followedBy(bob);
  const undo = { id, type: "Undo", object: { type: "Follow", actor: bob, object: alice } };
  await deliver(bob, undo, { by: carol });
  expect(await items(`${alice}/followers`)).toEqual([bob]);
  await deliver(bob, undo);
  expect([await items(`${alice}/followers`), await stored(id)]).toEqual([[], undefined]);
});
