import { Parser } from "htmlparser2";
import { expect, test } from "vitest";
import { DAY, HOUR } from "../../../src/base/clock.js";
import { momentOf } from "../../../src/http/pages/writing/zoned-time.js";
import { createManualClock } from "../../support/clock.js";
import { image } from "../../support/images.js";
import { settle, startServer } from "../../support/server.js";
import { createVisitor } from "./support.js";

type Changes = Record<string, string | Blob | undefined>;

/** What a browser would send of the page's form for `action`, if nothing were touched. */
function fieldsOf(html: string, action: string) {
  const fields = new FormData();
  let [inside, open] = [false, ""];
  new Parser({
    onopentag(tag, { name, type, value, ...rest }) {
      if (tag === "form") inside = rest.action === action;
      if (!inside) return;
      if (tag === "textarea" || tag === "select") open = `${tag} ${name}`;
      const [, holder] = open.split(" ");
      if (tag === "option" && ("selected" in rest || !fields.has(holder)))
        fields.set(holder, value);
      if (tag !== "input" || type === "file") return;
      if (type !== "checkbox") fields.append(name, value ?? "");
      else if ("checked" in rest) fields.append(name, value ?? "on");
    },
    ontext(text) {
      const [tag, name] = open.split(" ");
      if (tag === "textarea") fields.set(name, `${fields.get(name) ?? ""}${text}`);
    },
    onclosetag(tag) {
      const [holding, name] = open.split(" ");
      if (tag !== holding) return;
      if (tag === "textarea") fields.set(name, String(fields.get(name)).slice(1));
      open = "";
    },
  }).end(html);
  return fields;
}

async function start() {
  const clock = createManualClock(Date.parse("2031-01-10T12:00:00Z"));
  const server = await startServer({ clock });
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  const browser = createVisitor(server);
  await browser.adopt(alice);
  /** Sends a form of a page. `undefined` takes a tick away. */
  function send({ text }: { text: string }, action: string, changes: Changes = {}) {
    const fields = fieldsOf(text, action);
    for (const [name, value] of Object.entries(changes)) {
      if (value === undefined) fields.delete(name);
      else fields.set(name, value);
    }
    return browser.send("POST", action, fields);
  }
  const fill = async (path: string, changes?: Changes) =>
    send(await browser.get(path), path.split("?")[0], changes);
  const posts = async () => (await server.posts.ofAccount(alice.id, alice.id)).items;
  const picture = async (description: string) =>
    (await server.media.upload(alice.id, { file: await image(8, 8, "png"), description })).id;
  return { server, clock, alice, bob, browser, send, fill, posts, picture };
}

const POLL = { options: ["Rye", "Spelt"], expiresIn: 7200, multiple: true, hideTotals: true };

test("a refused post keeps all that was typed and chosen, and two clicks post it once", async () => {
  const { server, fill, send, posts } = await start();
  await server.db.transaction((tx) => server.settings.write(tx, { post_length: 20 }));
  const refused = await fill("/compose", {
    text: "Which of these shall I bake?",
    spoiler: "Food",
    language: "de",
    replies: "followers|public",
    quotes: "nobody",
    "options[0]": "Rye",
    "options[2]": "Spelt",
    lasts: "3600",
    multiple: "on",
    "images[0][file]": new File(["words"], "notes.txt"),
    "images[1][file]": await image(8, 8, "png"),
    "images[1][description]": "A loaf",
  });
  expect(refused.text).toContain("notes.txt: The file must be one of these types");
  expect(fieldsOf(refused.text, "/compose").get("images[1][description]")).toBe("");
  const again = await send(refused, "/compose");
  expect(again.text).toContain("The post is over the limit of 20 characters");

  for (const _ of [1, 2])
    expect((await send(again, "/compose", { text: "Which?" })).status).toBe(303);
  expect(await posts()).toMatchObject([
    {
      spoiler: "Food",
      language: "de",
      attachments: [{ description: "A loaf" }],
      poll: { options: [{ title: "Rye" }, { title: "Spelt" }], multiple: true },
      policy: { reply: { always: ["followers"], withApproval: ["public"] }, quote: { always: [] } },
    },
  ]);
});

