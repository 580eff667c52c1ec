import { expect, test } from "vitest";
import { sanitizeHtml } from "../../../src/base/text/html.js";
import { decodePage } from "../../../src/features/previews/charset.js";
import { linkToPreview } from "../../../src/features/previews/links.js";
import { readMetadata } from "../../../src/features/previews/metadata.js";
import { withDefaults } from "../../../src/platform/settings/options.js";

const latin1 = (text: string) => Buffer.from(text, "latin1");

test.each([
  ["the header", latin1("\x93\xfa\x96\x7b"), "text/html; charset=Shift_JIS", "日本"],
  ["a meta tag", latin1('<meta charset="koi8-r">\xcd\xc9\xd2'), "text/html", "мир"],
  [
    "http-equiv",
    latin1('<meta http-equiv=content-type content="text/html; charset=gbk">\xd6\xd0'),
    "text/html; charset=nonsense",
    "中",
  ],
  [
    "a mark, before the header",
    Buffer.from("\ufeffé中", "utf16le"),
    "text/html; charset=utf-8",
    "é中",
  ],
  [
    "the header, before a meta tag",
    Buffer.from("<meta charset=gbk>é"),
    "text/html;charset=utf-8",
    "é",
  ],
  ["nothing, in UTF-8", Buffer.from("é"), "text/html", "é"],
  ["nothing, in Windows-1252", latin1("\x93caf\xe9\x94"), "text/html", "“café”"],
])("a charset is told by %s", (_, bytes, type, text) => {
  expect(decodePage(bytes, type).replace(/<.*>/, "")).toBe(text);
});

test("OpenGraph comes before Twitter's tags, and those before the title", async () => {
  const read = (html: string) => readMetadata(html, "https://a.test/x/");
  const plain = "<svg><title>Icon</title></svg><title> A &amp;\n B </title>";
  const twitter = `${plain}<meta name="twitter:title" content="T"><meta name="twitter:image" content="p.png">`;
  expect(await read(plain)).toMatchObject({ title: "A & B" });
  expect(await read(twitter)).toMatchObject({
    title: "T",
    picture: { url: "https://a.test/x/p.png" },
  });
  const og = `<meta property="og:title" content="${"o".repeat(999)}"><meta property="og:image" content="javascript:1">`;
  expect(await read(twitter + og)).toMatchObject({ title: "o".repeat(200), picture: undefined });
  expect(await read(`${"<b>".repeat(200_000)}${plain}`)).toBeUndefined();
});

test("mentions, hashtags, quotes and this server's own pages are passed over", () => {
  const passed = `<p class="quote-inline">RE: <a href="https://q.test/1"><span>q</span></a></p>
    <span class="quote-inline"><span>RE:</span> <a href="https://q.test/2">q</a></span>
    <a class="u-url mention" href="https://m.test/@a">a</a> <a href="https://m.test/t"><span>#</span>t</a>
    <a href="https://kith.test/about">here</a> <a href="https://u:p@a.test/">secret</a> <a href="gemini://g.test/">g</a>`;
  const linkIn = (html: string) =>
    linkToPreview(
      { content: sanitizeHtml(html), visibility: "public", attachments: [] },
      "https://kith.test",
    );
  expect(linkIn(passed)).toBeUndefined();
  expect(linkIn(`${passed} <a href="https://a.test/?a=1&amp;b=2">a</a>`)).toBe(
    "https://a.test/?a=1&b=2",
  );
});

test("previews are on only where something could show them", () => {
  const settings = [{}, { api: false }, { api: false, pages: false }, { linkPreviews: false }];
  expect(settings.map((each) => withDefaults(each).linkPreviews)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
