import type { Id } from "../../base/ids.js";
import { normalizeDomain } from "../../base/text/domain.js";
import type { SetAsideJob } from "../../platform/jobs/jobs.js";
import type { HostHealth } from "../delivery/index.js";
import { decide, type Moderator } from "./audit.js";
import type { ModerationDeps } from "./context.js";

export interface FederationHealth {
  /** Those that a pause is holding count too. */
  deliveries: { waiting: number; oldestAt: number | null };
  jobs: { waiting: number; oldestDueAt: number | null };
  setAside: SetAsideJob[];
  /** Those that have been failing for longest come first. */
  failingHosts: HostHealth[];
}

const MAX_HOSTS_SHOWN = 500;

export async function health({ delivery, jobs }: ModerationDeps): Promise<FederationHealth> {
  return {
    deliveries: await delivery.outcomes.backlog(),
    jobs: await jobs.backlog(),
    setAside: await jobs.setAside.list(),
    failingHosts: await delivery.outcomes.failingHosts(MAX_HOSTS_SHOWN),
  };
}

export async function retryNow(
  deps: ModerationDeps,
  by: Moderator,
  typed?: string,
): Promise<number> {
  const { db, delivery } = deps;
  const only = typed === undefined ? undefined : normalizeDomain(typed);
  await decide(deps, by, ({ record }) => record("deliveries.retry", only ?? "all failing hosts"));
  const failing = db.query.selectFrom("failing_hosts").select("host");
  const hosts = await (only ? failing.where("host", "=", only) : failing).execute();
  for (const { host } of hosts) {
    await db.transaction((tx) => delivery.outcomes.retryHost(tx, host));
  }
  return hosts.length;
}

export function settleJob(
  deps: ModerationDeps,
  by: Moderator,
  id: Id,
  action: "retry" | "discard",
): Promise<void> {
  return decide(deps, by, async ({ tx, record }) => {
    await record(`job.${action}`, await deps.jobs.setAside[action](tx, id));
  });
}
