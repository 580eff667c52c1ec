import { expect, test } from "vitest";
import type { Account } from "../../../src/features/accounts/account.js";
import { abridgeAuthors, abridgePosts } from "../../../src/features/posts/abridge.js";
import { EMPTY_BODY, type Post } from "../../../src/features/posts/post.js";

const posts = (length: number, make: (n: number) => Partial<Post>) =>
  Array.from({ length }, (_, n) => ({ ...EMPTY_BODY, accountId: "1", ...make(n) }) as Post);

test("a list's largest posts share what the others leave", () => {
  const list = posts(20, (n) => ({ content: "a".repeat(n < 10 ? 1000 : 200_000) }));
  expect(abridgePosts(list.slice(0, 12))).toEqual(list.slice(0, 12));
  const lengths = abridgePosts(list).map(({ content }) => content.length);
  expect(lengths).toEqual([...Array(10).fill(1000), ...Array(10).fill(51_001)]);
});

test("a list looks up 200 of the accounts that it mentions, some for each post", () => {
  const list = posts(40, (n) => ({
    mentionIds: Array.from({ length: 200 }, (_, m) => `${n}.${m}`),
  }));
  expect(abridgePosts(list.slice(0, 1))[0]?.mentionIds).toHaveLength(200);
  expect(abridgePosts(list).map(({ mentionIds }) => mentionIds.length)).toEqual(Array(40).fill(5));
});

test("an author's profile counts once for each post", () => {
  const author = { id: "1", note: "a".repeat(20_000), fields: [], emojis: [], alsoKnownAs: [] };
  const noteIn = (count: number) =>
    abridgeAuthors(
      [author as unknown as Account],
      posts(count, () => ({})),
    ).get("1")?.note;
  expect(noteIn(50)).toBe(author.note);
  expect(noteIn(500)).toBe(`${"a".repeat(2000)}…`);
});
