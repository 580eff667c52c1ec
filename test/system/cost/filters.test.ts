import fc from "fast-check";
import { expect, test } from "vitest";
import { foldText } from "../../../src/base/text/words.js";
import { EMPTY_BODY, type Post } from "../../../src/features/posts/post.js";
import type { Filter } from "../../../src/features/timelines/filters/filter.js";
import { keywordFinder } from "../../../src/features/timelines/filters/keywords.js";
import { createMatcher } from "../../../src/features/timelines/filters/match.js";

const keywordOf = (keyword: string, wholeWord = true) => ({ id: "1", keyword, wholeWord });

/** The rule for one keyword, written the slow way. */
function holds(text: string, { keyword, wholeWord }: ReturnType<typeof keywordOf>): boolean {
  const fold = (each: string) => foldText(each).replace(/\s+/g, " ");
  const [all, wanted] = [[...fold(text)], [...fold(keyword)]];
  const isWord = (character = "") => /[\p{L}\p{M}\p{N}]/u.test(character);
  const isEdge = (at: number) => !wholeWord || !isWord(all[at - 1]) || !isWord(all[at]);
  return (
    wanted.length > 0 &&
    all.some(
      (_, at) =>
        wanted.every((each, n) => all[at + n] === each) && isEdge(at) && isEdge(at + wanted.length),
    )
  );
}

test("one pass finds what a search for each keyword would", () => {
  const unit = fc.constantFrom(..."aaabbA  \n#é\u0301ａ𐐀🍞");
  const keyword = fc.tuple(fc.string({ unit, minLength: 1, maxLength: 4 }), fc.boolean());
  const keywords = fc.array(keyword.map((each) => keywordOf(...each)));
  const property = fc.property(keywords, fc.string({ unit, size: "medium" }), (all, text) => {
    const found = keywordFinder(all)(text);
    expect(all.map((each) => found.has(each))).toEqual(all.map((each) => holds(text, each)));
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

test("a long keyword must match whole, unless there are very many", () => {
  const long = (n: number) => `${n} ${"crumb".repeat(100)}`;
  const among = (length: number) =>
    keywordFinder(Array.from({ length }, (_, n) => keywordOf(long(n))));
  const counts = (find: ReturnType<typeof among>) =>
    [long(7), long(7).slice(0, 100), long(7).slice(0, 20)].map((text) => find(text).size);
  expect(counts(among(100))).toEqual([1, 0, 0]);
  expect(counts(among(2000))).toEqual([1, 1, 0]);
});

test("of very many matches, those that change how a post is treated are reported", () => {
  const filters = Array.from(
    { length: 200 },
    (_, n): Filter => ({
      id: String(n),
      title: "t".repeat(397),
      contexts: ["home"],
      action: n === 150 ? "hide" : "warn",
      expiresAt: null,
      keywords: [keywordOf("rye")],
      posts: [],
    }),
  );
  const matches = createMatcher(filters, 0)({ ...EMPTY_BODY, content: "Rye" } as Post);
  expect(matches.map(({ filter }) => filter.id)).toEqual(["0", "1", "2", "3", "150"]);
  expect(matches.at(-1)?.keywords).toEqual(["rye"]);
});
