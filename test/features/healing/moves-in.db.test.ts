// However this server learns that a remote account has moved.
import { expect, test } from "vitest";
import { HOUR, isoTime, MINUTE } from "../../../src/base/clock.js";
import type { JsonObject } from "../../../src/base/json.js";
import { checkForMove } from "../../../src/features/healing/moves/verify.js";
import { createManualClock } from "../../support/clock.js";
import { startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";

/** `fresh` lists `old` as an alias, and this server knows neither. */
async function withMovers() {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const [from, to] = [await startPeer({ clock }), await startPeer({ clock })];
  const [alice, old] = [await server.user("alice"), await from.actor("old")];
  const fresh = await to.actor("fresh", { alsoKnownAs: [old.uri] });
  const send = async (activity: JsonObject, by = old) => {
    await by.send(server, activity);
    await settle(server);
  };
  const ask = async () => {
    await server.relationships.follow(alice.id, await alice.idOf(old), { notify: true });
    await settle(server);
    return from.received[0];
  };
  return {
    ...{ clock, server, from, to, alice, old, fresh, send, ask },
    move: { type: "Move", object: old.uri, target: fresh.uri },
    follow: async () => send({ type: "Accept", object: await ask() }),
    known: async () => server.accounts.get(await alice.idOf(old)),
    asked: () => to.received.filter(({ type }) => type === "Follow").map(({ object }) => object),
    async wait(time: number) {
      clock.advance(time);
      await settle(server);
    },
  };
}

test("a profile's movedTo carries the follow, once the new account lists the old one", async () => {
  const { old, fresh, follow, send, asked, wait } = await withMovers();
  await follow();
  fresh.document.alsoKnownAs = [];
  await send({ type: "Update", object: { ...old.document, movedTo: fresh.uri } });
  for (let turn = 0; turn < 20; turn++) await wait(6 * HOUR);
  expect(asked()).toEqual([]);
  fresh.document.alsoKnownAs = [old.uri];
  await send({ type: "Update", object: fresh.document }, fresh);
  expect(asked()).toEqual([fresh.uri]);
});

test("a request that the old account never answered is withdrawn as it is carried", async () => {
  const { from, fresh, move, ask, send, asked } = await withMovers();
  const request = await ask();
  await send(move);
  expect(asked()).toEqual([fresh.uri]);
  expect(from.received.at(-1)).toMatchObject({ type: "Undo", object: { id: request.id } });
});

test("a check finds a move that was never announced, and asks only once", async () => {
  const { server, from, to, old, fresh, follow, send, asked, known } = await withMovers();
  await follow();
  const check = async () => {
    const moved = await checkForMove(server, await known());
    await settle(server);
    return moved;
  };
  expect(await check()).toBe(false);
  old.document.movedTo = fresh.uri;
  expect(await check()).toBe(true);
  await send({ type: "Reject", object: to.received[0] }, fresh);
  from.routes["/users/old"] = 503;
  expect([await check(), asked()]).toEqual([true, [fresh.uri]]);
});

test("a Move that comes before the alias is tried again, for a while", async () => {
  const { to, old, fresh, move, follow, send, asked, wait } = await withMovers();
  await follow();
  fresh.document.alsoKnownAs = [];
  await send(move);
  for (let turn = 0; turn < 25; turn++) await wait(6 * HOUR);
  expect(to.requests.filter(({ path }) => path === "/users/fresh")).toHaveLength(18);

  await send(move);
  fresh.document.alsoKnownAs = [old.uri];
  await wait(MINUTE);
  expect(asked()).toEqual([fresh.uri]);
});

test("a follow is carried, with its options and lists, though the old account is deleted first", async () => {
  const { server, alice, old, fresh, move, follow, send, known } = await withMovers();
  await follow();
  const list = await server.timelines.lists.create(alice.id, { title: "Bakers" });
  await server.timelines.lists.add(alice.id, list.id, [(await known()).id]);
  await server.relationships.mute(alice.id, (await known()).id);
  await old.send(server, move);
  await send({ type: "Delete", object: old.uri });
  const freshId = await alice.idOf(fresh);
  expect(await server.relationships.get(alice.id, freshId)).toMatchObject({
    requested: true,
    notifying: true,
    muting: true,
  });
  expect(await server.timelines.lists.containing(alice.id, freshId)).toHaveLength(1);
});

test("a request to an account that has moved goes on to its successor", async () => {
  const { old, fresh, ask, asked } = await withMovers();
  old.document.movedTo = fresh.uri;
  await ask();
  expect(asked()).toEqual([fresh.uri]);
});

test("so does one that is refused by an account whose move is news here", async () => {
  const { old, fresh, ask, send, asked } = await withMovers();
  const request = await ask();
  old.document.movedTo = fresh.uri;
  await send({ type: "Reject", object: request });
  expect(asked()).toEqual([fresh.uri]);
});

test("an import follows the end of a chain of moves, of which nothing is known yet", async () => {
  const { server, from, to, alice, old, fresh, asked } = await withMovers();
  const last = await to.actor("last", { alsoKnownAs: [fresh.uri] });
  old.document.movedTo = fresh.uri;
  fresh.document.movedTo = last.uri;
  const file = new Blob([`${old.handle}\n`], { type: "text/csv" });
  await alice.request("POST", "/api/kith/v1/imports?type=following", file);
  await settle(server);
  expect([from.received, asked()]).toEqual([[], [last.uri]]);
});

test("an Update from before a Move does not call it off, and a later one does", async () => {
  const { clock, old, move, follow, send, known, wait } = await withMovers();
  await follow();
  const update = (ago: number) =>
    send({ type: "Update", object: old.document, published: isoTime(clock.now() - ago) });
  await send(move);
  await update(MINUTE);
  await wait(HOUR);
  expect((await known()).movedToId).not.toBeNull();
  await update(0);
  expect((await known()).movedToId).toBeNull();
});

test("after a Move, an Update without a date is checked at its server", async () => {
  const { old, fresh, move, follow, send, known, wait } = await withMovers();
  await follow();
  const moved: boolean[] = [];
  await send(move);
  for (const movedTo of [fresh.uri, undefined]) {
    old.document.movedTo = movedTo;
    await send({ type: "Update", object: { ...old.document, movedTo: undefined } });
    await wait(5 * MINUTE);
    moved.push((await known()).movedToId !== null);
  }
  expect(moved).toEqual([true, false]);
});

test("a profile that its server has cached from before a Move does not call it off", async () => {
  const { server, old, fresh, move, follow, send, known, wait } = await withMovers();
  await follow();
  await send(move);
  await server.accounts.fetch(old.uri, { refresh: true });
  expect((await known()).movedToId).not.toBeNull();
  old.document.movedTo = fresh.uri;
  await wait(HOUR);
  expect((await known()).movedToId).not.toBeNull();
});
