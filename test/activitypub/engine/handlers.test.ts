import { expect, test } from "vitest";
import { z } from "zod";
import { defineType, KithError } from "../../../src/activitypub/index.js";
import { alice, bob, createWorld, PUBLIC } from "./world.js";

test("a handler runs after the effect, or instead of it", async () => {
  const { engine, store, write, deliver } = await createWorld();
  const { id, likes, shares } = await write(alice, { to: PUBLIC });
  const seen: number[] = [];
  engine.inbox.on("Like", async () => seen.push(await store.count(likes)));
  engine.inbox.replace("Announce", async () => seen.push(await store.count(shares)));
  for (const type of ["Like", "Announce"]) await deliver(bob, { type, object: id });
  expect(seen).toEqual([1, 0]);
});

test("any other type is stored, and goes to its handler or else the fallback", async () => {
  const { engine, deliver, post, stored } = await createWorld();
  const seen: string[] = [];
  engine.inbox.on("Invite", ({ type }) => seen.push(`handler ${type}`));
  engine.inbox.otherwise(({ type }) => seen.push(`inbox ${type}`));
  engine.outbox.otherwise(({ type }) => seen.push(`outbox ${type}`));
  for (const type of ["Invite", "Arrive", "ex:Poke", "Follow"]) {
    const { activity } = await deliver(bob, { type, object: alice, "ex:odd": { a: [1] } });
    expect(await stored(activity.id)).toEqual(activity);
  }
  await post(alice, { type: "Listen", object: `${bob}/song` });
  expect(seen).toEqual(["handler Invite", "inbox Arrive", "inbox ex:Poke", "outbox Listen"]);
});

test("a handler that throws undoes nothing, stops no other, and is run again", async () => {
  const { engine, deliver, items, later } = await createWorld();
  const runs = { flaky: 0, hopeless: 0 };
  engine.inbox.on("Follow", () => {
    runs.hopeless++;
    throw new KithError(422, "hopeless", "Never");
  });
  engine.inbox.on("Follow", () => {
    if (++runs.flaky === 1) throw new Error("Not yet");
  });
  expect((await deliver(bob, { type: "Follow", object: alice })).status).toBe(202);
  expect(await items(`${alice}/followers`)).toEqual([bob]);
  await later();
  await later();
  expect(runs).toEqual({ flaky: 2, hopeless: 2 });
});

test("an app's own type is sent with its context, and checked when it arrives", async () => {
  const { engine, store, deliver, sent } = await createWorld();
  const namespace = "https://games.example/ns#";
  const parse = z.object({ game: z.string() }).parse;
  const Challenge = defineType("Challenge", { namespace, properties: ["game"], parse });
  const games: string[] = [];
  engine.inbox.on(Challenge, ({ activity }) => games.push(activity.game));
  await deliver(bob, { type: "Challenge", game: "go" });
  await deliver(bob, { type: "Challenge", game: 7 });
  await deliver(bob, { type: `${namespace}Challenge`, game: "shogi" });
  expect(games).toEqual(["go", "shogi"]);

  await engine.post(alice, Challenge.create({ game: "chess", object: bob, to: bob }));
  await store.idle();
  expect(Challenge.is(sent[0]?.activity)).toBe(true);
  expect(sent[0]?.activity["@context"]).toContainEqual({
    Challenge: `${namespace}Challenge`,
    game: `${namespace}game`,
  });
});
