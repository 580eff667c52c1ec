// Makes a post's document, which Mastodon does not keep, and the body that Kith shows.
import { collectionLinks, OBJECT_COLLECTIONS } from "../../../activitypub/engine/collections.js";
import type { Document } from "../../../activitypub/engine/store.js";
import { policyDocument, type Rule } from "../../../activitypub/vocabulary/consent.js";
import { quoteLine, readContent } from "../../../activitypub/vocabulary/content.js";
import { httpIdOf } from "../../../activitypub/vocabulary/fields.js";
import { fitPost } from "../../../activitypub/vocabulary/fit.js";
import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import { textToHtml, uniqueHashtags } from "../../../base/text/compose.js";
import { escapeHtml } from "../../../base/text/html.js";
import { hashtagName } from "../../../base/text/words.js";
import type { ConsentState, PostBody, Quote } from "../../../platform/database/schema/posts.js";
import { hashtagUrl } from "../../accounts/index.js";
import { attachmentDocument, emojiTag } from "../../media/index.js";
import { addressing, type Poll, pollProperties, type Visibility } from "../../posts/index.js";
import type { Scene } from "../context.js";
import { inOrder, shownAttachment } from "./attachment.js";
import { mentionsAmong, type Person, postUri } from "./people.js";
import type { Cited, PollRow, QuoteRow, Status } from "./status.js";

/** The last is `limited`: for those whom it names in silence. */
const VISIBILITIES: Visibility[] = ["public", "unlisted", "private", "direct", "direct"];
const QUOTE_STATES: ConsentState[] = ["pending", "accepted", "rejected", "revoked"];
/** Bits of a quote policy. Those who need no approval are in the upper sixteen. */
const MAY_QUOTE = { public: 1 << 1, followers: 1 << 2, following: 1 << 3 };

export const visibilityOf = ({ visibility }: { visibility: number }): Visibility =>
  VISIBILITIES[visibility] ?? "direct";

/** Undefined once the quoted post has been deleted. */
export const stateOf = ({ state }: QuoteRow): ConsentState | undefined => QUOTE_STATES[state];

/** The id of the quoted author's approval. */
export function approvalOf(quote: QuoteRow, quoted: Cited): string | undefined {
  if (stateOf(quote) !== "accepted") return undefined;
  if (!quoted.author.local) return quote.approval_uri ?? undefined;
  return `${quoted.author.uri}/quote_authorizations/${quote.id}`;
}

export function noteOf(scene: Scene, status: Status): { document: Document; body: PostBody } {
  const { config, environment, now } = scene;
  const { author, parent, readers } = status;
  const uri = postUri(author, status);
  const named = readers.flatMap(({ person, silent }) => (silent ? [] : person));
  const blind = readers.flatMap(({ person, silent }) => (silent ? person.uri : []));
  const attachments = inOrder(status.attachments, status.ordered_media_attachment_ids).flatMap(
    (row) => shownAttachment(environment.filesAt, row, author.local) ?? [],
  );
  const poll = status.poll && pollOf(status.poll);
  const quote = quoteOf(status);
  const policy =
    author.local || status.quote_approval_policy
      ? { quote: ruleOf(status.quote_approval_policy ?? 0) }
      : undefined;
  const emojis = status.emojisIn(
    [status.text, status.spoiler_text, status.poll?.options].flat().join("\n"),
  );
  const content = author.local ? htmlOf(scene, status, named) : status.text;
  const { to, cc } = addressing(
    author,
    visibilityOf(status),
    named.map(({ uri }) => uri),
  );
  // Not every server keeps followers where Kith does.
  const spelt = (ids: string[]): string[] =>
    ids.map((id) => (id === `${author.uri}/followers` ? author.followersUrl : id));

  const document: Document = {
    id: uri,
    type: poll ? "Question" : "Note",
    attributedTo: author.uri,
    url: author.local ? `${author.url}/${status.id}` : (status.url ?? undefined),
    published: isoTime(status.created_at),
    updated: status.edited_at ? isoTime(status.edited_at) : undefined,
    inReplyTo: parent?.uri,
    to: spelt(to),
    cc: spelt(cc),
    bcc: blind.length > 0 ? blind : undefined,
    content,
    contentMap: author.local && status.language ? { [status.language]: content } : undefined,
    summary: status.spoiler_text ? escapeHtml(status.spoiler_text) : undefined,
    sensitive: status.sensitive || (author.local && author.sensitized && attachments.length > 0),
    attachment: attachments.map(attachmentDocument),
    tag: [
      ...named.map(({ uri, handle }) => ({ type: "Mention", href: uri, name: `@${handle}` })),
      ...status.tags.map((name) => ({
        type: "Hashtag",
        href: author.local ? hashtagUrl(config.origin, name) : undefined,
        name: `#${name}`,
      })),
      ...emojis.map(emojiTag),
    ],
    interactionPolicy: policy && policyDocument(policy, author.uri),
  };
  if (poll)
    for (const [name, value] of Object.entries(pollProperties(poll, now)))
      document[name] = value ?? undefined;
  if (quote) Object.assign(document, quoteProperties(quote));
  if (author.local) Object.assign(document, collectionLinks(uri, OBJECT_COLLECTIONS));

  const read = readContent(document, uri, [], () => {});
  const body: PostBody = {
    content: read.html,
    spoiler: read.contentWarning,
    sensitive: document.sensitive === true,
    attachments,
    emojis,
    tags: uniqueHashtags(status.tags.map(hashtagName).filter(Boolean)),
    mentionIds: [...new Set(named.map(({ id }) => id))],
    poll,
    url: author.local ? String(document.url) : httpIdOf(status.url),
    application: status.app && { name: status.app.name, website: status.app.website || null },
    quote,
    policy,
  };
  return { document, body: fitPost(body) };
}

function htmlOf({ config }: Scene, { text, quoted }: Status, named: Person[]): string {
  const html = textToHtml(text, {
    mention: mentionsAmong(named, config),
    hashtagUrl: (name) => hashtagUrl(config.origin, name),
  });
  return quoted && !html.includes(`href="${escapeHtml(quoted.url)}"`)
    ? quoteLine(quoted.url) + html
    : html;
}

export function pollOf(row: PollRow): Poll {
  return {
    options: row.options.map((title, at) => ({
      title,
      votes: Number(row.cached_tallies[at] ?? 0),
    })),
    multiple: row.multiple,
    expiresAt: row.expires_at,
    voters: row.voters_count === null ? null : Number(row.voters_count),
    hideTotals: row.hide_totals,
  };
}

export function ruleOf(bits: number): Rule {
  const those = (set: number): string[] =>
    Object.entries(MAY_QUOTE).flatMap(([who, bit]) => (set & bit ? who : []));
  return { always: those(bits >> 16), withApproval: those(bits & 0xffff) };
}

function quoteOf({ quote, quoted }: Status): Quote | undefined {
  if (!quote) return undefined;
  const state = stateOf(quote);
  if (quoted && state)
    return {
      uri: quoted.uri,
      approval: approvalOf(quote, quoted),
      unasked: quote.legacy,
      postId: quoted.id,
      state,
    };
  // Mastodon never found what it quotes, and has not kept the address.
  return state === "pending" ? undefined : { uri: "", unasked: false, state: "deleted" };
}

function quoteProperties({ uri, approval, unasked }: Quote): JsonObject {
  if (!uri) return { quote: { type: "Tombstone" } };
  return {
    quote: unasked ? undefined : uri,
    quoteUri: uri,
    _misskey_quote: uri,
    quoteAuthorization: approval,
  };
}
