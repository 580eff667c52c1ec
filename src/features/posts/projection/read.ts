import { readPolicy } from "../../../activitypub/vocabulary/consent.js";
import { type Post as Read, visibilityOf } from "../../../activitypub/vocabulary/post.js";
import { PUBLIC } from "../../../activitypub/vocabulary/vocabulary.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import type { Transaction } from "../../../platform/database/database.js";
import { type Account, accountsByUris } from "../../accounts/index.js";
import { claimedQuote } from "../consent/quotes.js";
import type { Extras, PostsContext } from "../context.js";
import type { Poll, Post, PostBody } from "../post.js";

/** A document read as a post, with those it names looked up. */
export interface Reading {
  read: Read;
  author: Account;
  body: PostBody;
  /** Those it mentions or is addressed to. */
  recipientIds: Id[];
  /** One of those is a local account. */
  namesMember: boolean;
  /** Some of its mentions are of accounts that are not known here yet. */
  incomplete: boolean;
}

export async function readBody(
  { ids, clock }: PostsContext,
  tx: Transaction,
  {
    read,
    author,
    previous,
    extras,
    document,
  }: Pick<Reading, "read" | "author"> & { document: JsonObject; previous?: Post; extras?: Extras },
): Promise<Reading> {
  const addressed = new Set(read.recipients);
  // A client of ours decides who sees its post by the addressing alone.
  const mentions = read.mentions
    .map(({ href }) => href)
    .filter((href) => !author.local || addressed.has(PUBLIC) || addressed.has(href));
  const named = [...new Set([...mentions, ...addressed])].filter(
    (uri) => uri !== PUBLIC && uri !== author.followersUrl,
  );
  const accounts = await accountsByUris(tx, named);
  const idByUri = new Map(accounts.map(({ uri, id }) => [uri, id]));
  // Lemmy's and Pleroma's private messages name their reader in the addressing alone.
  const direct = visibilityOf(read, author.followersUrl ?? undefined) === "direct";
  const readers = direct ? accounts.filter((each) => isOpenlyFor(read, each)) : [];
  const mentioned = new Set([...mentions, ...readers.map(({ uri }) => uri)]);
  const attachments = read.attachments.map(({ duration, ...attachment }) => ({
    ...attachment,
    ...(duration && attachment.kind !== "image" && { playback: { duration, silent: false } }),
    id: previous?.attachments.find(({ url }) => url === attachment.url)?.id ?? ids.next(),
  }));
  const poll = pollOf(read, author.local, previous?.poll, clock.now());
  return {
    read,
    author,
    body: {
      url: read.url,
      content: read.html,
      spoiler: read.contentWarning,
      sensitive: read.sensitive,
      attachments: extras?.attachments ?? attachments,
      emojis: read.emojis,
      tags: read.hashtags,
      mentionIds: [...mentioned].flatMap((uri) => idByUri.get(uri) ?? []),
      poll: poll && { ...poll, hideTotals: extras?.hideTotals ?? poll.hideTotals },
      quote: claimedQuote(document, previous?.quote),
      policy: readPolicy(document, author),
    },
    recipientIds: [...idByUri.values()],
    namesMember: accounts.some(({ local }) => local),
    incomplete: mentions.some((uri) => !idByUri.has(uri)),
  };
}

/** Mentions are shown, so a blind recipient must not become one. */
function isOpenlyFor({ to, cc, author }: Read, { local, uri }: Account): boolean {
  return local && uri !== author && (to.includes(uri) || cc.includes(uri));
}

export function asksTheSame(one: Poll | undefined, other: Poll | undefined): boolean {
  const question = (poll?: Poll): string =>
    JSON.stringify([poll?.multiple, poll?.options.map(({ title }) => title)]);
  return question(one) === question(other);
}

function pollOf(
  { poll }: Read,
  local: boolean,
  before: Poll | undefined,
  now: number,
): Poll | undefined {
  if (!poll) return undefined;
  const closedAt = Math.min(poll.endTime ?? now, before?.expiresAt ?? now, now);
  const stated = {
    options: poll.options,
    multiple: poll.multiple,
    expiresAt: poll.closed ? closedAt : (poll.endTime ?? null),
    voters: poll.voters ?? null,
    hideTotals: before?.hideTotals ?? false,
  };
  if (!local) return stated;
  // Our own polls are counted here, and their documents only report it.
  if (before && asksTheSame(before, stated)) return { ...before, expiresAt: stated.expiresAt };
  return { ...stated, options: poll.options.map(({ title }) => ({ title, votes: 0 })), voters: 0 };
}
