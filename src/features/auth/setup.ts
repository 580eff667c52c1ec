import { DAY } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import { digest, newSecret } from "./secrets.js";

const LINK_LIFETIME = 7 * DAY;

/** The link that makes a new server's first admin. */
export interface Setup {
  /** Throws unless the link would work now. */
  check(secret: string): Promise<void>;
  /** Uses the link up, or throws. `tx` is the transaction that made the account. */
  redeem(tx: Transaction, secret: string, accountId: Id): Promise<void>;
  /** A new link, while there is no local account. Earlier ones still work: each node prints its own. */
  link(): Promise<string | undefined>;
}

export function createSetup({ db, clock, config }: Platform): Setup {
  async function check(on: Queryable, secret: string, newAccountId?: Id): Promise<void> {
    if (await hasUsers(on, newAccountId)) {
      throw new KithError(410, "already_set_up", "This server is already set up. Sign in instead.");
    }
    const link = await on.query
      .selectFrom("setup_links")
      .select("hash")
      .where("hash", "=", digest(secret))
      .where("expires_at", ">", clock.now())
      .executeTakeFirst();
    if (link) return;
    const message = "Use the set-up link that the server printed. Restart it to get a new one.";
    throw new KithError(404, "setup_link_unusable", message);
  }

  return {
    async link() {
      if (await hasUsers(db)) return undefined;
      const secret = newSecret();
      const row = { hash: digest(secret), expires_at: clock.now() + LINK_LIFETIME };
      await db.transaction((tx) => tx.query.insertInto("setup_links").values(row).execute());
      return `${config.origin}/setup?token=${secret}`;
    },

    check: (secret) => check(db, secret),

    async redeem(tx, secret, accountId) {
      await tx.lock("setup");
      await check(tx, secret, accountId);
      await tx.query.deleteFrom("setup_links").execute();
    },
  };
}

async function hasUsers({ query }: Queryable, except?: Id): Promise<boolean> {
  const users = await query.selectFrom("users").select("account_id").limit(2).execute();
  return users.some((user) => user.account_id !== except);
}
