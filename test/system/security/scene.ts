import { SECOND } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";

/** Alice on a server, and Hale and Grub on a peer. */
export async function setUp() {
  const clock = createManualClock();
  const [server, peer] = [await startServer({ clock }), await startPeer({ clock })];
  const alice = await server.user("alice");
  const [hale, grub] = [await peer.actor("hale"), await peer.actor("grub")];
  const block = async (who, by = alice) => {
    clock.advance(SECOND);
    await server.relationships.block(by.id, await by.idOf(who));
    clock.advance(SECOND);
  };
  const sent = async (type: string) => {
    await settle(server);
    return peer.received.filter((activity) => activity.type === type);
  };
  const outbox = (document: object, user = alice) =>
    user.request("POST", `${user.uri}/outbox`, document);
  const deliveries = async ({ id }) =>
    (await alice.request("GET", `/api/kith/v1/statuses/${id}/deliveries`)).body;
  const thread = async ({ id }, user = server) => {
    const { body } = await user.request("GET", `/api/v1/statuses/${id}/context`);
    return [body.ancestors, body.descendants].map((posts) =>
      posts.map(({ content }) => content.replace(/<.*?>/g, "")),
    );
  };
  return { clock, server, peer, alice, hale, grub, block, sent, outbox, deliveries, thread };
}
