import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseUrl } from "../../../src/base/text/domain.js";
import { fitHtml, sanitizeHtml } from "../../../src/base/text/html.js";
import { markdownToHtml } from "../../../src/base/text/markdown.js";
import { fairShare, fitText, sizeOf } from "../../../src/base/text/size.js";
import { normalizeText } from "../../../src/base/text/unicode.js";
import { hashPassword, matchesHash } from "../../../src/features/auth/password-hash.js";

const [ABOVE, BELOW] = ["\u0301", "\u0316"];
const FORMS = ["NFC", "NFKC", "NFKD"] as const;

function filesWith(pattern: RegExp): string[] {
  const root = new URL("../../../src/", import.meta.url);
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.tsx?$/.test(name))
    .filter((name) => pattern.test(readFileSync(new URL(name, root), "utf8")));
}

test("one file normalises Unicode", () => {
  expect(filesWith(/(?<!\.)\.normalize\(/)).toEqual(["base/text/unicode.ts"]);
});

test("text in any script is normalised as the standard says", () => {
  const words = ["Tiếng Việt", "हिन्दी", "བསྒྲུབས", "שָׁלוֹם", "مُحَمَّد ﷺ", "ｶﾞｷﾞ㌔", "한글", "น้ำ", "👩‍👩‍👧"];
  const unit = fc.oneof(fc.constantFrom(...words), fc.string({ unit: "binary", maxLength: 2 }));
  const property = fc.property(fc.string({ unit }), fc.constantFrom(...FORMS), (text, form) => {
    expect(normalizeText(text, form)).toBe(text.normalize(form));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("marks are put in order 32 at a time", () => {
  const ordered = BELOW.repeat(16) + ABOVE.repeat(16);
  expect(normalizeText(`x${(ABOVE + BELOW).repeat(48)}y`, "NFKD")).toBe(`x${ordered.repeat(3)}y`);
});

test("only the first hundred wide ligatures are spelt out", () => {
  expect(normalizeText("ﷺ".repeat(1000), "NFKC")).toHaveLength(100 * 18 + 900);
});

test("a password is hashed whole, and one that is too long matches nothing", async () => {
  const hash = await hashPassword(`x${ABOVE.repeat(400)}${BELOW.repeat(400)}`);
  expect(await matchesHash(`x${BELOW.repeat(400)}${ABOVE.repeat(400)}`, hash)).toBe(true);
  expect(await matchesHash(ABOVE.repeat(4001), hash)).toBe(false);
  await expect(hashPassword(ABOVE.repeat(4001))).rejects.toThrow("at most 1000 characters");
});

test.each(["http://", " \0HTTP:\\\\", "ht\ttp:/\n/", "https://a@b@", "//", "ws:"])(
  "a host after %j has at most 300 characters",
  (start) => {
    const hostOf = (length: number) =>
      parseUrl(`${start}${"a".repeat(length)}/${"é".repeat(999)}`, "https://b.example")?.host;
    expect([hostOf(300), hostOf(301)]).toEqual(["a".repeat(300), undefined]);
  },
);

test("Markdown whose table or words are too large is shown as typed", () => {
  const table = (width: number, rows: number) =>
    markdownToHtml(`${"a|".repeat(width)}\n${"-|".repeat(width)}\n${"b\n".repeat(rows)}`);
  expect(table(10, 100)).not.toContain("|");
  expect(table(100, 100)).toContain("a|a|");
  expect(markdownToHtml(`*a* ${"b".repeat(1999)}`)).toContain("<em>a</em>");
  expect(markdownToHtml(`*a* ${"b".repeat(2000)}`)).toContain("*a*");
});

test.each([
  ['<iframe src="x"/><p>a</p>', "<p>a</p>"],
  ["<svg><textarea><img src=x onerror=x()></textarea></svg>a", "a"],
  ["<noscript><p title='</noscript><img src=x>'>a", "<p>a</p>"],
  [
    '<ol start="1&quot;>" reversed type="a"><li>a',
    '<ol start="1&quot;&gt;" reversed><li>a</li></ol>',
  ],
  [`${"<b>".repeat(40)}a`, `${"<b>".repeat(32)}a${"</b>".repeat(32)}`],
])("the allow-list writes %j anew", (html, clean) => {
  expect(sanitizeHtml(html)).toBe(clean);
});

test("HTML that is cut anywhere is still clean, and closed", () => {
  const html = sanitizeHtml('<p>a &amp; 🍞<br><a href="https://a.example/?a&b"><b>c</b>d</a></p>e');
  for (let bytes = 0; bytes < sizeOf(html); bytes++) {
    const cut = fitHtml(html, bytes);
    expect(sanitizeHtml(cut)).toBe(cut);
    expect(html.startsWith(cut.slice(0, cut.indexOf("…")))).toBe(true);
  }
  expect(fitHtml(html, 8)).toBe("<p>a …</p>");
  expect(fitHtml(html, sizeOf(html))).toBe(html);
});

test("sizes are bytes of JSON, shared out from the smallest up", () => {
  expect([13, 14, 17, 18].map((bytes) => fitText('é語"\u0001a🍞', bytes).length)).toEqual([
    4, 5, 5, 7,
  ]);
  expect(fairShare([10, 500, 20, 900], 230)).toBe(100);
  expect(fairShare([10, 20], 30)).toBe(Infinity);
});
