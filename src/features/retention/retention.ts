import { DAY } from "../../base/clock.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { sweepAccounts } from "./accounts.js";
import type { RetentionDeps } from "./context.js";
import { sweepDocuments, sweepMarkers } from "./documents.js";
import { sweepLedger } from "./ledger.js";
import { fitOversized } from "./oversized.js";
import { sweepPosts } from "./posts.js";
import type { Sweep } from "./sweep.js";

const LEDGER_DAYS = 30;

/** One job is one batch, so a pass survives a restart and never holds up a shutdown. */
const SWEEP: JobName<{ stage: number; after: string }> = "retention.sweep";

/** Prunes what is old, once a day. The media cache prunes itself. */
export interface Retention {
  /** Has what an earlier release stored beyond today's limits cut to size. */
  fitOversized(): Promise<void>;
}

export function createRetention(deps: RetentionDeps): Retention {
  sweepDaily(deps);
  return { fitOversized: () => fitOversized(deps) };
}

function sweepDaily(deps: RetentionDeps): void {
  const { db, jobs, clock, config, metrics } = deps;
  const count = metrics.counter("kith_retention_pruned_total", "Rows pruned for their age", [
    "kind",
  ]);
  const days = config.remoteRetentionDays;
  // In this order, since each frees what the next looks at.
  const stages: { kind: string; sweep: Sweep; days: number }[] = [
    { kind: "posts", sweep: sweepPosts, days },
    { kind: "documents", sweep: sweepDocuments, days },
    { kind: "markers", sweep: sweepMarkers, days },
    { kind: "accounts", sweep: sweepAccounts, days },
    { kind: "ledger", sweep: sweepLedger, days: LEDGER_DAYS },
  ].filter((stage) => stage.days > 0);

  jobs.every("retention", DAY, () =>
    db.transaction((tx) => jobs.enqueue(tx, SWEEP, { stage: 0, after: "0" })),
  );

  jobs.handle(SWEEP, async ({ stage, after }) => {
    const current = stages[stage];
    if (!current) return;
    const cutoff = clock.now() - current.days * DAY;
    await db.transaction(async (tx) => {
      await tx.lock("retention");
      const { pruned, next } = await current.sweep({ ...deps, tx, after, cutoff });
      const rest = next ? { stage, after: next } : { stage: stage + 1, after: "0" };
      await jobs.enqueue(tx, SWEEP, rest);
      tx.afterCommit(() => count({ kind: current.kind }, pruned));
    });
  });
}
