import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { registeredDomainOf } from "../federation/index.js";
import type { Account } from "./account.js";
import { type AccountsContext, changeAccount } from "./context.js";
import { accountsByIds } from "./find.js";

export const FETCH_SUCCESSOR: JobName<{ uri: string; of?: string }> = "accounts.fetch-successor";

/** Points the accounts that said they had moved to `account` at it. Says whether there were any. */
export async function linkPredecessors(
  context: AccountsContext,
  tx: Transaction,
  account: Account,
): Promise<boolean> {
  const rows = await tx.query
    .selectFrom("accounts")
    .select("id")
    .where("awaited_successor", "=", account.uri)
    .execute();
  const waiting = await accountsByIds(
    tx,
    rows.map(({ id }) => id),
  );
  for (const each of waiting) {
    await changeAccount(context, tx, each, { moved_to_id: account.id, awaited_successor: null });
  }
  return waiting.length > 0;
}

export function fetchSuccessorLater(
  { jobs }: AccountsContext,
  tx: Transaction,
  of: string,
  uri: string,
): Promise<void> {
  return jobs.enqueue(
    tx,
    FETCH_SUCCESSOR,
    { uri, of },
    { key: `fetch-successor ${uri}`, cause: registeredDomainOf(of) },
  );
}
