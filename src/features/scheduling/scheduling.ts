import { notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import { toJson } from "../../platform/database/columns.js";
import type { Queryable } from "../../platform/database/database.js";
import { readPage } from "../../platform/database/paging.js";
import { requireLocalAccount } from "../accounts/index.js";
import { checkIdempotencyKey, KEY_LIFETIME, type NewPost } from "../posts/index.js";
import type { SchedulingDeps } from "./context.js";
import { retractIfMended } from "./failures.js";
import { checkCounts, checkTime } from "./limits.js";
import { publishLater, publishWhenDue } from "./publish.js";
import { rehearse } from "./rehearse.js";
import {
  type ScheduledPost,
  type ScheduledRow,
  scheduleLock,
  withAttachments,
} from "./scheduled-post.js";

/** Posts that wait for their time. One that has gone out is `not_found`. */
export interface Scheduling {
  /** Refuses what `posts.create` would refuse now. */
  schedule(accountId: Id, post: Omit<NewPost, "byApp">, at: number): Promise<ScheduledPost>;
  list(accountId: Id, page?: PageQuery): Promise<Page<ScheduledPost>>;
  get(accountId: Id, id: Id): Promise<ScheduledPost>;
  /** One that has failed is tried again at the new time. */
  reschedule(accountId: Id, id: Id, at: number): Promise<ScheduledPost>;
  cancel(accountId: Id, id: Id): Promise<void>;
}

export function createScheduling(deps: SchedulingDeps): Scheduling {
  const { db, ids, clock, media, accounts, posts } = deps;
  publishWhenDue(deps);
  accounts.hooks.deleted.add(async (tx, { id, local }) => {
    if (!local) return;
    await tx.lock(scheduleLock(id));
    await tx.query.deleteFrom("scheduled_posts").where("account_id", "=", id).execute();
  });

  const selectOwn = (on: Queryable, accountId: Id) =>
    on.query.selectFrom("scheduled_posts").selectAll().where("account_id", "=", accountId);

  async function underKey(
    on: Queryable,
    accountId: Id,
    key?: string,
  ): Promise<ScheduledRow | undefined> {
    if (!key) return undefined;
    return selectOwn(on, accountId)
      .where("idempotency_key", "=", key)
      .where("created_at", ">", clock.now() - KEY_LIFETIME)
      .executeTakeFirst();
  }

  async function shown(row: ScheduledRow | undefined): Promise<ScheduledPost> {
    const [post] = row ? await withAttachments(media, [row]) : [];
    if (!post) throw notFound("Scheduled post");
    return post;
  }

  return {
    async schedule(accountId, { idempotencyKey, ...asked }, at) {
      checkIdempotencyKey(idempotencyKey);
      const earlier = await underKey(db, accountId, idempotencyKey);
      if (earlier) return shown(earlier);
      checkTime(at, clock.now());
      const draft = await rehearse(posts, accountId, asked);
      const stored = await db.transaction(async (tx) => {
        await tx.lock(scheduleLock(accountId));
        await requireLocalAccount(tx, accountId);
        const meanwhile = await underKey(tx, accountId, idempotencyKey);
        if (meanwhile) return meanwhile;
        const row = await tx.query
          .insertInto("scheduled_posts")
          .values({
            id: ids.next(),
            account_id: accountId,
            scheduled_at: at,
            draft: toJson(draft),
            idempotency_key: idempotencyKey,
            created_at: clock.now(),
          })
          .returningAll()
          .executeTakeFirstOrThrow();
        await checkCounts(tx, accountId, at);
        await media.hold(tx, accountId, row.id, draft.mediaIds ?? []);
        await publishLater(deps, tx, row);
        return row;
      });
      return shown(stored);
    },

    async list(accountId, query) {
      const page = await readPage(selectOwn(db, accountId), "id", query);
      return { ...page, items: await withAttachments(media, page.items) };
    },

    get: async (accountId, id) =>
      shown(await selectOwn(db, accountId).where("id", "=", id).executeTakeFirst()),

    async reschedule(accountId, id, at) {
      const changed = await db.transaction(async (tx) => {
        await tx.lock(scheduleLock(accountId));
        const row = await tx.query
          .updateTable("scheduled_posts")
          .set({ scheduled_at: at, failure: null })
          .where((eb) => eb.and({ id, account_id: accountId }))
          .returningAll()
          .executeTakeFirst();
        if (!row) return undefined;
        checkTime(at, clock.now());
        await checkCounts(tx, accountId, at);
        await publishLater(deps, tx, row);
        await retractIfMended(tx, accountId);
        return row;
      });
      return shown(changed);
    },

    cancel: (accountId, id) =>
      db.transaction(async (tx) => {
        await tx.lock(scheduleLock(accountId));
        const { numDeletedRows } = await tx.query
          .deleteFrom("scheduled_posts")
          .where((eb) => eb.and({ id, account_id: accountId }))
          .executeTakeFirstOrThrow();
        if (numDeletedRows === 0n) throw notFound("Scheduled post");
        await media.letGo(tx, id);
        await retractIfMended(tx, accountId);
      }),
  };
}
