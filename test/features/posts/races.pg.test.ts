import { expect, test } from "vitest";
import { startPeer } from "../../support/peer.js";
import { startServer } from "../../support/server.js";
import { copyOf, say } from "./support.js";

const ROUNDS = 8;

test("what is done to a post while it is deleted fails no request and leaves no count", async () => {
  const server = await startServer();
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  for (let round = 0; round < ROUNDS; round++) {
    const { id } = await say(alice, "Fleeting");
    const answers = await Promise.all([
      bob.request("POST", "/api/v1/statuses", { status: "Hm", in_reply_to_id: id }),
      ...["reblog", "favourite", "bookmark"].map((act) =>
        bob.request("POST", `/api/v1/statuses/${id}/${act}`),
      ),
      alice.request("DELETE", `/api/v1/statuses/${id}`),
    ]);
    for (const { status } of answers) expect([200, 404]).toContain(status);
  }
  const left = await server.posts.ofAccount(bob.id, bob.id);
  expect((await server.accounts.get(bob.id)).postsCount).toBe(left.items.length);
});

test("a post and its reply that arrive together are connected", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const [alice, remy] = [await server.user("alice"), await peer.actor("remy")];
  await alice.idOf(remy);
  for (let round = 0; round < ROUNDS; round++) {
    const parent = remy.note();
    const both = [parent, remy.note({ inReplyTo: parent.id })];
    await Promise.all(
      both.map((object) => remy.send(server, { type: "Create", object, to: [alice.uri] })),
    );
    expect(await copyOf(alice, parent)).toMatchObject({ replies_count: 1 });
  }
});
