import { HOUR } from "../../base/clock.js";
import { invalid, isFinal, KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { requireLocalAccount, whyUnavailable } from "../accounts/index.js";
import { KEY_LIFETIME } from "../posts/index.js";
import type { SchedulingDeps } from "./context.js";
import { recordFailure } from "./failures.js";
import { draftOf, type ScheduledRow, scheduleLock } from "./scheduled-post.js";

const PUBLISH: JobName<{ id: Id; at: number }> = "scheduling.publish";
/** How long a post is left to its job, before it gets a last try. */
const PATIENCE = HOUR;

export function publishLater(
  { jobs }: Pick<SchedulingDeps, "jobs">,
  tx: Transaction,
  { id, scheduled_at: at }: Pick<ScheduledRow, "id" | "scheduled_at">,
): Promise<void> {
  return jobs.enqueue(tx, PUBLISH, { id, at }, { runAt: at, key: `scheduled post ${id}` });
}

export function publishWhenDue(deps: SchedulingDeps): void {
  const { db, jobs, clock, log } = deps;
  const waiting = () => db.query.selectFrom("scheduled_posts").where("failure", "is", null);

  async function attempt(id: Id, at: number, { last }: { last: boolean }): Promise<void> {
    const row = await waiting()
      .selectAll()
      .where((eb) => eb.and({ id, scheduled_at: at }))
      .executeTakeFirst();
    if (!row) return;
    try {
      await publish(deps, row);
    } catch (err) {
      if (!isFinal(err) && !last) throw err;
      if (!(err instanceof KithError)) log.error({ err, id }, "A scheduled post was given up");
      await recordFailure(deps, row, causeOf(err));
    }
  }

  jobs.handle(PUBLISH, ({ id, at }) => attempt(id, at, { last: false }));

  // For those whose jobs keep failing, or were discarded.
  jobs.every("scheduling.overdue", HOUR, async () => {
    const overdue = await waiting()
      .select(["id", "scheduled_at"])
      .where("scheduled_at", "<", clock.now() - PATIENCE)
      .orderBy("scheduled_at")
      .execute();
    for (const { id, scheduled_at } of overdue) await attempt(id, scheduled_at, { last: true });
  });
}

/** The post commits only together with the removal of its row, which one transaction alone can do. */
async function publish(deps: SchedulingDeps, row: ScheduledRow): Promise<void> {
  const { db, clock, posts } = deps;
  let claimed = false;
  const create = (idempotencyKey?: string) =>
    posts.create(
      row.account_id,
      { ...draftOf(row), idempotencyKey, accepted: true },
      async (tx) => {
        await claim(deps, tx, row);
        await checkAuthor(tx, row.account_id);
        claimed = true;
      },
    );

  await checkAuthor(db, row.account_id);
  // An app that repeats its request once the time has passed asks for a post at once.
  const keyHolds = row.created_at > clock.now() - KEY_LIFETIME;
  const post = await create((keyHolds && row.idempotency_key) || undefined);
  if (claimed) return;
  // The key gave an existing post: that of such a repeat, or an older one that only shares the key.
  if (post.createdAt >= row.scheduled_at) await db.transaction((tx) => claim(deps, tx, row));
  else await create();
}

async function claim(
  { media }: SchedulingDeps,
  tx: Transaction,
  { id, account_id, scheduled_at }: ScheduledRow,
): Promise<void> {
  await tx.lock(scheduleLock(account_id));
  const { numDeletedRows } = await tx.query
    .deleteFrom("scheduled_posts")
    .where((eb) => eb.and({ id, scheduled_at }))
    .where("failure", "is", null)
    .executeTakeFirstOrThrow();
  if (numDeletedRows === 0n) throw invalid("It has been published, cancelled or given a new time");
  await media.letGo(tx, id);
}

async function checkAuthor(on: Queryable, accountId: Id): Promise<void> {
  const author = await requireLocalAccount(on, accountId);
  if (author.disabled) throw invalid("the account is disabled");
  const cause = whyUnavailable(author) ?? (author.movedToId && "the account has moved");
  if (cause) throw invalid(cause);
}

function causeOf(error: unknown): string {
  if (!(error instanceof KithError)) return "a fault on this server, which is in its log";
  return error.code === "not_found"
    ? "a post that it refers to is gone, or hidden from you"
    : error.message;
}
