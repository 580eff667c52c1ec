import { DAY, HOUR } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { normalizeEmail } from "../../../base/text/email.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { requireLocalAccount } from "../../accounts/index.js";
import { digest, ownerOfEmail } from "../../auth/index.js";
import { activeAdmins, decide, type Moderator } from "../../moderation/index.js";
import type { Client, JoiningDeps } from "../context.js";
import { findLink, makeLink } from "./links.js";

/** For a member who has forgotten their password. A second factor is still asked for after it. */
export interface Recovery {
  /** Does the same for any address, and leaves it to a job to see whether a member has it. */
  request(email: string, client: Client): Promise<void>;
  /** A link for an admin to pass on. Only the operator can make one for an admin. */
  handOut(by: Moderator, accountId: Id): Promise<string>;
  /** Whose link it is. Throws unless it would work now. */
  check(secret: string): Promise<{ username: string }>;
  /** Sets the password, and signs the account out everywhere. */
  reset(secret: string, password: string): Promise<void>;
}

const SEND_RESET: JobName<{ email: string }> = "joining.send-reset";
const MAILED_HOURS = 2;
const HANDED_OUT_LIFETIME = 3 * DAY;

interface Holder {
  id: Id;
  username: string;
  admin: boolean;
  /** Changes with the password, the address and the role, and so ends every link. */
  state: string;
}

async function holderOf({ query }: Queryable, id: Id): Promise<Holder | undefined> {
  const row = await query
    .selectFrom("users")
    .innerJoin("accounts", "accounts.id", "users.account_id")
    .leftJoin("passwords", "passwords.account_id", "users.account_id")
    .select(["username", "admin", "email", "hash"])
    .where("users.account_id", "=", id)
    .executeTakeFirst();
  return (
    row && {
      id,
      username: row.username,
      admin: row.admin,
      state: digest(`${row.hash} ${row.email} ${row.admin}`),
    }
  );
}

export function createRecovery(deps: JoiningDeps): Recovery {
  const { db, jobs, auth, mail } = deps;

  async function usable(on: Queryable, secret: string): Promise<Holder> {
    const link = await findLink(deps, on, "reset", secret);
    const holder = link && (await holderOf(on, link.holderId));
    // As an invitation is, it is only as good as the standing of the admin who made it.
    const backed =
      !link?.madeBy || (await activeAdmins(on).where("id", "=", link.madeBy).executeTakeFirst());
    if (holder && backed && holder.state === link?.boundTo) return holder;
    throw new KithError(
      404,
      "link_unusable",
      "This link has expired or been used. Ask for another.",
    );
  }

  jobs.handle(SEND_RESET, async ({ email }) => {
    const owner = await ownerOfEmail(db, email);
    const holder = owner && (await holderOf(db, owner.id));
    if (!holder) return;
    const link = await db.transaction((tx) =>
      makeLink(deps, tx, "reset", {
        holderId: holder.id,
        boundTo: holder.state,
        lifetime: MAILED_HOURS * HOUR,
      }),
    );
    await mail.sendNow(email, {
      subject: "Reset your password",
      text: `To choose a new password for @${holder.username}, open this link within ${MAILED_HOURS} hours:\n\n${link}\n\nIf you did not ask for this, ignore it. Your password stays as it is.`,
    });
  });

  return {
    async request(typed, client) {
      if (!mail.enabled) {
        throw new KithError(
          403,
          "email_off",
          "This server sends no email. Ask an admin for a reset link.",
        );
      }
      const email = normalizeEmail(typed);
      await db.transaction(async (tx) => {
        await auth.limits.count(tx, "resetsBy", client.network);
        if (await auth.limits.allow(tx, "resetsTo", digest(email)))
          await jobs.enqueue(tx, SEND_RESET, { email });
      });
    },

    handOut: (by, accountId) =>
      decide(deps, by, async ({ tx, record }) => {
        const { handle } = await requireLocalAccount(tx, accountId);
        const holder = await holderOf(tx, accountId);
        if (!holder || (holder.admin && by !== null)) {
          const message =
            "An admin's reset link comes only from `kith account reset-link`, or by email";
          throw new KithError(403, "operator_required", message);
        }
        await record("account.reset_link", handle);
        return makeLink(deps, tx, "reset", {
          holderId: accountId,
          madeBy: by,
          boundTo: holder.state,
          lifetime: HANDED_OUT_LIFETIME,
        });
      }),

    check: (secret) => usable(db, secret),

    async reset(secret, password) {
      const { id, username } = await usable(db, secret);
      await auth.passwords.reset(id, password, {
        async first(tx) {
          await usable(tx, secret);
          await mail.toMember(tx, id, {
            subject: "Your password has changed",
            text: `The password of @${username} has been reset, and every app and browser signed out. If that was not you, tell an admin at once.`,
          });
        },
      });
    },
  };
}
