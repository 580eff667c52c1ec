import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import { memoize } from "../../../base/memo.js";
import { type Account, hashtagUrl } from "../../../features/accounts/index.js";
import type { Attachment } from "../../../features/media/index.js";
import type { Marks, QuoteView, Tally } from "../../../features/posts/index.js";
import {
  hasEnded,
  type Post,
  type PostView,
  type Version,
  visibilityMeant,
} from "../../../features/posts/index.js";
import { accountEntity, acctOf, emojiEntities, type MediaLinks } from "./account.js";
import { attachmentEntity } from "./attachment.js";
import { cardEntity } from "./card.js";
import { interactionPolicyEntity, quoteApprovalEntity } from "./policy.js";

/** Android apps read a count into 32 bits. Another server's each fit, but their sum may not. */
const MAX_COUNT = 2 ** 31 - 1;

/** Most apps know nothing of approvals, and would show such a reply as any other. */
const NOTES = {
  waiting:
    "<p><em>This reply waits for approval. If it is to your post, favouriting it, boosting it or answering it other than directly publishes it.</em></p>",
  declined: "<p><em>This reply was not approved, and has not been published.</em></p>",
};

export interface Rendering {
  media: MediaLinks;
  origin: string;
  now: number;
  viewerId: string | null;
  /** The viewer's filters that a quoted post matches. */
  filtersOf?(view: PostView): JsonObject[];
}

/** Mastodon's Status. `filtered` is absent for a visitor. */
export function statusEntity(view: PostView, how: Rendering, filtered?: JsonObject[]): JsonObject {
  return {
    account: accountEntity(view.author, how.media),
    reblog: view.original ? statusEntity(view.original, how, filtered) : null,
    ...ownFields(view.post, how.origin),
    ...changingFields(view, how, filtered),
  };
}

/** The same as text, for pages of them. What a post and its author alone decide is written once. */
export function statusJson(view: PostView, how: Rendering, filtered?: JsonObject[]): string {
  const own = ownJson(view.post, how.origin);
  const changing = JSON.stringify(changingFields(view, how, filtered)).slice(1, -1);
  const account = accountJson(view.author, how.media);
  const reblog = view.original ? statusJson(view.original, how, filtered) : null;
  return `{${own},${changing},"account":${account},"reblog":${reblog}}`;
}

const ownJson = memoize((post: Post, origin: string) =>
  JSON.stringify(ownFields(post, origin)).slice(1, -1),
);
const accountJson = memoize((account: Account, media: MediaLinks) =>
  JSON.stringify(accountEntity(account, media)),
);

function ownFields(post: Post, origin: string): JsonObject {
  return {
    id: post.id,
    created_at: isoTime(post.createdAt),
    edited_at: post.editedAt === null ? null : isoTime(post.editedAt),
    in_reply_to_id: post.inReplyToId,
    in_reply_to_account_id: post.inReplyToId && post.inReplyToAccountId,
    sensitive: post.sensitive,
    spoiler_text: post.spoiler,
    visibility: visibilityMeant(post),
    pending_approval: post.awaiting && !post.declined,
    language: post.language,
    uri: post.uri,
    url: post.boostOfId ? null : (post.url ?? post.uri),
    replies_count: post.repliesCount,
    reblogs_count: post.boostsCount,
    favourites_count: post.favouritesCount,
    quotes_count: post.quotesCount,
    content:
      post.awaiting && !post.boostOfId
        ? post.content + NOTES[post.declined ? "declined" : "waiting"]
        : post.content,
    text: null,
    application: post.application,
    tags: post.tags.map((name) => ({ name, url: hashtagUrl(origin, name) })),
    tagged_collections: [],
  };
}

