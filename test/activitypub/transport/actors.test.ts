import { describe, expect, test } from "vitest";
import { publicKeysOf, signingKeyOf } from "../../../src/activitypub/signatures/keys.js";
import { addProof } from "../../../src/activitypub/signatures/proofs.js";
import { DAY, MINUTE } from "../../../src/base/clock.js";
import { actorAt, createShelf, otherKeys, remoteKeys, setUp, startPeer } from "./peers.js";

const FORGED = { status: 401, retryable: false };

describe("a remote actor", () => {
  test("is fetched once however many wait, and again after a day", async () => {
    const { transport, peer, bob, verify, clock, counted } = await setUp({ shelf: createShelf() });
    await Promise.all(Array.from({ length: 10 }, () => [transport.actor(bob), verify()]).flat());
    clock.advance(DAY - 1);
    await transport.actor(bob);
    expect(peer.requests).toHaveLength(1);
    clock.advance(1);
    await transport.actor(bob);
    expect(peer.requests).toHaveLength(2);
    expect(counted.slice(-2)).toEqual(["hit", "miss"]);
  });

  test("is kept while its host is down, which is asked every five minutes", async () => {
    const { transport, peer, bob, verify, clock } = await setUp();
    await transport.actor(bob);
    peer.routes["/bob"] = 500;
    clock.advance(2 * DAY);
    expect(await verify()).toBe(bob);
    expect(await transport.actor(bob)).toMatchObject({ id: bob });
    expect(peer.requests).toHaveLength(2);
    await expect(transport.refreshActor(bob)).rejects.toMatchObject({ remoteStatus: 500 });
    peer.routes["/bob"] = { ...actorAt(bob), name: "Back" };
    clock.advance(5 * MINUTE);
    expect(await transport.actor(bob)).toMatchObject({ name: "Back" });
  });

  test.each(["410", "Tombstone"])("that is gone (%s) can only announce that", async (how) => {
    const { transport, peer, bob, verify, clock } = await setUp({ shelf: createShelf() });
    await transport.actor(bob);
    peer.routes["/bob"] = how === "410" ? 410 : { id: bob, type: "Tombstone" };
    clock.advance(DAY);
    const farewell = { type: "Delete", actor: bob, object: bob };
    expect(await verify({ activity: farewell })).toBe(bob);
    await expect(verify({ activity: farewell, keys: otherKeys })).rejects.toMatchObject(FORGED);
    await expect(verify({ activity: { ...farewell, type: "Update" } })).rejects.toMatchObject(
      FORGED,
    );
    await peer.stop();
    transport.forgetAll();
    clock.advance(DAY);
    await expect(transport.actor(bob)).rejects.toMatchObject({ status: 410 });
  });

  test("is refetched once forgotten, and read from the shelf once dropped", async () => {
    const shelf = createShelf();
    const { transport, peer, bob } = await setUp({ shelf });
    await transport.actor(bob);
    const keyIds = [`${bob}#main-key`, `${bob}#ed25519-key`];
    expect(shelf.saved.get(bob)).toMatchObject({ keyIds });
    await shelf.save({ ...actorAt(bob), name: "Shelved" }, keyIds, Date.now());
    expect((await transport.actor(bob)).name).toBeUndefined();
    transport.dropCached(bob);
    expect((await transport.actor(bob)).name).toBe("Shelved");
    expect(peer.requests).toHaveLength(1);

    peer.routes["/bob"] = { ...actorAt(bob), name: "Served" };
    transport.forgetActor(bob);
    expect((await transport.actor(bob)).name).toBe("Served");
    await peer.stop();
    transport.forgetActor(bob);
    transport.forgetAll();
    expect((await transport.actor(bob)).name).toBe("Served");
  });

  test("is not set back by a fetch that began before it was forgotten", async () => {
    const shelf = createShelf();
    const { transport, peer, bob } = await setUp({ shelf });
    peer.routes["/bob"] = async () => {
      peer.routes["/bob"] = { ...actorAt(bob), name: "New" };
      transport.forgetActor(bob);
      await transport.actor(bob);
      return { ...actorAt(bob), name: "Old" };
    };
    await transport.actor(bob);
    expect((await transport.actor(bob)).name).toBe("New");
    expect(shelf.saved.get(bob)?.document.name).toBe("New");
  });

  test("is not set back by a fetch that began before the shelf changed", async () => {
    const shelf = createShelf();
    const { transport, peer, bob } = await setUp({ shelf });
    peer.routes["/bob"] = async () => {
      await shelf.save({ ...actorAt(bob), name: "New" }, [], Date.now());
      transport.dropCached(bob);
      return { ...actorAt(bob), name: "Old" };
    };
    await transport.actor(bob);
    expect((await transport.actor(bob)).name).toBe("New");
  });

  test("is fetched when the shelf's copy is of no use", async () => {
    const shelf = createShelf();
    const { bob, verify } = await setUp({ shelf });
    await shelf.save({ id: bob, type: "Person" }, [], Date.now());
    expect(await verify()).toBe(bob);
  });

  test("is believed only at its own id", async () => {
    const { transport, peer, bob, verify } = await setUp();
    peer.routes["/upload"] = actorAt(bob, otherKeys);
    expect(await transport.actor(`${peer.origin}/upload`)).toEqual(actorAt(bob));
    await expect(verify({ keys: otherKeys })).rejects.toMatchObject(FORGED);
    peer.routes["/note"] = { id: `${peer.origin}/note`, type: "Note" };
    await expect(transport.actor(`${peer.origin}/note`)).rejects.toThrow("not a usable actor");
  });
});

