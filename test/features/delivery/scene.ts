import { createManualClock } from "../../support/clock.js";
import { type Peer, startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";

/** Alice, and Bob, who follows her from a peer. */
export async function scene() {
  const clock = createManualClock();
  const [server, peer] = [await startServer({ clock }), await startPeer({ clock })];
  const [alice, bob] = [await server.user("alice"), await peer.actor("bob")];
  await bob.send(server, { type: "Follow", object: alice.uri });
  await settle(server);
  peer.received.length = peer.requests.length = 0;
  return {
    clock,
    server,
    peer,
    alice,
    bob,
    async post(text: string, author = alice) {
      const post = await server.posts.create(author.id, { text });
      await settle(server);
      return post;
    },
    async wait(time: number) {
      clock.advance(time);
      await settle(server);
    },
    posts: () => peer.requests.filter(({ method }) => method === "POST").length,
  };
}

export const textsAt = (peer: Peer) =>
  peer.received.flatMap(({ object }) => object.content?.replace(/<.*?>/g, "") ?? []);
