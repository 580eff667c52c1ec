import fc from "fast-check";
import { expect, test } from "vitest";
import {
  countCharacters,
  findFaultyMentions,
  findHashtags,
  findMentions,
  textToHtml,
} from "../../../src/base/text/compose.js";
import { scanEntities } from "../../../src/base/text/entities.js";
import { tryParseHandle } from "../../../src/base/text/handle.js";
import { htmlToText } from "../../../src/base/text/html.js";

test("finds each mention once, and none in mail addresses or links", () => {
  const text =
    "@ann, (@Bob@B.example). @bob@b.example @cy@127.0.0.1:4002: x@y.org https://a.org/@z";
  expect(findMentions(text)).toEqual([
    { username: "ann" },
    { username: "Bob", domain: "b.example" },
    { username: "cy", domain: "127.0.0.1:4002" },
  ]);
});

test.each([
  ["@bob+x@b.example hi", ["bob+x@b.example"], []],
  ["@bob~@b.example.", ["bob~@b.example"], []],
  ["@bob\u200b@b.example", ["bob@b.example"], []],
  ["@bob＠b.example", ["bob@b.example"], []],
  ["@ann+@bob, @cy!@di.d@b.example", ["ann", "bob", "cy", "di.d@b.example"], []],
  ["@ann's @bobさん、@cy~", ["ann", "bob", "cy"], []],
  ["@bobé @josé @иван @bob+x @bob~x", ["bobé", "josé", "иван", "bob+x", "bob~x"], []],
  ["@bob:smile: @ann: hi @cy,@di 50%", ["bob", "ann", "cy", "di"], []],
  ...["bob:x@b.example", "bob·x@b.example", "bob‿x", "bob%40b.example", "bob:matrix.org"].map(
    (name) => [`@${name}.`, [], [`@${name}`]],
  ),
  ["@bob!x@b.example @bob🦋@b.example", [], ["@bob!x@b.example", "@bob🦋@b.example"]],
  [
    "@bob@ @bob@-b.example @bob@b.example:999999",
    [],
    ["@bob@", "@bob@-b.example", "@bob@b.example:999999"],
  ],
])("the mentions in %j", (text, handles, faulty) => {
  const found = findMentions(text).map((handle) => Object.values(handle).join("@"));
  expect([found, findFaultyMentions(text)]).toEqual([handles, faulty]);
});

test("an address means in text what it means to search and imports, and never a local name", () => {
  const unit = fc.constantFrom(..."aé9_.~+-!%=/'*$🦋:·‿", "\u200b", "\u0301", "さ");
  const property = fc.property(fc.string({ unit, maxLength: 300, size: "large" }), (rest) => {
    const address = `@bob${rest}@b.example`;
    const handle = tryParseHandle(address);
    expect(findMentions(`hi ${address}, bye`)).toEqual(handle ? [handle] : []);
  });
  fc.assert(property, { seed: 7, numRuns: 500, examples: [["+".repeat(300)], ["+x"], ["."]] });
});

test("finds hashtags in any script, but not numbers or fragments", () => {
  const text = "#Cats #cats. #日本語 ＃Ｆｕｌｌ #a_1 #123 a#b https://a.org/#c &#x27;";
  expect(findHashtags(text)).toEqual(["cats", "日本語", "full", "a_1"]);
});

test.each([
  ["see https://a.org/x.", "https://a.org/x"],
  ["(https://a.org/x)", "https://a.org/x"],
  ["https://a.org/A_(b)!", "https://a.org/A_(b)"],
  ["<https://a.org/?a=1&b=2>", "https://a.org/?a=1&b=2"],
  ["見てhttps://a.org/x。", "https://a.org/x"],
])("the link in %j", (text, url) => {
  expect(scanEntities(text).filter(({ kind }) => kind === "url")).toEqual([
    { kind: "url", text: url },
  ]);
});

test.each([
  ["hello", 5],
  [`https://a.org/${"x".repeat(100)}`, 23],
  ["http://a.b!", 24],
  ["@ann@a.very.long.example hi", 7],
  ["👩‍👩‍👧🇩🇪e\u0301", 3],
  ["👩‍👩‍👧".repeat(100), 100],
  [`a${"🇩🇪".repeat(200)}`, 201],
])("counts %j as Mastodon does", (text, length) => {
  expect(countCharacters(text)).toBe(length);
});

test("writes the markup that apps recognise", () => {
  const html = textToHtml("@ann @nobody <b>\r\n#Cats\n\nend", {
    mention: ({ username }) =>
      username === "ann" ? { username, url: "https://a.org/@ann" } : undefined,
    hashtagUrl: (name) => `https://a.org/tags/${name}`,
  });
  expect(html).toBe(
    '<p><span class="h-card" translate="no"><a href="https://a.org/@ann" class="u-url mention">' +
      "@<span>ann</span></a></span> @nobody &lt;b&gt;<br />" +
      '<a href="https://a.org/tags/cats" class="mention hashtag" rel="tag">#<span>Cats</span></a>' +
      "</p><p>end</p>",
  );
});

test("any typed text reads the same from its HTML", () => {
  const unit = fc.constantFrom(..."a @#<>&\"'().é😀", "https://a.org/", "@a@b.org", "&amp;", "<b>");
  const property = fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
    expect(htmlToText(textToHtml(text, { hashtagUrl: () => "https://a.org/" }))).toBe(text.trim());
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});

test.each(["@a.", "#a·", "http://a(", "\u0301"])("scans a flood of %j", (unit) => {
  const text = unit.repeat(30_000);
  expect(
    scanEntities(text)
      .map((entity) => entity.text)
      .join(""),
  ).toBe(text);
});
