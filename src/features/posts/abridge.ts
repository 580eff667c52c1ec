// A list costs no more than a few large posts do. A post that is asked for alone is always whole.

import { fitPost, fitProfile } from "../../activitypub/vocabulary/fit.js";
import type { Id } from "../../base/ids.js";
import { fairShare, leastSizeOf } from "../../base/text/size.js";
import type { Account } from "../accounts/index.js";
import type { Post, PostBody } from "./post.js";

/** In characters. A long list has more room, so that an ordinary thread is whole. */
const ROOM = { list: 500_000, eachPost: 1000, authors: 1_000_000 };
/** Each is a profile to load. Those who wrote one of the posts are loaded anyway. */
const MAX_MENTIONED = 200;
const MAX_MENTIONS = 2000;

const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0);
const sizeOfBody = ({ content, spoiler, attachments, emojis, tags, poll }: PostBody): number =>
  leastSizeOf({ content, spoiler, attachments, emojis, tags, poll });
const sizeOfAuthor = ({ note, fields, emojis }: Account): number =>
  leastSizeOf({ note, fields, emojis });

/** The posts or versions, with the largest cut short if together they are too large. */
export function abridgeBodies<Body extends PostBody>(bodies: Body[]): Body[] {
  const share = fairShare(bodies.map(sizeOfBody), ROOM.list + ROOM.eachPost * bodies.length);
  if (share === Infinity) return bodies;
  return bodies.map((body) => (sizeOfBody(body) > share ? fitPost(body, share) : body));
}

/** The same, and without the mentions that are too many to look up. */
export function abridgePosts(posts: Post[]): Post[] {
  return withFewerMentions(abridgeBodies(posts));
}

function withFewerMentions(posts: Post[]): Post[] {
  const counts = posts.map(({ mentionIds }) => mentionIds.length);
  if (sum(counts) <= MAX_MENTIONED) return posts;
  const most = fairShare(counts, MAX_MENTIONS);
  const loaded = new Set(posts.map(({ accountId }) => accountId));
  const room = loaded.size + MAX_MENTIONED;
  // Every post's first mention has a place before any post's second.
  for (let turn = 0, turns = Math.min(most, Math.max(...counts)); turn < turns; turn++) {
    for (const { mentionIds } of posts) {
      const id = mentionIds[turn];
      if (id && loaded.size < room) loaded.add(id);
    }
  }
  return posts.map((post) => {
    const mentionIds = post.mentionIds.slice(0, most).filter((id) => loaded.has(id));
    return mentionIds.length < post.mentionIds.length ? { ...post, mentionIds } : post;
  });
}

/** The accounts by id, with the largest profiles cut short. An author is shown with each post. */
export function abridgeAuthors(accounts: Account[], posts: Post[]): Map<Id, Account> {
  const byId = new Map(accounts.map((account) => [account.id, account]));
  const authors = posts.flatMap(({ accountId }) => byId.get(accountId) ?? []);
  for (const author of abridgeAccounts(authors)) byId.set(author.id, author);
  return byId;
}

/** A list of accounts, in which one may stand many times, with the largest profiles cut short. */
export function abridgeAccounts(accounts: Account[]): Account[] {
  const sizes = new Map([...new Set(accounts)].map((each) => [each, sizeOfAuthor(each)]));
  const share = fairShare(
    accounts.map((each) => sizes.get(each) ?? 0),
    ROOM.authors,
  );
  if (share === Infinity) return accounts;
  const fitted = new Map(
    [...sizes].map(([each, size]) => [each, size > share ? fitProfile(each, share) : each]),
  );
  return accounts.map((each) => fitted.get(each) ?? each);
}
