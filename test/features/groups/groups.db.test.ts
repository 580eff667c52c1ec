import { expect, test } from "vitest";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { follow, settle, startServer } from "../../support/server.js";
import { say } from "../posts/support.js";

async function start(settings = {}) {
  const [server, home, away] = [await startServer(), await startPeer(), await startPeer()];
  const group = await server.user("bakers", { group: true });
  const [ann, member] = [await home.actor("ann"), await away.actor("member")];
  await member.send(server, { type: "Follow", object: group.uri });
  await server.accounts.update(group.id, { bot: false, ...settings });
  await settle(server);
  away.received.length = 0;
  const submit = async (author, more = {}) => {
    const note = author.note({ audience: group.uri, ...more });
    const { activity } = await author.send(server, {
      type: "Create",
      object: note,
      to: note.to,
      "x:kept": 1,
    });
    await settle(server);
    return { note, activity };
  };
  const relayed = () =>
    away.received
      .filter(({ type }) => type === "Announce")
      .map(({ object }) => object.type ?? object);
  return { server, group, ann, member, away, submit, relayed };
}

test("a group passes on a post exactly as it came, with its replies, likes, edits and deletion", async () => {
  const { server, group, ann, away, submit, relayed } = await start();
  const { note, activity } = await submit(ann);
  expect(away.received[0]).toMatchObject({
    type: "Announce",
    actor: group.uri,
    audience: group.uri,
    to: [PUBLIC],
  });
  expect(away.received[0].object).toEqual(activity);
  const outbox = (await server.request("GET", `${group.uri}/outbox?page=true`)).body;
  expect(outbox.orderedItems[1].object).toMatchObject({ type: "Create", object: { id: note.id } });

  await submit(ann, { inReplyTo: note.id });
  const like = (await ann.send(server, { type: "Like", object: note.id, audience: group.uri }))
    .activity;
  await ann.send(server, { type: "Undo", object: like, audience: group.uri });
  await ann.send(server, { type: "Like", object: note.id });
  await ann.send(server, { type: "Update", object: { ...note, content: "New" }, to: PUBLIC });
  await settle(server);
  await ann.send(server, { type: "Delete", object: note.id });
  await settle(server);
  expect(relayed()).toEqual(["Create", note.id, "Create", "Like", "Undo", "Update", "Delete"]);
  // What a server that does not look inside an Announce goes by.
  const plain = away.received.filter(({ type }) => type !== "Announce");
  expect(plain.map(({ type, actor }) => [type, actor])).toEqual([
    ["Update", ann.uri],
    ["Undo", group.uri],
    ["Delete", ann.uri],
  ]);
});

test("a group takes back the posts of an account that is deleted", async () => {
  const { server, group, ann, away, submit } = await start();
  const { note } = await submit(ann);
  await ann.send(server, { type: "Delete", object: ann.uri });
  await settle(server);
  expect(away.received.at(-1)).toMatchObject({
    type: "Undo",
    actor: group.uri,
    object: { object: note.id },
  });
});

test("a group passes on nothing private, nothing from the blocked, and if locked only from members", async () => {
  const { server, group, ann, member, submit, relayed } = await start({ locked: true });
  await submit(ann);
  await submit(member, { to: [group.uri] });
  await submit(member, { to: [`${member.uri}/followers`] });
  expect(relayed()).toEqual([]);
  const { note } = await submit(member);
  await server.accounts.update(group.id, { locked: false });
  await server.relationships.block(group.id, await group.idOf(ann));
  await submit(ann);
  expect(relayed().filter((type) => type !== "Group")).toEqual(["Create", note.id]);
});

test("a post that is deleted while its relay waits is never sent", async () => {
  const { server, group, ann, away } = await start();
  const note = ann.note({ cc: [group.uri], content: "Regretted" });
  await ann.send(server, { type: "Create", object: note });
  await ann.send(server, { type: "Delete", object: note.id });
  await settle(server);
  expect(JSON.stringify(away.received)).not.toContain("Regretted");
});

test("a local member's post reaches members on another Kith, once", async () => {
  const { server, group } = await start();
  const other = await startServer();
  const [alice, bob] = [await server.user("alice"), await other.user("bob")];
  await follow(bob, group);
  const post = await say(alice, "@bakers rye?");
  await settle(server, other);
  const home = async () =>
    (await bob.masto.v1.timelines.home.list()).map(({ account, reblog }) => [
      account.group,
      reblog?.uri,
    ]);
  expect(await home()).toEqual([[true, post.uri]]);
  await server.posts.delete(alice.id, post.id);
  await settle(server, other);
  expect(await home()).toEqual([]);
});