describe("a signature", () => {
  test("names its signer, who is reported; an unsigned request names nobody", async () => {
    const verified: string[] = [];
    const { transport, bob, verify } = await setUp({ onVerified: (id) => verified.push(id) });
    expect(await verify()).toBe(bob);
    expect(await verify({ keyId: bob })).toBe(bob);
    await expect(verify({ keys: otherKeys })).rejects.toMatchObject(FORGED);
    const unsigned = { method: "GET", url: "https://local.test/", headers: new Headers() };
    expect(await transport.verify(unsigned)).toBeUndefined();
    expect(verified).toEqual([bob, bob]);
  });

  test.each(["#main-key", "#new-key"])("by a new key at %s replaces the old", async (fragment) => {
    const { peer, bob, verify } = await setUp();
    await verify();
    const publicKey = { ...publicKeysOf(bob, otherKeys).publicKey, id: bob + fragment };
    peer.routes["/bob"] = { ...actorAt(bob), publicKey };
    const rotated = { keys: otherKeys, keyId: bob + fragment };
    expect(await Promise.all([verify(rotated), verify(rotated)])).toEqual([bob, bob]);
    await expect(verify()).rejects.toMatchObject(FORGED);
    expect(peer.requests).toHaveLength(2);
  });

  test("that fails causes at most one fetch a minute", async () => {
    const { peer, bob, verify, clock } = await setUp();
    await verify();
    for (const fetches of [2, 3]) {
      for (let round = 0; round < 5; round++) {
        await expect(verify({ keys: otherKeys })).rejects.toMatchObject(FORGED);
        await expect(verify({ keyId: `${bob}#${round}` })).rejects.toMatchObject(FORGED);
      }
      expect(peer.requests).toHaveLength(fetches);
      clock.advance(MINUTE);
    }
  });

  test("is 503 while its key is out of reach, and 401 when there is none", async () => {
    const { peer, bob, verify } = await setUp();
    peer.routes["/bob"] = 502;
    await expect(verify()).rejects.toMatchObject({ status: 503, retryable: true });
    peer.routes["/bob"] = 404;
    await expect(verify()).rejects.toThrow("answered 404");
    await expect(verify()).rejects.toMatchObject(FORGED);
    await expect(verify({ keyId: "main-key" })).rejects.toMatchObject(FORGED);
    peer.routes["/bob"] = actorAt(bob);
    expect(await verify()).toBe(bob);
  });

  test.each(["stub", "key", "reference"])("may have a key of its own URL: %s", async (shape) => {
    const shelf = createShelf();
    const { peer, bob, verify } = await setUp({ shelf });
    const keyId = `${bob}/main-key`;
    const publicKey = { ...publicKeysOf(bob, remoteKeys).publicKey, id: keyId };
    peer.routes["/bob"] = { ...actorAt(bob), publicKey: shape === "reference" ? keyId : publicKey };
    peer.routes["/bob/main-key"] =
      shape === "stub" ? { id: bob, type: "Person", publicKey } : publicKey;
    expect(await verify({ keyId })).toBe(bob);
    expect(shelf.saved.get(bob)?.document.inbox).toBe(`${bob}/inbox`);
    peer.requests.length = 0;
    expect(await verify({ keyId })).toBe(bob);
    const restarted = await setUp({ shelf });
    expect(await restarted.verify({ keyId })).toBe(bob);
    expect(peer.requests).toHaveLength(shape === "reference" ? 1 : 0);
  });

  test("fails when the key's owner does not list it", async () => {
    const { bob, verify } = await setUp();
    const stranger = await startPeer();
    const keyId = `${stranger.origin}/key`;
    stranger.routes["/key"] = { ...publicKeysOf(bob, otherKeys).publicKey, id: keyId };
    await expect(verify({ keyId, keys: otherKeys })).rejects.toMatchObject(FORGED);
  });

  test("cannot be claimed by an actor who lists another server's key id", async () => {
    const shelf = createShelf();
    const { transport, bob, verify } = await setUp({ shelf });
    const stranger = await startPeer();
    const eve = `${stranger.origin}/eve`;
    const publicKey = { ...publicKeysOf(eve, remoteKeys).publicKey, id: `${bob}#main-key` };
    stranger.routes["/eve"] = { ...actorAt(eve), publicKey };
    await transport.actor(eve);
    expect(await verify()).toBe(bob);
  });

  test("from a blocked domain is checked only against a key at hand", async () => {
    let allowed = true;
    const { transport, peer, bob, verify, clock } = await setUp({ allows: () => allowed });
    await verify();
    allowed = false;
    clock.advance(2 * DAY);
    const blocked = { status: 403, code: "domain_blocked", retryable: false };
    expect(await verify()).toBe(bob);
    await expect(verify({ keyId: `${peer.origin}/carol#key` })).rejects.toMatchObject(blocked);
    await expect(transport.actor(bob)).rejects.toMatchObject(blocked);
    await expect(transport.fetch(bob)).rejects.toMatchObject(blocked);
    await expect(transport.webfinger(`bob@127.0.0.1:${peer.port}`)).rejects.toMatchObject(blocked);
    expect(peer.requests).toHaveLength(1);
  });
});

test("a proof holds only for the unchanged activity of the key's own actor", async () => {
  const { transport, peer, bob, clock } = await setUp();
  const carol = `${peer.origin}/carol`;
  peer.routes["/carol"] = actorAt(carol, otherKeys);
  const prove = (actor: string) =>
    addProof({ type: "Like", actor }, signingKeyOf(bob, remoteKeys, "ed25519"), clock.now());
  const proven = await prove(bob);
  expect(await transport.verifyProof(proven)).toBe(true);
  expect(await transport.verifyProof({ ...proven, signature: { type: "Later" } })).toBe(true);
  for (const change of [
    { type: "Block" },
    { proof: undefined },
    { size: Number.POSITIVE_INFINITY },
  ]) {
    expect(await transport.verifyProof({ ...proven, ...change })).toBe(false);
  }
  expect(await transport.verifyProof(await prove(carol))).toBe(false);
  await peer.stop();
  transport.forgetAll();
  await expect(transport.verifyProof(proven)).rejects.toMatchObject({ retryable: true });
});
