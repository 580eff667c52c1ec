import { DAY } from "../../base/clock.js";
import { invalid, KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import { isLongerThan } from "../../base/text/words.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import { readPage } from "../../platform/database/paging.js";
import type { Platform } from "../../platform/platform.js";
import { digest, newSecret } from "./secrets.js";

const MAX_INVITATION_USES = 1000;
const MAX_INVITATION_DAYS = 365;
const MAX_NOTE_LENGTH = 200;

export interface NewInvitation {
  createdBy: Id;
  maxUses: number;
  days: number;
  /** For admins only: whom it was meant for. */
  note: string;
}

export interface Invitation {
  id: Id;
  note: string;
  uses: number;
  maxUses: number;
  expiresAt: number;
}

export interface Invitations {
  /** Throws unless the link would work now. */
  check(secret: string): Promise<void>;
  /** Counts a use, or throws, in the transaction that makes the account. Returns who invited. */
  redeem(tx: Transaction, secret: string): Promise<Id>;
  /** Returns the link, which cannot be read again. */
  create(invitation: NewInvitation): Promise<string>;
  /** Those that have not expired. */
  list(page?: PageQuery, createdBy?: Id): Promise<Page<Invitation>>;
  revoke(id: Id, createdBy?: Id): Promise<void>;
}

export function createInvitations({ db, clock, ids, config }: Platform): Invitations {
  /** An invitation is only as good as the standing of the admin who made it. */
  async function findUsable(
    { query }: Queryable,
    secret: string,
  ): Promise<{ id: Id; created_by: Id }> {
    const row = await query
      .selectFrom("invitations")
      .innerJoin("accounts", "accounts.id", "invitations.created_by")
      .select(["invitations.id", "created_by"])
      .where("hash", "=", digest(secret))
      .where("expires_at", ">", clock.now())
      .whereRef("uses", "<", "max_uses")
      .where("accounts.suspended_at", "is", null)
      .where("accounts.disabled_at", "is", null)
      .where("accounts.deleted_at", "is", null)
      .executeTakeFirst();
    if (row) return row;
    const message = "This invitation has expired, been used up or been withdrawn. Ask for another.";
    throw new KithError(404, "invitation_unusable", message);
  }

  return {
    async create({ createdBy, maxUses, days, note }) {
      checkRange("The number of uses", maxUses, MAX_INVITATION_USES);
      checkRange("The number of days", days, MAX_INVITATION_DAYS);
      if (isLongerThan(note, MAX_NOTE_LENGTH)) {
        throw invalid(`The note must have at most ${MAX_NOTE_LENGTH} characters`);
      }
      const secret = newSecret();
      const row = {
        id: ids.next(),
        hash: digest(secret),
        created_by: createdBy,
        note,
        max_uses: maxUses,
        expires_at: clock.now() + days * DAY,
      };
      await db.transaction((tx) => tx.query.insertInto("invitations").values(row).execute());
      return `${config.origin}/join?token=${secret}`;
    },

    list(page, createdBy) {
      const select = db.query
        .selectFrom("invitations")
        .select(["id", "note", "uses", "max_uses as maxUses", "expires_at as expiresAt"])
        .where("expires_at", ">", clock.now());
      return readPage(createdBy ? select.where("created_by", "=", createdBy) : select, "id", page);
    },

    async revoke(id, createdBy) {
      const match = createdBy ? { id, created_by: createdBy } : { id };
      await db.transaction((tx) =>
        tx.query
          .deleteFrom("invitations")
          .where((eb) => eb.and(match))
          .execute(),
      );
    },

    async check(secret) {
      await findUsable(db, secret);
    },

    async redeem(tx, secret) {
      await tx.lock(`invitation:${digest(secret)}`);
      const { id, created_by } = await findUsable(tx, secret);
      await tx.query
        .updateTable("invitations")
        .set((eb) => ({ uses: eb("uses", "+", 1) }))
        .where("id", "=", id)
        .execute();
      return created_by;
    },
  };
}

function checkRange(what: string, value: number, most: number): void {
  if (Number.isInteger(value) && value >= 1 && value <= most) return;
  throw invalid(`${what} must be from 1 to ${most}`);
}
