import { z } from "zod";
import { Account, CustomEmoji } from "./account.js";
import { MediaAttachment } from "./attachment.js";
import { PreviewCard } from "./card.js";
import { FilterResult } from "./filter.js";
import { count, flag, id, text, time, url, visibility } from "./values.js";

export const Poll = z.object({
  id,
  expires_at: time.nullable(),
  expired: flag,
  multiple: flag,
  votes_count: count,
  voters_count: count.nullable(),
  options: z.array(z.object({ title: text, votes_count: count.nullable() })),
  emojis: z.array(CustomEmoji),
  voted: flag.optional(),
  own_votes: z.array(count).optional(),
});

const Version = z.object({
  account: Account,
  created_at: time,
  content: text,
  spoiler_text: text,
  sensitive: flag,
  media_attachments: z.array(MediaAttachment),
  emojis: z.array(CustomEmoji),
});

export const StatusEdit = Version.extend({
  poll: z.object({ options: z.array(z.object({ title: text })) }).nullish(),
});

const quoteState = z.enum([
  "pending",
  "accepted",
  "rejected",
  "revoked",
  "deleted",
  "unauthorized",
  "blocked_account",
  "blocked_domain",
  "muted_account",
]);
const Rules = z.object({ always: z.array(text), with_approval: z.array(text) });
const InteractionPolicy = z.object({ can_favourite: Rules, can_reply: Rules, can_reblog: Rules });
const EmojiReaction = z.object({ name: text, count, me: flag, url: url.optional() });

const Post = Version.extend({
  id,
  uri: url,
  url: url.nullable(),
  edited_at: time.nullable(),
  in_reply_to_id: id.nullable(),
  in_reply_to_account_id: id.nullable(),
  visibility,
  language: text.nullable(),
  replies_count: count,
  reblogs_count: count,
  favourites_count: count,
  quotes_count: count,
  mentions: z.array(z.object({ id, username: text, acct: text, url })),
  tags: z.array(z.object({ name: text, url })),
  application: z.object({ name: text, website: text.nullable() }).nullish(),
  poll: Poll.nullable(),
  card: PreviewCard.nullable(),
  quote: z.object({ state: quoteState, quoted_status_id: id.nullish() }).nullable(),
  interaction_policy: InteractionPolicy.optional(),
  emoji_reactions: z.array(EmojiReaction).optional(),
  quote_approval: z.object({
    automatic: z.array(text),
    manual: z.array(text),
    current_user: z.enum(["automatic", "manual", "denied", "unknown"]),
  }),
  favourited: flag.optional(),
  reblogged: flag.optional(),
  muted: flag.optional(),
  bookmarked: flag.optional(),
  pinned: flag.optional(),
  filtered: z.array(FilterResult).optional(),
});

const Quoting = Post.extend({
  quote: z.object({ state: quoteState, quoted_status: Post.nullable() }).nullable(),
});

export const Status = Quoting.extend({ reblog: Quoting.nullable() });
/** Mastodon gives the text as typed in place of the content. */
export const DeletedStatus = Status.extend({ text, content: text.optional() });
export const StatusSource = z.object({ id, text, spoiler_text: text });
export const Context = z.object({ ancestors: z.array(Status), descendants: z.array(Status) });

export const EmojiReactors = EmojiReaction.extend({ accounts: z.array(Account) });
export const DefaultPolicies = z.record(visibility, InteractionPolicy);
export const InteractionRequest = z.object({
  id,
  type: z.literal("reply"),
  created_at: time,
  account: Account,
  status: Status,
  reply: Status.optional(),
  accepted_at: time.optional(),
  rejected_at: time.optional(),
  uri: url.optional(),
});
export const AdminEmoji = CustomEmoji.extend({ id });
