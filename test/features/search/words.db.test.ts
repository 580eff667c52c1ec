import { expect, test } from "vitest";
import { DAY } from "../../../src/base/clock.js";
import { writeSetting } from "../../../src/platform/database/settings.js";
import { createManualClock } from "../../support/clock.js";
import { sidewaysPhoto } from "../../support/images.js";
import { settle, startServer } from "../../support/server.js";
import { idsOf, say, twoServers } from "../posts/support.js";

const search = async (user, q: string) =>
  (await user.request("GET", `/api/v2/search?${new URLSearchParams({ q })}`)).body;

test("a word is found in every script, and only where its letters stand together", async () => {
  const alice = await (await startServer()).user("alice");
  const samples = {
    도서관: "도서관에서 만나요",
    ຂອບໃຈ: "ຂອບໃຈຫຼາຍໆ",
    អរគុណ: "អរគុណច្រើន",
    ကျေးဇူး: "ကျေးဇူးတင်ပါတယ်",
    ที่นี่: "มาที่นี่สิ",
    東京都: "東京都の川",
    strasse: "Die Straße",
    "🐈 cats": "cats🐈",
    "🦊 cats": "🦊 and cats",
    "🇫🇷": "🇫🇷🇩🇪",
    "l'ete": "C’est l’été",
    محمد: "مُحَمَّد",
  };
  await say(alice, "東京と京都");
  for (const [word, text] of Object.entries(samples)) {
    const { id } = await say(alice, text);
    expect(idsOf((await search(alice, word)).statuses), word).toEqual([id]);
  }
});

test("search takes Mastodon's operators", async () => {
  const clock = createManualClock(Date.UTC(2030, 0, 30, 12));
  const server = await startServer({ clock });
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  await server.accounts.update(bob.id, { indexable: true });
  const media = await alice.masto.v2.media.create({ file: await sidewaysPhoto() });
  const a = await say(alice, "green tea #Thé", { media_ids: [media.id], language: "en-GB" });
  clock.advance(DAY);
  const b = await say(bob, "tea, green https://tea.example/", {
    spoiler_text: "hot",
    language: "de",
  });
  clock.advance(DAY);
  const poll = { options: ["Yes", "No"], expires_in: 600 };
  const c = await say(bob, "black tea? #the", { poll, in_reply_to_id: b.id });
  await server.posts.bookmark(alice.id, c.id);
  await server.posts.boost(bob.id, a.id);

  const expected = {
    "+tea": [c, b, a],
    "green tea": [b, a],
    '"green tea"': [a],
    "“Tea green”": [b],
    '"green tea': [a],
    "tea -green": [c],
    'tea -"green tea"': [c, b],
    "#the": [c, a],
    "tea -#thé": [b],
    "#the green": [a],
    "from:me": [a],
    "from:bob": [c, b],
    [`FROM:@${bob.handle} green`]: [b],
    "tea -from:bob": [a],
    "from:nobody tea": [],
    "from:a@b@c": [],
    "has:media": [a],
    "has:image": [a],
    "has:video": [],
    "tea -has:image": [c, b],
    "has:poll": [c],
    "tea -has:poll": [b, a],
    "has:link": [b],
    "is:reply": [c],
    "is:sensitive": [b],
    "tea -is:sensitive": [c, a],
    "has:wings": [],
    "language:EN": [a],
    "tea -language:de": [c, a],
    "language:%": [],
    "tea before:2030-01-31": [a],
    "after:2030-01-31": [c],
    "during:2030-01-31": [b],
    "during:2030-01": [b, a],
    "during:2030": [c, b, a],
    "-during:2030-01": [c],
    "before:2030-01-31T13:00+02:00": [a],
    "before:9999": [c, b, a],
    "before:0001": [],
    "in:library": [c, a],
    "tea in:library": [c, a],
    "tea in:public": [c, b],
    "tea in:all": [c, b, a],
    "black:tea": [c],
  };
  for (const [q, posts] of Object.entries(expected))
    expect(idsOf((await search(alice, q)).statuses), q).toEqual(idsOf(posts));
  for (const q of ["before:yesterday", "during:2030-02-30", "after:2030-13"])
    expect((await search(alice, q)).error).toContain("not a date");
  const second = await alice.masto.v2.search.list({ q: "tea -black", offset: 1, type: "statuses" });
  expect(idsOf(second.statuses)).toEqual([a.id]);
});

test("all spellings of a hashtag are one, and each is shown as it was written", async () => {
  const { a, b, alice, bob } = await twoServers();
  const carol = await a.user("carol");
  await carol.masto.v1.tags.$select("Randonnée").follow();
  await carol.masto.v1.tags.$select("randonnee").follow();
  await say(bob, "#randonnee");
  await settle(a, b);
  const own = await say(alice, "#Randonnée");

  expect(own.tags).toMatchObject([{ name: "randonnée" }]);
  expect(await carol.masto.v1.followedTags.list()).toMatchObject([
    { name: "randonnée", following: true },
  ]);
  expect(await carol.masto.v1.timelines.home.list()).toHaveLength(2);
  expect(await carol.masto.v1.timelines.tag.$select("RANDONNÉE").list()).toHaveLength(2);
  expect((await search(carol, "randonne")).hashtags).toMatchObject([{ name: "randonnée" }]);
});

test("what was stored by earlier rules is indexed again in the background", async () => {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const alice = await server.user("alice");
  await server.accounts.update(alice.id, { displayName: "Łucja" });
  const post = await say(alice, "도서관에서 #café");
  for (let count = 0; count < 101; count++) await server.posts.create(alice.id, { text: "Later" });
  await server.db.transaction(async (tx) => {
    for (const table of ["post_search", "account_words"] as const)
      await tx.query.deleteFrom(table).execute();
    await tx.query.updateTable("post_tags").set({ tag: "café" }).execute();
    const followed = ["café", "cafè"].map((tag, at) => ({
      id: `${at + 1}`,
      account_id: alice.id,
      tag,
      name: tag,
    }));
    await tx.query.insertInto("followed_tags").values(followed).execute();
    await writeSetting(tx, "reindexing", "users");
  });
  expect((await search(alice, "도서관")).statuses).toEqual([]);

  clock.advance(DAY);
  await settle(server);
  for (const q of ["도서관", "#cafe"])
    expect(idsOf((await search(alice, q)).statuses)).toEqual([post.id]);
  expect(idsOf((await search(alice, "lucja")).accounts)).toEqual([alice.id]);
  expect(await alice.masto.v1.followedTags.list()).toMatchObject([
    { name: "café", following: true },
  ]);
});

test("names, fields, options and titles count an emoji as one character, here and elsewhere", async () => {
  const { a, b, alice, bob } = await twoServers();
  const long = (count: number) => "👩🏽‍❤️‍💋‍👨🏿".repeat(count);
  await b.accounts.update(bob.id, {
    displayName: long(40),
    fields: [{ name: "a", value: long(255) }],
  });
  await bob.masto.v1.lists.create({ title: long(100) });
  await say(bob, "Which?", { poll: { options: [long(50), "none"], expires_in: 600 } });
  await settle(a, b);
  expect(await alice.masto.v1.timelines.home.list()).toMatchObject([
    { account: { displayName: long(40) }, poll: { options: [{ title: long(50) }, {}] } },
  ]);
  await expect(b.accounts.update(bob.id, { displayName: long(41) })).rejects.toThrow(
    "40 characters",
  );
});
