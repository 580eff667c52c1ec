import fc from "fast-check";
import { expect, test } from "vitest";
import { findHashtags } from "../../../src/base/text/compose.js";
import { scanEntities } from "../../../src/base/text/entities.js";
import { foldText, hashtagKey, isLongerThan, wordsOf } from "../../../src/base/text/words.js";
import { keywordFinder } from "../../../src/features/timelines/filters/keywords.js";

const filters = (keyword: string, text: string, wholeWord = true) =>
  keywordFinder([{ id: "1", keyword, wholeWord }])(text).size > 0;

test.each([
  ["Élection", "ELECTION"],
  ["Straße", "STRASSE"],
  ["İstanbul", "istanbul"],
  ["IŞIK", "ışık"],
  ["ΟΔΟΣ", "οδός"],
  ["Łódź", "lodz"],
  ["cœur", "coeur"],
  ["don’t", "don't"],
  ["Hawaiʻi", "hawai'i"],
  ["l´été", "l'ete"],
  ["ёлка", "елка"],
  ["שָׁלוֹם", "שלום"],
  ["مُحَمَّـــد", "محمد"],
  ["کتاب\u200cها", "كتابها"],
  ["ｶﾞｲﾄﾞ", "ガイド"],
  ["𝐛𝐨𝐥𝐝", "bold"],
  ["Wahl\u00adkampf", "wahlkampf"],
])("%j is %j", (one, other) => {
  expect(foldText(one)).toBe(foldText(other));
  expect([filters(one, `a ${other}.`), filters(other, `(${one})`)]).toEqual([true, true]);
});

test.each([
  ["мой", "мои"],
  ["ガス", "カス"],
  ["कम", "काम"],
  ["ไม่", "ไม้"],
])("%j is not %j", (one, other) => {
  expect(wordsOf(one)).not.toEqual(wordsOf(other));
  expect(hashtagKey(one)).not.toBe(hashtagKey(other));
});

test.each([
  ["選挙", "明日は選挙です", true],
  ["选举", "明天选举开始", true],
  ["선거", "선거는 내일", true],
  ["ฝน", "วันนี้ฝนตก", true],
  ["Zelda", "新しいZeldaを買った", true],
  ["Zelda", "Zelda™ #zelda_3", true],
  ["amour", "l’amour", true],
  ["パン", "パンダとパンを買った", true],
  ["パン", "パンダを見た", false],
  ["ตา", "ตามมา", false],
  ["cat", "日本のcats", false],
])("the whole word %j in %j: %s", (keyword, text, found) => {
  expect([filters(keyword, text), filters(keyword, text, false)]).toEqual([found, true]);
});

test("a keyword that folds to nothing matches nothing", () => {
  expect(filters("\u200d", "a\u200db")).toBe(false);
});

test("folding twice changes nothing more", () => {
  const unit = fc.constantFrom(..."aÉßİıΣςйё’ガｶﾞ한น้ำ™ \u0301\u200d");
  const property = fc.property(fc.string({ unit }), (text) => {
    expect(foldText(foldText(text))).toBe(foldText(text));
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test.each([
  ["randonnée", "randonnee"],
  ["हिन्दी", "हिनदी"],
  ["Straße", "straße"],
  ["ප්\u200dරවෘත්ති", "පරවෘතති"],
  ["བོད་ཡིག", "བོདཡིག"],
  ["Smørrebrød", "smorrebrod"],
])("#%s is whole, and is what Mastodon sends as #%s", (typed, sent) => {
  expect(findHashtags(`#${typed} #${sent}.`)).toEqual([typed.toLowerCase()]);
  expect(hashtagKey(typed)).toBe(hashtagKey(sent));
});

const linksIn = (text: string) =>
  scanEntities(text).flatMap((entity) => (entity.kind === "url" ? entity.text : []));

test.each([
  "【】",
  "『』",
  " ،",
  " ؟",
  " ।",
  " ።",
  " \u200f",
  "\u2068\u2069",
  "``",
  "„“",
  "''",
  "**",
])("a link ends inside %j", ([before, after]) => {
  for (const url of ["https://site.example/a", "https://site.example"])
    expect(linksIn(`${before}${url}${after} x`)).toEqual([url]);
});

test.each([
  "https://a_b.site.example/x",
  "https://ja.site.example/wiki/ジョン・レノン",
  "https://例え.テスト/a",
  "https://site.example/1914–1918",
  "https://site.example/l’été",
  "https://site.example/Москва_—_Петушки",
  "https://site.example/Крейсер_«Аврора»",
  "https://site.example/你好，李焕英",
  "https://site.example/a??b",
  "http://[::1]:80/a?b[]=1&c=a,b#d",
  "https://site.example/a_",
  "https://site.example/@ann@b.example/1",
  "https://site.example/a...b",
  "https://site.example/a|b",
  "https://site.example/#!/a",
  "https://site.example/?q=a+b=",
])("%s is one link", (url) => {
  expect(linksIn(`See ${url}.`)).toEqual([url]);
});

test("text that follows a bare host is not a part of it", () => {
  expect(linksIn("https://site.exampleを見て https://site.example🎉")).toEqual(
    Array(2).fill("https://site.example"),
  );
});

test("an emoji is one character, and a heap of marks is not", () => {
  expect([40, 41].map((count) => isLongerThan("👨‍👩‍👧‍👦".repeat(count), 40))).toEqual([
    false,
    true,
  ]);
  expect(isLongerThan(`a${"\u0301".repeat(700)}`, 40)).toBe(true);
});

test("a dash after a host is no part of it", () => {
  expect(linksIn("https://site.example—and")).toEqual(["https://site.example"]);
});

test("a sign is filtered as itself", () => {
  expect([filters("™", "a b", false), filters("™", "Zelda™", false)]).toEqual([false, true]);
});

test("hashtags are named as Mastodon names them", () => {
  expect(findHashtags("#ΟΔΟΣ #İstanbul #น้ำ #2024_12 #2024")).toEqual([
    "οδοσ",
    "istanbul",
    "น้ำ",
    "2024_12",
  ]);
});
