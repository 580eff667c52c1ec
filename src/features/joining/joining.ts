import { DAY, HOUR } from "../../base/clock.js";
import { createHook } from "../../base/hook.js";
import type { Registration } from "../settings/index.js";
import { type Applicants, createApplicants } from "./applicants/applicants.js";
import { type Blocks, createBlocks } from "./blocks/blocks.js";
import type { JoiningContext, JoiningDeps, JoiningHooks } from "./context.js";
import { createEmails, type Emails } from "./email/emails.js";
import { createRecovery, type Recovery } from "./email/recovery.js";
import { currentMode } from "./mode.js";
import { checkDoor, type Joined, type SignUp, signUp } from "./sign-up.js";

/** How people become members, and get back in. */
export interface Joining {
  /** The `registration` setting, after any fall back from `open`. */
  mode(): Promise<Registration>;
  /** Throws unless someone could sign up now, with this invitation or with none. */
  checkDoor(invitation?: string): Promise<Registration>;
  signUp(request: SignUp): Promise<Joined>;
  applicants: Applicants;
  blocks: Blocks;
  emails: Emails;
  recovery: Recovery;
  hooks: JoiningHooks;
}

const UNCONFIRMED_LIFETIME = 7 * DAY;
const ADDRESS_LIFETIME = 90 * DAY;

export function createJoining(deps: JoiningDeps): Joining {
  const context: JoiningContext = { ...deps, hooks: { joined: createHook() } };
  deps.jobs.every("joining.upkeep", HOUR, async () => {
    await currentMode(context);
    await prune(context);
  });
  return {
    mode: () => currentMode(context),
    checkDoor: (invitation) => checkDoor(context, invitation),
    signUp: (request) => signUp(context, request),
    applicants: createApplicants(context),
    blocks: createBlocks(context),
    emails: createEmails(context),
    recovery: createRecovery(context),
    hooks: context.hooks,
  };
}

function prune({ db, clock, mail }: JoiningDeps): Promise<void> {
  const now = clock.now();
  return db.transaction(async ({ query }) => {
    await query.deleteFrom("email_links").where("expires_at", "<=", now).execute();
    await query.deleteFrom("sign_up_blocks").where("expires_at", "<=", now).execute();
    const longAgo = query
      .selectFrom("accounts")
      .select("id")
      .where("local", "=", true)
      .where("created_at", "<", now - ADDRESS_LIFETIME);
    await query
      .updateTable("users")
      .set({ sign_up_address: null })
      .where("sign_up_address", "is not", null)
      .where("account_id", "in", longAgo)
      .execute();
    // With email turned off they cannot confirm, so they stay for staff to decide on.
    if (!mail.enabled) return;
    await query
      .deleteFrom("applicants")
      .where("awaits_email", "=", true)
      .where("created_at", "<", now - UNCONFIRMED_LIFETIME)
      .execute();
  });
}
