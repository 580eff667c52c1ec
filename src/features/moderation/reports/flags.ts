import { type RawBuilder, sql } from "kysely";
import type { Outcome } from "../../../activitypub/engine/handlers.js";
import type { Change } from "../../../activitypub/engine/steps.js";
import { ADDRESSING, recipientsOf } from "../../../activitypub/vocabulary/addressing.js";
import { idsOf, textOf } from "../../../activitypub/vocabulary/values.js";
import { invalid } from "../../../base/errors.js";
import { storable, truncate } from "../../../base/text/excerpt.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { type Account, accountByUri, accountsByIds, accountsByUris } from "../../accounts/index.js";
import type { SqlWriter } from "../../federation/index.js";
import { isOpen, type Post, postByUri } from "../../posts/index.js";
import { MAX_COMMENT_LENGTH, type ModerationDeps } from "../context.js";
import { rulingFor } from "../domains/ruling.js";
import { fileReport, MAX_REPORTED_POSTS, storeReport } from "./file.js";

type Flag = Change<SqlWriter>;

/** Turns Flag activities into reports. */
export function handleFlags(deps: ModerationDeps): void {
  const { engine } = deps.federation;

  // It is for the admins, so the blocks of the inbox's owner must not keep it out.
  engine.step("admit", (input, next) =>
    next(input.type === "Flag" ? { ...input, inboxOwner: undefined } : input),
  );

  engine.inbox.effect("Flag", async (flag) => {
    if (!flag.local && (await receiveFlag(deps, flag))) {
      await engine.steps.notify({ ...flag, recipients: [], box: "inbox" });
    }
    // Otherwise it would be filed in the inbox of the account that it is about.
    return "ignored";
  });

  engine.outbox.effect("Flag", (flag) => fileFromOutbox(deps, flag));
}

/** Says whether it made a report. */
async function receiveFlag(deps: ModerationDeps, flag: Flag): Promise<boolean> {
  const { tx } = flag.store;
  const reporter = await accountByUri(tx, flag.actor);
  if (!reporter || (await rulingFor(deps, tx, reporter)).rejectReports) return false;
  const comment = truncate(storable(textOf(flag.activity.content) ?? ""), MAX_COMMENT_LENGTH);
  const ours = (await flagged(flag)).filter(({ target }) => target.local);
  for (const { target, posts } of ours) {
    const seen = await knownTo(tx, reporter.host, posts);
    await storeReport(deps, tx, { target, posts: seen, reporter, comment });
  }
  return ours.length > 0;
}

/** Otherwise a stranger could put any direct post before the admins, by its id alone. */
async function knownTo(on: Queryable, host: string, posts: Post[]): Promise<Post[]> {
  const closed = posts.filter((post) => !isOpen(post)).map(({ id }) => id);
  const theirs = (accountId: string): RawBuilder<unknown> =>
    sql`exists (select 1 from accounts where id = ${sql.ref(accountId)} and host = ${host})`;
  const rows = await on.query
    .selectFrom("posts")
    .select("id")
    .where(oneOf("id", closed))
    .where(
      sql<boolean>`(exists (select 1 from post_recipients named where post_id = posts.id and ${theirs("named.account_id")})
        or (visibility = 'private' and exists (select 1 from follows
          where followed_id = posts.account_id and accepted and ${theirs("follower_id")})))`,
    )
    .execute();
  return posts.filter((post) => isOpen(post) || rows.some(({ id }) => id === post.id));
}

/** A client's Flag is never sent as it is, since it names the reporter. Addressing it asks for a copy. */
async function fileFromOutbox(deps: ModerationDeps, flag: Flag): Promise<Outcome> {
  const { store, activity, actor } = flag;
  const reporter = await accountByUri(store.tx, actor);
  const subjects = await flagged(flag);
  if (!reporter || subjects.length === 0) throw invalid("Flag needs a known account or post");
  for (const { target, posts } of subjects) {
    await fileReport(deps, store.tx, reporter.id, {
      accountId: target.id,
      postIds: posts.map(({ id }) => id),
      comment: textOf(activity.content),
      forward: recipientsOf(activity).includes(target.uri),
    });
  }
  for (const field of ADDRESSING) delete activity[field];
  return "sent";
}

/** The known accounts that it names or whose posts it names, each with those posts. */
async function flagged({
  store: { tx },
  activity,
}: Flag): Promise<{ target: Account; posts: Post[] }[]> {
  const uris = [...new Set(idsOf(activity.object))].slice(0, MAX_REPORTED_POSTS + 1);
  const posts: Post[] = [];
  for (const uri of uris) {
    const post = await postByUri(tx, uri);
    if (post) posts.push(post);
  }
  const named = (await accountsByUris(tx, uris)).map(({ id }) => id);
  const ids = new Set([...named, ...posts.map(({ accountId }) => accountId)]);
  return (await accountsByIds(tx, [...ids]))
    .filter(({ deleted }) => !deleted)
    .map((target) => ({ target, posts: posts.filter(({ accountId }) => accountId === target.id) }));
}