/** Those that depend on the viewer, on the time, or on another account. */
function changingFields(view: PostView, how: Rendering, filtered?: JsonObject[]): JsonObject {
  const { post, author, original, marks } = view;
  const shown = original ?? view;
  return {
    favourited: marks?.favourited,
    reblogged: marks?.boosted,
    muted: marks?.threadMuted,
    bookmarked: marks?.bookmarked,
    pinned: author.id === how.viewerId && !original ? marks?.pinned : undefined,
    filtered,
    media_attachments: attachmentEntities(post.attachments, author, how.media),
    card: post.card
      ? cardEntity(post.card, how.media, {
          withImage: !author.rejectMedia,
          creator: view.creator && accountEntity(view.creator, how.media),
        })
      : null,
    mentions: view.mentions.map(mentionEntity),
    emojis: emojiEntities(post.emojis, author, how.media),
    poll: pollEntity(view, how),
    quote: view.quote ? quoteEntity(view.quote, how) : null,
    quote_approval: quoteApprovalEntity(shown),
    interaction_policy: restrictsMore(shown.post)
      ? interactionPolicyEntity(shown.post.policy, shown.may)
      : undefined,
    ...(post.reactions && reactionFields(post.reactions, marks, how.media)),
  };
}

function restrictsMore({ policy }: Post): boolean {
  return Boolean(policy?.reply ?? policy?.like ?? policy?.boost);
}

/** Mastodon's Quote, or inside one its ShallowQuote. */
function quoteEntity({ state, postId, view }: QuoteView, how: Rendering): JsonObject {
  if (!view) return { state, quoted_status: null, quoted_status_id: postId ?? null };
  return { state, quoted_status: statusEntity(view, how, how.filtersOf?.(view)) };
}

/** Where Akkoma's apps look for them, and where Pleroma's do. */
function reactionFields(tallies: Tally[], marks: Marks | undefined, media: MediaLinks): JsonObject {
  const emoji_reactions = tallies.map((tally) =>
    reactionEntity(tally, marks?.reactions.includes(tally.name) ?? false, media),
  );
  return { emoji_reactions, pleroma: { emoji_reactions } };
}

export function reactionEntity(
  { name, count, url }: Tally,
  me: boolean,
  media: MediaLinks,
): JsonObject {
  const link = url && media.publicUrl(url);
  return { name, count, me, url: link, static_url: link };
}

/** Mastodon's StatusEdit. */
export function statusEditEntity(version: Version, author: Account, media: MediaLinks): JsonObject {
  return {
    content: version.content,
    spoiler_text: version.spoiler,
    sensitive: version.sensitive || (author.sensitized && version.attachments.length > 0),
    created_at: isoTime(version.createdAt),
    account: accountEntity(author, media),
    poll: version.poll && { options: version.poll.options.map(({ title }) => ({ title })) },
    media_attachments: attachmentEntities(version.attachments, author, media),
    emojis: emojiEntities(version.emojis, author, media),
  };
}

function attachmentEntities(
  attachments: Attachment[],
  author: Account,
  media: MediaLinks,
): JsonObject[] {
  return (author.rejectMedia ? [] : attachments).map((each) => attachmentEntity(each, media));
}

export function mentionEntity(account: Account): JsonObject {
  return { id: account.id, username: account.username, url: account.url, acct: acctOf(account) };
}

/** Mastodon's Poll. It has its post's id. */
function pollEntity({ post, author, marks }: PostView, how: Rendering): JsonObject | null {
  const { poll } = post;
  if (!poll) return null;
  const expired = hasEnded(poll, how.now);
  const total = poll.options.reduce((sum, { votes }) => sum + votes, 0);
  const hidden = poll.hideTotals && !expired;
  return {
    id: post.id,
    expires_at: poll.expiresAt === null ? null : isoTime(poll.expiresAt),
    expired,
    multiple: poll.multiple,
    votes_count: Math.min(total, MAX_COUNT),
    voters_count: poll.voters,
    options: poll.options.map(({ title, votes }) => ({
      title,
      votes_count: hidden ? null : votes,
    })),
    emojis: emojiEntities(post.emojis, author, how.media),
    voted: marks && (marks.votes.length > 0 || author.id === how.viewerId),
    own_votes: marks?.votes,
  };
}
