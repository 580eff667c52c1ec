import { expect, test } from "vitest";
import { type JsonObject, KithError } from "../../../src/activitypub/index.js";
import { alice, bob, carol, createWorld, eve, PUBLIC, unavailable } from "./world.js";

/** Carol's post is here. Bob forwards, or relays as a group. */
async function withPost() {
  const world = await createWorld();
  const post = world.note(carol, { content: "First" });
  await world.deliver(carol, { type: "Create", object: post });
  world.fetched.length = 0;
  return {
    ...world,
    post,
    forward: (parts: JsonObject, actor = carol) => world.deliver(actor, parts, { by: bob }),
    relay: (object: JsonObject) => world.deliver(bob, { type: "Announce", object, to: PUBLIC }),
  };
}

test("a forward that is of no use gets 202, and changes nothing", async () => {
  const { forward, post, stored, web, write, items } = await withPost();
  const ours = await write(alice, { to: PUBLIC });
  const theft = { id: `${eve}/theft`, type: "Delete", actor: eve, object: post.id };
  web.set(theft.id, theft);
  const answers = [
    await forward({ type: "Update", object: { ...post, content: "Forged" } }),
    await forward({ type: "Delete", object: post.id }),
    await forward({ type: "Like", object: ours.id }),
    await forward({ type: "Like", object: ours.id, id: `${bob}/not-hers` }),
    await forward({ type: "Create" }),
    await forward(theft, eve),
  ];
  expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(202));
  expect([await stored(post.id), await items(ours.likes)]).toEqual([post, []]);
});

test("a forwarded edit is taken from the post at its origin, once", async () => {
  const { engine, forward, post, stored, web, fetched, later } = await withPost();
  let updates = 0;
  engine.inbox.on("Update", () => updates++);
  const edited = { ...post, content: "Second", updated: "2024-01-02T00:00:00Z" };
  const edit = {
    id: `${post.id}#updates/1`,
    type: "Update",
    object: { ...edited, content: "Lie" },
  };
  web.set(post.id, unavailable());
  await forward(edit);
  web.set(post.id, edited);
  await later();
  expect(await stored(post.id)).toEqual(edited);
  fetched.length = 0;
  await forward(edit);
  expect([updates, fetched]).toEqual([1, []]);
});

test("a moderator's delete counts when the post's own server has let it go", async () => {
  const { relay, post, stored, web, later } = await withPost();
  const removal = (n: number) => ({
    id: `${eve}/${n}`,
    type: "Delete",
    actor: eve,
    object: post.id,
  });
  await relay(removal(1));
  for (let minute = 0; minute < 12; minute++) await later();
  web.set(post.id, new KithError(410, "remote_gone", "Gone"));
  for (let minute = 0; minute < 12; minute++) await later();
  expect(await stored(post.id)).toEqual(post);

  web.set(post.id, post);
  await relay(removal(2));
  web.set(post.id, new KithError(410, "remote_gone", "Gone"));
  await later();
  expect(await stored(post.id)).toMatchObject({ type: "Tombstone" });
});

test("what cannot count here costs no request, unless the app asks for its type", async () => {
  const { engine, relay, forward, post, fetched } = await withPost();
  const deed = (type: string, object: JsonObject | string) => ({
    id: `${carol}/${type}`,
    type,
    actor: carol,
    object,
  });
  const unseen = `${carol}/unseen`;
  const votes = [deed("Dislike", post.id), deed("View", post.id), deed("Like", unseen)];
  const undos = votes.map((vote) => deed("Undo", vote));
  for (const activity of [...votes, ...undos, deed("Delete", unseen)]) {
    await relay(activity);
    expect((await forward(activity)).status).toBe(202);
  }
  expect(fetched).toEqual([]);

  engine.inbox.on("Dislike", () => {});
  const { activity } = await relay(votes[0]);
  expect(fetched).toHaveLength(1);
  // A copy of the Announce is not relayed again.
  await forward(activity, bob);
  expect(fetched).toHaveLength(1);
});