test("a reply, a quote and a direct post start from their context, and get no more public", async () => {
  const { server, alice, bob, browser, fill, send, posts } = await start();
  await server.relationships.follow(alice.id, bob.id);
  await settle(server);
  const parent = await server.posts.create(bob.id, {
    text: "Hush",
    spoiler: "Mood",
    visibility: "private",
  });
  const path = `/compose?reply_to=${parent.id}`;
  const page = await browser.get(path);
  expect(page.text).not.toContain('<option value="unlisted"');
  expect((await fill(path, { visibility: "public" })).text).toContain("cannot be more public");
  await fill(path, { visibility: undefined });
  const open = await server.posts.create(bob.id, { text: "Hear", quotePolicy: "public" });
  await fill(`/compose?quote=${open.id}`, { text: "Yes" });
  await fill("/compose?to=bob");
  expect(await posts()).toMatchObject([
    { visibility: "direct", mentionIds: [bob.id] },
    { visibility: "public", quote: { postId: open.id } },
    { visibility: "private", spoiler: "Mood", inReplyToId: parent.id, mentionIds: [bob.id] },
  ]);

  await server.posts.delete(bob.id, parent.id);
  const orphan = await send(page, "/compose", { text: "Too late" });
  expect(orphan.text).toContain("The post that this answers is gone");
  await send(orphan, "/compose");
  expect((await posts())[0]).toMatchObject({ content: "<p>Too late</p>", visibility: "private" });

  const replyRule = { always: [], withApproval: [] };
  const shut = await server.posts.create(bob.id, { text: "No", replyRule, quotePolicy: "nobody" });
  expect((await browser.get(`/compose?reply_to=${shut.id}`)).text).toContain(
    "limited who can reply",
  );
  expect((await browser.get(`/compose?quote=${shut.id}`)).text).toContain("does not let you quote");
});

test("an edit changes only what was changed, and the history says what", async () => {
  const { server, clock, alice, bob, browser, fill, send, picture } = await start();
  const [first, second] = [await picture("One"), await picture("Two")];
  const { id } = await server.posts.create(alice.id, {
    text: "Vote\n\nnow",
    language: "zh-TW",
    sensitive: true,
    mediaIds: [first, second],
    poll: POLL,
    replyRule: { always: ["following"], withApproval: ["followers"] },
  });
  await server.posts.vote(bob.id, id, [1]);
  const path = `/posts/${id}/edit`;
  const now = () => server.posts.get(alice.id, id);
  const { language, sensitive, attachments, poll, policy } = await now();
  clock.advance(DAY);
  await fill(path);
  await fill(path, { quotes: "followers" });
  expect(await now()).toMatchObject({
    editedAt: null,
    policy: { quote: { always: ["followers"] } },
  });

  const stale = await browser.get(path);
  for (const _ of [1, 2]) expect((await send(stale, path, { text: "Voted" })).status).toBe(303);
  expect(await now()).toMatchObject({
    language,
    sensitive,
    attachments,
    poll,
    policy: { reply: policy.reply },
  });
  clock.advance(HOUR);
  const crossed = await send(stale, path, {
    "kept[]": second,
    [`descriptions[${second}]`]: "2",
    text: "Voted",
  });
  expect(crossed.text).toContain("has been edited since you began");
  await send(crossed, path, {
    "images[0][file]": await image(8, 8, "png"),
    "images[0][description]": "3",
  });
  expect((await now()).attachments).toMatchObject([{ description: "2" }, { description: "3" }]);

  const changed = { "options[1]": "Oat" };
  expect((await fill(path, changed)).text).toContain("discards its 1 vote");
  expect((await fill(path, { ...changed, lose_votes: "on" })).text).toContain("The poll has ended");
  await fill(path, { ...changed, lose_votes: "on", lasts: "3600" });
  expect((await now()).poll).toMatchObject({
    voters: 0,
    hideTotals: true,
    expiresAt: clock.now() + HOUR,
  });

  const { text } = await createVisitor(server).get(`/posts/${id}/history`);
  expect(text.match(/changed: [^<]+/g)).toEqual([
    "changed: poll",
    "changed: files, alt text",
    "changed: text",
  ]);
  const others = await server.posts.create(bob.id, { text: "Mine", visibility: "private" });
  for (const page of ["edit", "history", "redraft"])
    expect((await browser.get(`/posts/${others.id}/${page}`)).status, page).toBe(404);
});

test("an edit warns of formatting that typed text cannot keep", async () => {
  const { server, alice, browser } = await start();
  async function warns(text: string, html?: string) {
    const byApp = html ? { html, mentions: [], properties: {} } : undefined;
    const { id } = await server.posts.create(alice.id, { text, byApp });
    return (await browser.get(`/posts/${id}/edit`)).text.includes("gave this post formatting");
  }
  expect(await warns("@bob #rye <b>\nhttps://bread.test/a?b&c")).toBe(false);
  expect(await warns("Rye", "<p><strong>Rye</strong></p>")).toBe(true);
  expect(await warns("Rye", '<p><a href="https://bread.test/">Rye</a></p>')).toBe(true);
});

test("a redraft keeps everything, also after a second click", async () => {
  const { server, alice, bob, browser, send, posts, picture } = await start();
  const parent = await server.posts.create(bob.id, { text: "Ask" });
  const quoted = await server.posts.create(bob.id, { text: "Said", quotePolicy: "public" });
  const old = await server.posts.create(alice.id, {
    text: "@bob Teh answer",
    spoiler: "Food",
    visibility: "unlisted",
    language: "fr",
    inReplyToId: parent.id,
    quotedId: quoted.id,
    mediaIds: [await picture("A loaf")],
    poll: POLL,
    replyRule: { always: ["following"], withApproval: ["followers"] },
  });
  const path = `/posts/${old.id}/redraft`;
  const asking = await browser.get(path);
  expect(await posts()).toHaveLength(1);
  await send(asking, path);
  expect(await posts()).toEqual([]);
  const composer = await send(asking, path);
  expect((await send(composer, "/compose", { visibility: "public" })).status).toBe(422);
  await send(composer, "/compose");
  const { content, spoiler, visibility, language, inReplyToId, poll, policy } = old;
  expect(await posts()).toMatchObject([
    {
      ...{ content, spoiler, visibility, language, inReplyToId, poll, policy },
      quote: { postId: quoted.id },
      attachments: [{ id: old.attachments[0].id, description: "A loaf" }],
    },
  ]);
});

