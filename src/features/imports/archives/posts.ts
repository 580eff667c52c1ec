import { policyDocument } from "../../../activitypub/vocabulary/consent.js";
import { quoteLine } from "../../../activitypub/vocabulary/content.js";
import { SECOND } from "../../../base/clock.js";
import { invalid, isFinal, KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import { escapeHtml, sanitizedToText } from "../../../base/text/html.js";
import { hashtagKey } from "../../../base/text/words.js";
import type { Transaction } from "../../../platform/database/database.js";
import { emojiTag } from "../../media/index.js";
import { type Poll, type Post, postByUri } from "../../posts/index.js";
import type { Change, Ready } from "../kinds/kind.js";
import { findFile } from "./contents.js";
import { hasOriginal, ownPostFor, ownUriFor, uriOfCopy } from "./copies.js";
import type { PostItem } from "./items.js";
import { claimFile, refuseIfCleanedUp, settled, type Turn } from "./turn.js";

const LINK = /(<a\b[^>]*?\bhref=")[^"]*("[^>]*>(.*?)<\/a>)/gs;
const QUOTE_LINE = /<p class="quote-inline">.*?<\/p>/s;

type HashtagUrl = (name: string) => string;

export async function preparePost(turn: Turn, item: PostItem): Promise<Ready> {
  const { deps, account } = turn;
  const { db, clock, accounts } = deps;
  const known = await ownUriFor(db, account, item.id);
  const post = await postByUri(db, known);
  if (post) return completePost(turn, post, item);
  if (known) return settled("unchanged", "It was deleted here");
  if (await hasOriginal(deps, account, item)) return settled("unchanged");
  const createdAt = Math.min(item.published, clock.now() - SECOND);
  const has = { hasPoll: item.poll !== undefined, hasMedia: item.files.length > 0 };
  await refuseIfCleanedUp(turn, { createdAt, visibility: item.visibility, ...has });

  const { mediaIds, missing } = await uploadFiles(turn, item);
  const remark = missing.length > 0 ? `The archive lacks ${missing.join(", ")}` : undefined;
  const wordless = !item.html && !item.contentWarning && !item.poll;
  if (remark && wordless && missing.length === item.files.length) throw invalid(remark);
  const { hashtagUrl } = (await accounts.linksIn("")).links;
  return {
    remark,
    change: (tx) => addPost(turn, tx, item, { createdAt, mediaIds, hashtagUrl }),
  };
}

/** A later archive can have a file that an earlier one lacked. What the member has edited since stays. */
async function completePost(turn: Turn, post: Post, item: PostItem): Promise<Ready> {
  const { deps, record, account } = turn;
  const { db, posts } = deps;
  if (post.attachments.length >= item.files.length || post.uri !== uriOfCopy(account, item.id))
    return settled("unchanged");
  const present = await Promise.all(item.files.map(({ name }) => findFile(deps, record.id, name)));
  const edited = await db.query
    .selectFrom("post_edits")
    .select("id")
    .where("post_id", "=", post.id)
    .executeTakeFirst();
  if (edited || present.filter(Boolean).length <= post.attachments.length)
    return settled("unchanged");
  const { mediaIds } = await uploadFiles(turn, item);
  return {
    remark: "It has the files that it lacked",
    async change(tx) {
      await tx.lock(post.uri);
      const current = await postByUri(tx, post.uri);
      if (current?.editedAt !== post.editedAt) return "unchanged";
      await posts.past.attach(tx, current, mediaIds);
      return "updated";
    },
  };
}

/** A dry run converts nothing, and finds only the files that are missing or too large. */
async function uploadFiles(
  turn: Turn,
  { files }: PostItem,
): Promise<{ mediaIds: Id[]; missing: string[] }> {
  const { deps, record, account } = turn;
  const { media } = deps;
  const [mediaIds, missing]: [Id[], string[]] = [[], []];
  for (const { name, thumbnail: picture, ...details } of files) {
    try {
      const file = await claimFile(turn, name);
      if (!file) missing.push(name);
      else if (record.dry_run) await media.checkSize(file);
      else {
        const thumbnail = picture ? await findFile(deps, record.id, picture) : undefined;
        const upload = { ...details, file, thumbnail, imported: true };
        mediaIds.push((await media.upload(account.id, upload)).id);
      }
    } catch (error) {
      for (const id of mediaIds) await media.remove(account.id, id);
      if (!isFinal(error) || error.message.includes(name)) throw error;
      throw new KithError(error.status, error.code, `${name}: ${error.message}`);
    }
  }
  return { mediaIds, missing };
}

async function addPost(
  { deps: { posts, clock }, account }: Turn,
  tx: Transaction,
  item: PostItem,
  { hashtagUrl, ...ready }: { createdAt: number; mediaIds: Id[]; hashtagUrl: HashtagUrl },
): Promise<Change> {
  const { inReplyTo, updated = 0, policy } = item;
  const uri = uriOfCopy(account, item.id);
  await tx.lock(uri);
  if (await ownUriFor(tx, account, item.id)) return "unchanged";
  const parent =
    inReplyTo &&
    ((await ownUriFor(tx, account, inReplyTo)) ??
      (item.answersOwn ? uriOfCopy(account, inReplyTo) : inReplyTo));
  // Another author's consent was to the original, so that quote stays a link.
  const quoted = item.quote ? await ownPostFor(tx, account, item.quote) : undefined;
  await posts.past.post(tx, account, {
    ...ready,
    uri,
    visibility: item.visibility,
    editedAt: updated > item.published ? Math.min(updated, clock.now()) : undefined,
    inReplyTo: parent === uri ? undefined : parent,
    properties: {
      ...wordsOf(item, hashtagUrl, quoted),
      interactionPolicy: policy && policyDocument(policy, account.uri),
    },
    poll: endedPoll(item, clock.now()),
    quoted,
  });
  return "added";
}

function wordsOf(item: PostItem, hashtagUrl: HashtagUrl, quoted: Post | undefined): JsonObject {
  const { language, contentWarning } = item;
  const content = item.html
    .replace(LINK, (link, before: string, after: string, label: string) => {
      const [, name] = /^#(\S+)$/.exec(sanitizedToText(label)) ?? [];
      const isTag = name && item.hashtags.some((tag) => hashtagKey(tag) === hashtagKey(name));
      return isTag ? before + escapeHtml(hashtagUrl(name)) + after : link;
    })
    .replace(QUOTE_LINE, (line) =>
      quoted ? quoteLine(quoted.url ?? quoted.uri) : line.replace(' class="quote-inline"', ""),
    );
  return {
    content,
    contentMap: language && { [language]: content },
    summary: contentWarning ? escapeHtml(contentWarning) : undefined,
    sensitive: item.sensitive,
    tag: [
      ...item.mentions.map((mention) => ({ type: "Mention", ...mention })),
      ...item.hashtags.map((tag) => ({ type: "Hashtag", href: hashtagUrl(tag), name: `#${tag}` })),
      ...item.emojis.map(emojiTag),
    ],
  };
}

/** One that is still open ends now: who has voted is not known, and its end would be announced. */
function endedPoll({ poll }: PostItem, now: number): Poll | undefined {
  if (!poll) return undefined;
  const { options, multiple, endTime = now, voters = null } = poll;
  return { options, multiple, voters, expiresAt: Math.min(endTime, now), hideTotals: false };
}
