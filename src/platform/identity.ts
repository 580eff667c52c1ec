import { KithError } from "../base/errors.js";
import type { Database, Queryable, Transaction } from "./database/database.js";
import { readSetting, rememberSetting, writeSetting } from "./database/settings.js";
import type { Names } from "./settings/own-domain.js";

// Other servers know accounts by the origin and the handle domain, so the database remembers both.

const HANDLE_DOMAIN = "handle_domain";

/** None if the database is new. */
export async function readNames(on: Queryable): Promise<Names | undefined> {
  const origin = await readSetting(on, "origin");
  if (origin === undefined) return undefined;
  return { origin, handleDomain: (await readSetting(on, HANDLE_DOMAIN)) ?? new URL(origin).host };
}

/** Refuses another origin, and another handle domain once there is an account. */
export async function claimNames(db: Database, { origin, handleDomain }: Names): Promise<void> {
  const known = await rememberSetting(db, "origin", () => origin);
  if (known !== origin) {
    const message = `This database belongs to ${known}, not ${origin}: other servers know its accounts by that address. Set KITH_ORIGIN=${known}, or start afresh with an empty database.`;
    throw new KithError(500, "origin_changed", message);
  }
  if ((await readNames(db))?.handleDomain === handleDomain) return;
  await db.transaction(async (tx) => {
    await tx.lock(`setting:${HANDLE_DOMAIN}`);
    const accounts = tx.query.selectFrom("accounts").select("id").where("local", "=", true);
    if (await accounts.limit(1).executeTakeFirst()) await requireHandleDomain(tx, handleDomain);
    await writeSetting(tx, HANDLE_DOMAIN, handleDomain);
  });
}

/** For making an account: another process may have changed the domain while there was none. */
export async function requireHandleDomain(tx: Transaction, handleDomain: string): Promise<void> {
  await tx.lock(`setting:${HANDLE_DOMAIN}`);
  const known = (await readNames(tx))?.handleDomain;
  if (known === undefined || known === handleDomain) return;
  const message = `This database's handles are at ${known}, not ${handleDomain}, and that cannot change once it has an account. Set KITH_HANDLE_DOMAIN=${known}, or start afresh with an empty database.`;
  throw new KithError(500, "handle_domain_changed", message);
}
