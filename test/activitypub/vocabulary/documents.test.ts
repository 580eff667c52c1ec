import fc from "fast-check";
import { expect, test } from "vitest";
import { readActor } from "../../../src/activitypub/vocabulary/actor.js";
import {
  recipientsOf,
  withoutBlindRecipients,
} from "../../../src/activitypub/vocabulary/addressing.js";
import { readCollection } from "../../../src/activitypub/vocabulary/collection.js";
import { normalize } from "../../../src/activitypub/vocabulary/normalize.js";
import { parseDocument } from "../../../src/activitypub/vocabulary/parse.js";
import { readPost } from "../../../src/activitypub/vocabulary/post.js";
import { KNOWN_PROPERTIES, KNOWN_TYPES } from "../../../src/activitypub/vocabulary/terms.js";
import { idsOf, ownersOf, sameOrigin, timeOf } from "../../../src/activitypub/vocabulary/values.js";
import {
  acceptsActivity,
  isActivity,
  isActivityMediaType,
  LD_JSON,
  PUBLIC,
} from "../../../src/activitypub/vocabulary/vocabulary.js";
import { readWebFinger } from "../../../src/activitypub/vocabulary/webfinger.js";
import { ANN, at, readEveryWay } from "./documents.js";

test.each([
  ["[]", "must be a JSON object"],
  ["{", "not valid JSON"],
  [Buffer.from('{"a":"\xE9"}', "latin1"), "not valid UTF-8"],
  ['{"a":'.repeat(100_000), "64 levels"],
  [`{"a":"${"x".repeat(2 ** 20)}"}`, "1 MB"],
])("refuses bad JSON (%#)", (source, cause) => {
  expect(() => parseDocument(source)).toThrow(
    expect.objectContaining({ name: "KithError", message: expect.stringContaining(cause) }),
  );
});

test("reads a BOM, escaped slashes, repeated keys and brackets in text, and drops __proto__", () => {
  const text = `\uFEFF{"a":1,"a":"\\/\\"${"[".repeat(99)}","\\u005f_proto__":{"b":1}}`;
  expect(Object.entries(parseDocument(Buffer.from(text)))).toEqual([["a", `/"${"[".repeat(99)}`]]);
});

test.each([
  [{ type: "orderedCollection" }, { type: "OrderedCollection" }],
  [
    { "@id": ANN, "@type": ["as:Note", "x:Y"] },
    { id: ANN, type: ["Note", "x:Y"] },
  ],
  [{ "as:sensitive": { "@value": true, "@type": "xsd:boolean" } }, { sensitive: true }],
  [{ object: { "toot:discoverable": true } }, { object: { discoverable: true } }],
  [{ "https://www.w3.org/ns/activitystreams#to": { "@list": [ANN] } }, { to: [ANN] }],
  [
    {
      "@context": [
        at("context"),
        { s: "https://www.w3.org/ns/activitystreams#", body: "s:content" },
      ],
      body: "a",
    },
    { content: "a" },
  ],
  [{ "as:name": "a", name: "b" }, { name: "b" }],
])("normalises %j", (document, normal) => {
  expect(normalize(document)).toMatchObject(normal);
});

test("leaves unknown properties as they came", () => {
  const unknown = { "vcard:bday": "x", extra: { "as:name": { "@value": 1 }, list: [null] } };
  expect(normalize({ type: "note", ...unknown })).toEqual({ type: "Note", ...unknown });
});

test("reads recipients in every form, and removes blind ones at any depth", () => {
  const document = { to: "as:Public", cc: [{ id: ANN }, "Public", null], bcc: { href: at("b") } };
  expect(recipientsOf(document)).toEqual([PUBLIC, ANN, at("b")]);
  expect(withoutBlindRecipients({ bto: ANN, x: [{ "as:bcc": ANN, to: ANN }] })).toEqual({
    x: [{ to: ANN }],
  });
});

test("reads an activity's parties, embedded or listed", () => {
  const flag = { type: "Flag", actor: { id: ANN }, object: [at("1"), { id: at("2") }] };
  expect(ownersOf(flag)).toEqual([ANN]);
  expect(idsOf(flag.object)).toEqual([at("1"), at("2")]);
});

test.each([
  [{ type: "Lock", actor: ANN, object: ANN }, true],
  [{ type: "EmojiReact", actor: ANN }, true],
  [{ type: ["x:Y", "Move"] }, true],
  [{ type: "Question", actor: ANN }, false],
  [{ type: "ChatMessage", actor: ANN }, false],
  [{ type: "Answer", actor: ANN, attributedTo: ANN }, false],
])("whether %j is an activity", (document, expected) => {
  expect(isActivity(document)).toBe(expected);
});

