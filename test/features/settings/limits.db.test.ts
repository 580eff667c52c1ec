import { expect, onTestFinished, test } from "vitest";
import { HOUR, isoTime } from "../../../src/base/clock.js";
import { HIGHEST_LIMITS } from "../../../src/features/settings/index.js";
import { createKith } from "../../../src/library/index.js";
import { createVisitor } from "../../http/pages/support.js";
import { createManualClock } from "../../support/clock.js";
import { image, video } from "../../support/images.js";
import { follow, settle, startServer } from "../../support/server.js";
import { copyOf, say } from "../posts/support.js";

const x = (length: number) => "x".repeat(length);
const PUBLIC = "https://www.w3.org/ns/activitystreams#Public";

test("the highest limits reach another server whole, and lowering them loses nothing", async () => {
  const clock = createManualClock();
  const [server, away] = [await startServer({ clock }), await startServer({ clock })];
  const [alice, bob] = [await server.user("alice"), await away.user("bob")];
  await follow(bob, alice);
  const setAll = (limits: object) =>
    server.about.change(
      null,
      Object.fromEntries(Object.entries(limits).map(([key, value]) => [key, `${value}`])),
    );
  const refusal = async (method: string, path: string, body: object = {}) =>
    (await alice.request(method, path.startsWith("http") ? path : `/api/v1/${path}`, body)).body
      ?.error;
  const outbox = (document: object) =>
    refusal("POST", `${alice.uri}/outbox`, { to: [PUBLIC], ...document });
  const file = await image(8, 8, "png");
  const upload = async (description = "") =>
    (await server.media.upload(alice.id, { file, description })).id;
  const poll = (...options: string[]) => ({ options, expires_in: 600 });

  // The defaults do not bind the outbox.
  expect(await outbox({ type: "Article", content: x(600) })).toBeUndefined();
  expect(await refusal("POST", "statuses", { status: "a", media_ids: [..."12345"] })).toContain(
    "limit of 4",
  );

  await setAll(HIGHEST_LIMITS);
  const media_ids = [await upload("漢".repeat(5000))];
  while (media_ids.length < 8) media_ids.push(await upload());
  const longest = "漢".repeat(20_000);
  const long = await say(alice, longest, { media_ids });
  const options = Array.from({ length: 20 }, (_, n) => `${n}`.padEnd(200, "漢"));
  const asked = await say(alice, "Which?", { poll: poll(...options) });
  const fields = options.slice(0, 16).map((name) => ({ name, value: "漢".repeat(500) }));
  const profile = { displayName: x(100), note: "漢".repeat(5000), fields };
  await server.accounts.update(alice.id, profile);
  await settle(server, away);
  expect(await copyOf(bob, long)).toMatchObject({
    content: `<p>${longest}</p>`,
    media_attachments: media_ids.map((_, at) => (at ? {} : { description: "漢".repeat(5000) })),
  });
  expect((await copyOf(bob, asked)).poll.options.map(({ title }) => title)).toEqual(options);
  expect(await away.accounts.get(await bob.idOf(alice))).toMatchObject({
    ...profile,
    note: `<p>${profile.note}</p>`,
  });
  expect(await refusal("POST", "statuses", { status: "a\n".repeat(7000) })).toContain("can carry");
  expect(await refusal("POST", "statuses", { spoiler_text: x(2001) })).toContain("spoiler_text");
  for (const { id } of [long, asked]) await server.posts.pin(alice.id, id);
  for (const tag of ["a", "b"]) await server.timelines.featuredTags.add(alice.id, tag);
  const later = { status: x(600), scheduled_at: isoTime(clock.now() + HOUR) };
  expect(await refusal("POST", "statuses", later)).toBeUndefined();

  await setAll({
    ...Object.fromEntries(Object.keys(HIGHEST_LIMITS).map((name) => [name, 1])),
    post_length: 10,
    poll_options: 2,
  });
  const short = await say(alice, x(10));
  const tooLong = "over the limit of 10 characters";
  const actor = (more: object) => ({ type: "Update", object: { id: alice.uri, ...more } });
  const picture = (n: number, name?: string) => ({
    type: "Image",
    url: `${away.url}/${n}.png`,
    name,
  });
  for (const [cause, error] of [
    [tooLong, await refusal("POST", "statuses", { status: x(11) })],
    [tooLong, await refusal("POST", "statuses", later)],
    [tooLong, await refusal("PUT", `statuses/${short.id}`, { status: x(11) })],
    [tooLong, await refusal("PUT", `statuses/${long.id}`, { status: `${longest}!` })],
    [tooLong, await outbox({ type: "Note", content: `<b>${x(11)}</b>` })],
    [tooLong, await outbox({ type: "Update", object: { id: short.uri, content: x(11) } })],
    ["1 attachments", await refusal("POST", "statuses", { media_ids: ["1", "2"] })],
    ["1 attachments", await outbox({ type: "Note", attachment: [picture(1), picture(2)] })],
    ["description is longer", await outbox({ type: "Note", attachment: [picture(1, "ab")] })],
    ["from 2 to 2", await refusal("POST", "statuses", { status: "?", poll: poll("a", "b", "c") })],
    ["from 1 to 1", await refusal("POST", "statuses", { status: "?", poll: poll("a", "bc") })],
    ["pinned the limit of 1", await refusal("POST", `statuses/${short.id}/pin`)],
    [
      "pinned the limit of 1",
      await outbox({ type: "Add", object: short.uri, target: alice.featuredUrl }),
    ],
    ["at most 1 featured", await refusal("POST", "featured_tags", { name: "c" })],
    ["display_name is over the limit of 1 ", await outbox(actor({ name: x(101) }))],
    [
      "note is over the limit of 1 ",
      await refusal("PATCH", "accounts/update_credentials", { note: x(5001) }),
    ],
  ])
    expect.soft(error, cause).toContain(cause);
  await expect(upload("ab")).rejects.toThrow("limit of 1 characters");
  const more = [...fields, { name: "a", value: "b" }];
  await expect(server.accounts.update(alice.id, { fields: more })).rejects.toThrow("1 fields");
  for (const large of [new Blob([file, new Uint8Array(2 ** 20)]), video(2 ** 20 + 1)])
    await expect(server.media.upload(alice.id, { file: large })).rejects.toThrow("limit of 1 MiB");
  expect(await outbox({ type: "Note", content: `<b>${x(10)}</b>` })).toBeUndefined();

  const browser = createVisitor(server);
  await browser.adopt(alice);
  const form = (await browser.post("/compose", { text: x(11) })).text;
  for (const part of [tooLong, 'data-limit="10"', "File 1"]) expect(form).toContain(part);
  expect(form).not.toContain("File 2");
  expect((await browser.get("/settings")).text).toContain("Label 16");

  const media_attributes = [{ id: media_ids[0], description: x(5000) }];
  const edit = { status: x(20_000), media_ids, media_attributes };
  expect(await refusal("PUT", `statuses/${long.id}`, edit)).toBeUndefined();
  expect(
    await refusal("PUT", `statuses/${asked.id}`, { status: "What?", poll: poll(...options) }),
  ).toBeUndefined();
  expect(await refusal("POST", "featured_tags", { name: "a" })).toBeUndefined();
  await server.accounts.update(alice.id, { ...profile, note: x(5000) });
  clock.advance(HOUR);
  await settle(server);
  const [newest] = (await server.posts.ofAccount(alice.id, alice.id)).items;
  expect(newest.content).toBe(`<p>${later.status}</p>`);
});

test("an app's posts are held to a length once an admin sets one, and the app still starts", async () => {
  const server = await startServer();
  const { origin, dataDir, postgres } = server.config;
  const kith = await createKith({
    origin,
    dataDir,
    databaseUrl: postgres?.url,
    env: { KITH_LOG_LEVEL: "silent" },
  });
  onTestFinished(() => kith.close());
  const declared = { username: "bot", displayName: "A long name" };
  const bot = await kith.accounts.ensure(declared);
  await kith.publish(bot, x(600));
  await server.about.change(null, { post_length: "10", name_length: "3" });
  await expect(kith.publish(bot, { html: `<p>${x(11)}</p>` })).rejects.toThrow("limit of 10");
  await expect(kith.send(bot, { type: "Note", content: x(11) })).rejects.toThrow("limit of 10");
  await kith.publish(bot, { html: `<p>${x(10)}</p>` });
  expect((await kith.accounts.ensure(declared)).id).toBe(bot.id);
  await expect(kith.accounts.create({ ...declared, username: "new" })).rejects.toThrow(
    "limit of 3",
  );
});