test("scheduled posts are listed by time, moved, rewritten and cancelled, and say why they failed", async () => {
  const { server, clock, alice, bob, browser, fill, send, posts, picture } = await start();
  const waiting = async () => (await server.scheduling.list(alice.id)).items;
  expect((await fill("/compose", { text: "Soon", at: "2031-01-10T12:01" })).text).toContain(
    "The time must be more than 5 minutes from now",
  );
  const parent = await server.posts.create(bob.id, { text: "Ask" });
  await fill(`/compose?reply_to=${parent.id}`, { at: "2031-01-10T15:00", zone: "Europe/Berlin" });
  await fill("/compose", {
    text: "Later",
    at: "2031-02-01T09:00",
    "kept[]": await picture("A loaf"),
  });
  const [later, reply] = await waiting();
  const listed = await browser.get("/scheduled");
  expect(listed.text.match(/\d+ \w+ 2031, \S+ UTC/g)).toEqual([
    "10 Jan 2031, 14:00 UTC",
    "1 Feb 2031, 09:00 UTC",
  ]);

  await server.posts.delete(bob.id, parent.id);
  clock.advance(3 * HOUR);
  await settle(server);
  const failed = await browser.get("/scheduled");
  expect(failed.text).toContain("The cause: a post that it refers to is gone");
  const path = `/scheduled/${reply.id}`;
  const refused = await send(failed, path, { at: "2031-03-01T09:00", zone: "Mars" });
  expect(refused.text).toContain("is not a time zone");
  await send(refused, path, { zone: "Asia/Kolkata" });
  expect((await waiting())[1]).toMatchObject({
    failure: null,
    scheduledAt: Date.parse("2031-03-01T03:30Z"),
  });
  await send(failed, `${path}/cancel`);
  const composer = await send(failed, `/scheduled/${later.id}/redraft`);
  expect(fieldsOf(composer.text, "/compose").get("at")).toBe("2031-02-01T09:00");
  await send(composer, "/compose", { at: "" });
  expect(await waiting()).toEqual([]);
  expect(await posts()).toMatchObject([
    { content: "<p>Later</p>", attachments: [{ description: "A loaf" }] },
  ]);
});

test("a time is read on its zone's clocks, also around their changes", () => {
  const utc = (time: string, zone: string) =>
    new Date(momentOf(time, zone)).toISOString().slice(0, 16);
  expect(utc("2031-07-01 09:00", "america/new york")).toBe("2031-07-01T13:00");
  expect(utc("2031-03-30T03:00", "Europe/Berlin")).toBe("2031-03-30T01:00");
  expect(utc("2031-10-26T02:30", "Europe/Berlin")).toBe("2031-10-26T00:30");
  expect(() => utc("2031-03-30T02:30", "Europe/Berlin")).toThrow("the clocks go forward");
  for (const time of ["", "tomorrow", "2031-02-30T09:00"])
    expect(() => utc(time, "UTC")).toThrow("must be a date and an hour");
});

test("suggestions show custom emoji first, and no hashtag of a hidden post", async () => {
  const { server, bob, browser } = await start();
  const add = await server.media.emojis.prepare({
    shortcode: "breadcat",
    image: await image(8, 8, "png"),
  });
  await server.db.transaction(add);
  await server.posts.create(bob.id, { text: "#Bread" });
  await server.posts.create(bob.id, { text: "#breakup", visibility: "private" });
  const offered = async (q: string) =>
    (await browser.get(`/compose/suggestions?${new URLSearchParams({ q })}`)).body.items.map(
      ({ value }) => value,
    );
  expect(await offered("#Bre")).toEqual(["#Bread"]);
  expect(await offered("@bo")).toEqual(["@bob"]);
  expect((await offered(":brea")).slice(0, 2)).toEqual([":breadcat:", "🍞"]);
  expect(await offered(":thumbsup")).toEqual(["👍"]);
  expect(await offered("")).toEqual([]);
});

test("a post that is sent after the session has ended is shown again", async () => {
  const server = await startServer();
  const form = new URLSearchParams({ text: "Long <b>thought</b>", back: "/home" });
  const { status, text } = await server.request("POST", "/compose", form);
  expect([status, text]).toEqual([403, expect.stringContaining("Long &lt;b&gt;thought")]);
  expect(text).toContain("/sign-in?next=%2Fhome");
  const forged = await server.request("POST", "/compose", form, { "sec-fetch-site": "cross-site" });
  expect(forged.status).toBe(303);
});