test.each([
  ["2024-01-02T03:04:05+02:00", Date.UTC(2024, 0, 2, 1, 4, 5)],
  ["2024-01-02T03:04:05-0130", Date.UTC(2024, 0, 2, 4, 34, 5)],
  ["2024-01-02T03:04:05.123456789Z", Date.UTC(2024, 0, 2, 3, 4, 5, 123)],
  ["2024-01-02T03:04:05", Date.UTC(2024, 0, 2, 3, 4, 5)],
  ["2024-01-02", Date.UTC(2024, 0, 2)],
  ["2024-13-02", undefined],
  ["yesterday", undefined],
])("the time %s", (text, time) => {
  expect(timeOf(text)).toBe(time);
});

test("compares origins strictly", () => {
  expect(sameOrigin("https://A.example:443", ANN)).toBe(true);
  for (const other of [
    "http://a.example/",
    "https://a.example@b.example/",
    "https://a.example\\@b.example/",
  ]) {
    expect(sameOrigin(other, ANN)).toBe(false);
  }
  expect(sameOrigin("urn:a", "urn:a")).toBe(false);
});

test("tells ActivityPub media types", () => {
  expect([LD_JSON, "Application/Activity+JSON; charset=utf-8"].every(isActivityMediaType)).toBe(
    true,
  );
  expect(["application/ld+json", "application/json"].some(isActivityMediaType)).toBe(false);
  expect(acceptsActivity(`text/html;q=0.1, ${LD_JSON}`)).toBe(true);
  expect(["*/*", "text/html, application/activity+json;q=0.9"].some(acceptsActivity)).toBe(false);
});

test.each([
  [{ totalItems: "3" }, { items: [], totalItems: 3 }],
  [{ first: { id: at("1") } }, { items: [], first: at("1") }],
  [{ first: { items: [], next: at("2") } }, { items: [], first: { items: [], next: at("2") } }],
  [
    { orderedItems: { id: ANN }, next: at("2") },
    { items: [{ id: ANN }], next: at("2") },
  ],
])("the collection %j", (document, collection) => {
  expect(readCollection(document)).toEqual(collection);
});

test("reads WebFinger replies with and without an actor", () => {
  const subscribe = { rel: "http://ostatus.org/schema/1.0/subscribe", template: at("?u={uri}") };
  const links = [{ rel: "self", type: "text/html", href: at("page") }, subscribe];
  expect(readWebFinger({ subject: "ann", links })).toEqual({
    subject: "ann",
    subscribeTemplate: subscribe.template,
  });
  expect(
    readWebFinger({ links: [...links, { rel: "self", type: LD_JSON, href: ANN }] }).actor,
  ).toBe(ANN);
});

test("any document gives a value or a typed error", () => {
  const keys = fc.constantFrom(
    ...KNOWN_PROPERTIES,
    "@context",
    "@value",
    "@list",
    "constructor",
    "links",
  );
  const texts = [ANN, "<p>a", "as:name", "text/markdown", "9999-12-31T23:59-23:59", "\0\uD800", ""];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...texts, null, true, -1, 1e308),
      fc.constantFrom(...KNOWN_TYPES),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(keys, tie("value"), { maxKeys: 4 }),
    ),
  }));
  const type = fc.constantFrom("Person", "Note", "Event", "Video", "Question");
  const rest = fc.dictionary(keys, value, { minKeys: 10, maxKeys: 20 });
  const property = fc.property(type, rest, fc.uint8Array(), (type, rest, bytes) => {
    readEveryWay(bytes);
    const text = JSON.stringify({ id: at("1"), type, attributedTo: ANN, inbox: ANN, ...rest });
    for (const { replies: _, ...read } of readEveryWay(text)) {
      expect(JSON.stringify(read)).not.toMatch(/\\u0000|\\ud800/);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 250 });
});

test("the work that a large document causes is bounded", () => {
  const many = (item: object) =>
    Array.from({ length: 5000 }, (_, n) => ({ ...item, href: at(`${n}`) }));
  const post = readPost({
    id: at("1"),
    type: "Note",
    attributedTo: ANN,
    tag: many({ type: "Mention" }),
    attachment: many({ type: "Image" }),
    content: " ".repeat(500_000),
    published: `2024-01-02T03:04:05.${"1".repeat(500_000)}x`,
  });
  expect([post.mentions.length, post.attachments.length]).toEqual([200, 20]);
  const actor = readActor({ id: ANN, type: "Person", inbox: ANN, name: "a".repeat(500_000) });
  expect(actor.name).toHaveLength(640);
});
