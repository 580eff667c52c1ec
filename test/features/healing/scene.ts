import { SECOND } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { startPeer } from "../../support/peer.js";
import { settle, startServer, type TestUser } from "../../support/server.js";

export const repairsOf = async (user: TestUser) =>
  (await user.request("GET", "/api/kith/v1/relationships/repairs")).body.map(({ kind }) => kind);

/** Alice, and Bob on a peer that says that it runs `software`. */
export async function besidePeer(software: string, { locked = false, config = {} } = {}) {
  const clock = createManualClock();
  const [server, peer] = [await startServer({ clock, config }), await startPeer({ clock })];
  peer.routes["/.well-known/nodeinfo"] = { links: [{ href: `${peer.origin}/nodeinfo` }] };
  peer.routes["/nodeinfo"] = { software: { name: software } };
  const alice = await server.user("alice");
  const following = `${peer.origin}/users/bob/following`;
  const bob = await peer.actor("bob", { following, manuallyApprovesFollowers: locked });
  const bobId = await alice.idOf(bob);

  /** Lets time pass, and returns what the peer has been sent meanwhile. */
  async function wait(time = 6 * SECOND) {
    await settle(server);
    clock.advance(time);
    await settle(server);
    return peer.received.splice(0);
  }
  return {
    server,
    peer,
    alice,
    bob,
    bobId,
    wait,
    /** The same, as words. */
    sent: async (time?: number) =>
      (await wait(time)).map(({ type, object }) =>
        type === "Undo" ? `Undo ${object.type}` : type,
      ),
    standing: () => server.relationships.get(alice.id, bobId),
    /** Has one of Bob's public lists show these, and a neighbour. */
    list(name: string, ...uris: string[]) {
      const items = [...uris, `${peer.origin}/users/neighbour`];
      peer.routes[`/users/bob/${name}`] = {
        id: `${bob.uri}/${name}`,
        type: "Collection",
        totalItems: items.length,
        items,
      };
    },
    async aliceFollows() {
      await server.relationships.follow(alice.id, bobId);
      const [follow] = await wait();
      await bob.send(server, { type: "Accept", object: follow });
      await wait();
      return follow;
    },
    async bobFollows() {
      const { activity } = await bob.send(server, { type: "Follow", object: alice.uri });
      await wait();
      return activity;
    },
    reconcile: () => server.healing.reconcile({ accountId: alice.id }),
  };
}
