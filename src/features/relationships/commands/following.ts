import { invalid, KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { checkLanguage } from "../../../base/text/language.js";
import { isLongerThan } from "../../../base/text/words.js";
import { toJson } from "../../../platform/database/columns.js";
import { unknownAccount } from "../../accounts/index.js";
import { sendFollow } from "../activities/messages.js";
import { blockedBy, blocking, domainBlocked, notFollowing, targetMoved } from "../errors.js";
import { domainBlockOf } from "../filters.js";
import { changeFollow, considerRequest, type FollowColumns, insertRequest } from "../follows.js";
import { blockOf, followOf } from "../rows.js";
import { emit, type Pair, reversed, touch } from "../work.js";
import { endAfter } from "./duration.js";

export interface FollowOptions {
  /** Show its boosts in the home timeline. On by default. */
  reblogs?: boolean;
  /** Hide its boosts for this many seconds, and show them after that. 0, or `reblogs` alone, ends it. */
  hideReblogsFor?: number;
  /** Notify of each of its posts. */
  notify?: boolean;
  /** Show only its posts in these languages. Null or empty shows all. */
  languages?: string[] | null;
}

export interface RelationshipChanges extends FollowOptions {
  /** Private. Blank removes it. */
  note?: string;
}

export const MAX_NOTE_LENGTH = 2000;
const MAX_LANGUAGES = 200;
const FOLLOW_CAP = 7500;

/** Following again changes only the options given, and sends nothing. */
export async function follow(
  pair: Pair,
  options: FollowOptions = {},
  /** The account that moved to the target. Following it ends once the target accepts. */
  replacesId?: Id,
): Promise<void> {
  const { target } = pair;
  const columns = optionColumns(pair, options);
  const asking = { ...columns, replaces_id: replacesId };
  if (target.suspendedBy) throw unknownAccount();
  const [existing] = await Promise.all([followOf(pair), checkUnblocked(pair)]);
  if (existing) {
    await changeFollow(pair, existing, existing.accepted ? columns : asking);
    if (Object.values(options).some((value) => value !== undefined)) await touch(pair);
    return;
  }
  if (target.movedToId) throw targetMoved();
  const request = await insertRequest(pair, { ...asking, uri: await sendFollow(pair) });
  await (target.local
    ? considerRequest(pair, request, target.locked)
    : emit(pair, "relationship.follow_requested"));
}

async function checkUnblocked(pair: Pair): Promise<void> {
  const { work, source, target } = pair;
  const [own, theirs, ofDomain] = await Promise.all([
    blockOf(pair),
    blockOf(reversed(pair)),
    domainBlockOf(work.tx, source, target),
  ]);
  if (own) throw blocking();
  if (theirs) throw blockedBy();
  const cutOff = target.domainPolicy === "pause" || target.domainPolicy === "sever";
  if (cutOff || ofDomain) throw domainBlocked(target.domain);
}

/** Holds for follows made one by one. What is imported, restored or moved is never refused for it. */
export async function checkFollowCap(pair: Pair): Promise<void> {
  const { followingCount, followersCount } = pair.source;
  const cap = Math.max(FOLLOW_CAP, Math.round(followersCount * 1.1));
  if (followingCount < cap || (await followOf(pair))) return;
  throw new KithError(422, "follow_limit", `You cannot follow more than ${cap} accounts`);
}

/** Changes only what is given. */
export async function update(pair: Pair, { note, ...options }: RelationshipChanges): Promise<void> {
  const { work, source, target } = pair;
  if (Object.values(options).some((value) => value !== undefined)) {
    const existing = await followOf(pair);
    if (!existing) throw notFollowing("set options for it");
    await changeFollow(pair, existing, optionColumns(pair, options));
    await touch(pair);
  }
  if (note === undefined) return;
  checkPrivateText(note, "note");
  await touch(pair);
  await work.tx.query
    .updateTable("pairs")
    .set({ note: note.trim() === "" ? "" : note })
    .where("account_id", "=", source.id)
    .where("target_id", "=", target.id)
    .execute();
}

export async function setEndorsed(pair: Pair, endorsed: boolean): Promise<void> {
  const existing = await followOf(pair);
  if (endorsed && !existing?.accepted) throw notFollowing("endorse it");
  if (!existing || existing.endorsed === endorsed) return;
  await changeFollow(pair, existing, { endorsed });
  await touch(pair);
}

export function checkPrivateText(text: string | undefined, field: string): void {
  if (text === undefined || !isLongerThan(text, MAX_NOTE_LENGTH)) return;
  throw invalid(`${field} is over the limit of ${MAX_NOTE_LENGTH} characters`);
}

function optionColumns({ work }: Pair, options: FollowOptions): FollowColumns {
  const { notify, languages } = options;
  const columns = { ...reblogColumns(work.clock.now(), options), notify };
  if (languages === undefined) return columns;
  if (languages && languages.length > MAX_LANGUAGES) {
    throw invalid(`languages has more than the limit of ${MAX_LANGUAGES} entries`);
  }
  const tags = [...new Set(languages?.map((tag) => checkLanguage(tag, "languages")))];
  return { ...columns, languages: tags.length > 0 ? toJson(tags) : null };
}

function reblogColumns(now: number, { reblogs, hideReblogsFor }: FollowOptions): FollowColumns {
  if (reblogs === undefined && hideReblogsFor === undefined) return {};
  const until = endAfter(now, hideReblogsFor ?? 0, "hide_reblogs_for");
  return { reblogs: until === null ? reblogs : true, reblogs_hidden_until: until };
}
