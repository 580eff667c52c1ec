import type { Transaction } from "../../platform/database/database.js";
import type { Account } from "../accounts/index.js";

// Every relationship has a local party, and whatever changes it holds that party's lock.

export type PairLock = (tx: Transaction, source: Account, target: Account) => Promise<void>;

const nameOf = ({ id }: Account): string => `relationships ${id}`;

/** Keeps out every other change to these accounts' relationships. */
export function lockRelationships(tx: Transaction, ...accounts: Account[]): Promise<void> {
  return tx.lock(...accounts.filter(({ local }) => local).map(nameOf));
}

/**
 * For a source that follows the target or takes something back, which any number may do at once:
 * the target's lock is only shared. The transaction must not go on to lock the target, as two that
 * did so would wait for each other.
 */
export const lockAsFollower: PairLock = async (tx, source, target) => {
  if (!target.local) return lockRelationships(tx, source);
  const shared = nameOf(target);
  // A remote account has no lock, so its activities about this target are kept apart by the pair's.
  const own = source.local ? nameOf(source) : `${shared} ${source.id}`;
  // In the order in which `lock` takes several.
  await Promise.all(
    own < shared ? [tx.lock(own), tx.share(shared)] : [tx.share(shared), tx.lock(own)],
  );
};
