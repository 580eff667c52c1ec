import fc from "fast-check";
import { expect, test } from "vitest";
import { unambiguousSummary, warningOf } from "../../../src/activitypub/vocabulary/warning.js";
import { escapeHtml, htmlToText } from "../../../src/base/text/html.js";

const sent = (typed: string) => unambiguousSummary(escapeHtml(typed));
const visible = (text: string) => text.replaceAll("\u2060", "");

test.each([`Grandma's "pie" & mash`, "Q&A", "<3", "a < b > c"])("%s leaves as typed", (typed) => {
  expect(sent(typed)).toBe(typed);
});

test("whatever is typed reads the same as text, as HTML and at another Kith", () => {
  const parts = `< > & ; # / ! ? ' " b br p amp lt not copy 39 x41 -- \u2060`.split(" ");
  const texts = fc.array(fc.constantFrom(...parts), { maxLength: 8 }).map((each) => each.join(""));
  fc.assert(
    fc.property(texts, (typed) => {
      expect(visible(sent(typed))).toBe(visible(typed));
      expect(visible(htmlToText(sent(typed)))).toBe(visible(typed));
      expect(warningOf({ type: "Note" }, sent(typed))).toBe(typed);
    }),
    { numRuns: 3000, examples: [["<b>bold</b> &amp; &copy"]] },
  );
});

test("a client's own markup stays", () => {
  expect(unambiguousSummary("<p>a &amp; b</p>")).toBe("<p>a &amp; b</p>");
});

test.each([
  ["Mastodon", { atomUri: "tag:1" }, "<b>a</b> &amp; b"],
  ["snac", { sourceContent: "hi" }, "<b>a</b> &amp; b"],
  ["GoToSocial", {}, "a & b"],
])("a warning is read as %s means it", (_, marks, text) => {
  expect(warningOf({ type: "Note", ...marks }, "<b>a</b> &amp; b")).toBe(text);
});
