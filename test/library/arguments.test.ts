import { expect, test } from "vitest";
import { createKith, defineType, KithError, PUBLIC } from "../../src/library/index.js";
import { stage } from "./support.js";

test("an argument is understood or refused", async () => {
  const { kith, me, ann } = await stage();
  const note = (more: object) => () => kith.send(me, { type: "Note", content: "A", ...more });
  const refused = {
    'options has no "orign"': () => createKith({ orign: "https://a.test" }),
    "options.pages": () => createKith({ pages: "false" }),
    userAgent: () => createKith({ userAgent: "a\nb" }),
    "Write Article": note({ type: "Artcle" }),
    "Write content": note({ contnet: 5 }),
    "content must be text": note({ content: 5 }),
    "Write mediaType": note({ attachment: [{ type: "Image", mediaTpye: "image/png" }] }),
    "a Blob": note({ image: new Blob([]) }),
    "a BigInt": note({ width: 1n }),
    '"nobody@a.test" cannot be found': note({ cc: [PUBLIC, "nobody@a.test"] }),
    '"followers" cannot be found': note({ to: "followers" }),
    inReplyTo: note({ inReplyTo: "123" }),
    "must be a path": note({ id: "//a.test/1" }),
    "no option ky": () => kith.send(me, { type: "Note" }, { ky: "a" }),
    "Write Create": () => kith.inbox.on("Craete", () => {}),
    "Write Like": () => kith.inbox.on("like", () => {}),
    "object of a Create": () => kith.inbox.on("Note", () => {}),
    '"Like"': () => kith.on("Like", () => {}),
    'options has no "reblog"': () => kith.relationships.follow(me, ann.handle, { reblog: false }),
    "options.duration": () => kith.relationships.mute(me, ann.handle, { duration: "1h" }),
    "takes no more": () => kith.relationships.unfollow(me, ann.handle, { quietly: true }),
    'query has no "offset"': () => kith.relationships.followers(me, { offset: 5 }),
    'account has no "name"': () => kith.accounts.ensure({ username: "x", name: "X" }),
    "changes.avatar": () => kith.accounts.update(me, { avatar: "me.png" }),
    "file.file": () => kith.imports.start(me, { type: "blocks", file: "a@b.test" }),
    'post has no "content"': () => kith.publish(me, { content: "A" }),
    "either text or html": () => kith.publish(me, {}),
    "not a group": () => kith.publish(me, { text: "A", group: ann.handle }),
    address: () => kith.lookup(undefined),
  };
  for (const [cause, call] of Object.entries(refused)) {
    const error = await (async () => call())().catch((thrown) => thrown);
    expect(error, cause).toBeInstanceOf(KithError);
    expect(error.message).toContain(cause);
  }

  const Own = defineType("Artcle", {
    namespace: "https://a.test/ns#",
    properties: ["contnet"],
    parse: (it) => it,
  });
  await kith.send(me, Own.create({ contnet: 5, weight: 1, to: ann.handle }));
  await kith.send(me, { type: "Follow", object: `@${ann.handle}` });
  await kith.idle();
  expect(kith.sent).toMatchObject([
    { activity: { to: [ann.uri], object: { contnet: 5 } } },
    { activity: { object: ann.uri } },
  ]);
});

test("nothing private is named to everyone, by its own id or its Create's", async () => {
  const { kith, me, ann } = await stage();
  const create = await kith.send(me, { type: "Note", content: "Hush", to: ann.uri });
  for (const object of [create.id, create.object.id]) {
    for (const to of [undefined, PUBLIC, `${me.uri}/followers`])
      await expect(kith.send(me, { type: "Announce", object, to })).rejects.toMatchObject({
        code: "not_boostable",
      });
    await expect(kith.send(me, { type: "Like", object, to: PUBLIC })).rejects.toMatchObject({
      code: "not_public",
    });
    await expect(
      kith.send(me, { type: "Add", object, target: `${me.uri}/featured` }),
    ).rejects.toThrow("cannot be pinned");
  }
  await kith.idle();
  expect(kith.sent.map(({ type }) => type)).toEqual(["Create"]);
});

test("a typed handler gets only what fits the types", async () => {
  const { kith, me, ann } = await stage();
  const heard = [];
  kith.inbox.when("Create", ({ object }) => heard.push(object));
  const object = {
    id: `${ann.uri}/1`,
    type: ["Note"],
    name: 5,
    content: "A",
    tag: [{ type: "Odd", id: "urn:a" }, 7],
    to: me.uri,
  };
  await ann.send({ type: "Create", object, to: me.uri });
  await kith.idle();
  expect(heard).toEqual([
    {
      id: object.id,
      type: "Note",
      content: "A",
      tag: ["urn:a"],
      to: me.uri,
      attributedTo: ann.uri,
    },
  ]);
});
