import { expect, test } from "vitest";
import { readActor } from "../../../src/activitypub/vocabulary/actor.js";
import { normalize } from "../../../src/activitypub/vocabulary/normalize.js";
import { parseDocument, parseRemoteDocument } from "../../../src/activitypub/vocabulary/parse.js";
import { readPost } from "../../../src/activitypub/vocabulary/post.js";
import { isHttpUrl, timeOf } from "../../../src/activitypub/vocabulary/values.js";
import type { JsonObject } from "../../../src/base/json.js";
import { ANN, at } from "../../activitypub/vocabulary/documents.js";

const many = <Item>(length: number, make: (n: number) => Item) =>
  Array.from({ length }, (_, n) => make(n));
const post = (properties: JsonObject) =>
  readPost({ id: at("1"), type: "Note", attributedTo: ANN, ...properties });
const emojis = (count: number, length: number) =>
  many(count, (n) => ({ type: "Emoji", name: `e${n}`, icon: at("e".repeat(length)) }));
const bytesOf = (value: unknown) => Buffer.byteLength(JSON.stringify(value));

test("a long article with many emoji and pictures is whole", () => {
  const content = `<p>${"a".repeat(150_000)}</p>`;
  const attachment = many(4, (n) => ({ type: "Image", url: at(`${n}`), name: "語".repeat(1500) }));
  const read = post({ content, tag: emojis(200, 60), attachment });
  expect([read.html, read.emojis.length]).toEqual([content, 200]);
  expect(read.attachments.map((each) => each.description?.length)).toEqual(many(4, () => 1500));
});

test("what escaping adds to a post is cut off", () => {
  expect(post({ content: "&".repeat(200_000) }).html).toBe(`${"&amp;".repeat(51_200)}…`);
});

test("a post's largest parts are cut, and its small ones kept", () => {
  const read = post({
    content: "語".repeat(200_000),
    summary: "Long",
    tag: [{ type: "Hashtag", name: "#rye" }, ...emojis(199, 1900)],
    attachment: many(20, (n) => ({ type: "Image", url: at(`${n}`), name: '"'.repeat(10_000) })),
  });
  expect(bytesOf(read)).toBeLessThan(256_000);
  expect(read).toMatchObject({ contentWarning: "Long", hashtags: ["rye"] });
  expect([read.html.length, read.emojis.length, read.attachments.length]).toEqual([28_422, 39, 20]);
});

test("a profile is cut likewise", () => {
  const actor = (more: JsonObject) => readActor({ id: ANN, type: "Person", inbox: ANN, ...more });
  const summary = "語".repeat(20_000);
  expect(actor({ summary }).summary).toBe(summary);
  const large = actor({ summary, tag: emojis(200, 1900), alsoKnownAs: [at("old")] });
  expect(bytesOf(large)).toBeLessThan(64_000);
  expect([large.emojis.length, large.alsoKnownAs]).toEqual([14, [at("old")]]);
});

test("times stay within the years that a database can hold", () => {
  expect(timeOf("9999-12-31T23:59:59-05:00")).toBe(Date.parse("9999-12-31T00:00:00Z"));
  expect(timeOf("0000-01-01T00:00:00+05:00")).toBe(Date.parse("0001-01-02T00:00:00Z"));
});

test("an id whose host is longer than any domain is no URL", () => {
  expect([20, 301].map((n) => isHttpUrl(`https://${"語".repeat(n)}/`))).toEqual([true, false]);
});

test("contexts are read eight deep", () => {
  const nested = (depth: number): JsonObject =>
    depth === 1
      ? { "@context": { words: "as:content" }, words: "a" }
      : { "@context": { other: "x" }, object: nested(depth - 1) };
  expect(JSON.stringify(normalize(nested(8)))).toContain('"content":"a"');
  expect(JSON.stringify(normalize(nested(9)))).toContain('"words":"a"');
});

test("another server's document holds 30,000 values, and a member's any number", () => {
  const holding = (count: number) => JSON.stringify({ items: many(count - 1, () => "a,[") });
  expect(parseRemoteDocument(holding(30_000)).items).toHaveLength(29_999);
  expect(() => parseRemoteDocument(holding(30_001))).toThrow("limit of 30000 values");
  expect(parseDocument(holding(30_001)).items).toHaveLength(30_000);
});

test("only so many recipients may have a host that needs encoding", () => {
  const many = (host: string) =>
    Array.from({ length: 300 }, (_, n) => `https://${host}${n}.test/é`);
  const post = { id: "https://a.test/1", type: "Note", attributedTo: "https://a.test/a" };
  const { to, cc } = readPost({ ...post, to: [...many("é"), ...many("%C3%A9")], cc: many("e") });
  expect([to.length, cc.length]).toEqual([200, 300]);
});
