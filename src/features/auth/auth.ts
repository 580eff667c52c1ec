import { HOUR } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Runtime } from "../../platform/platform.js";
import { type Apps, createApps } from "./apps.js";
import { type Codes, createCodes } from "./codes.js";
import { createInvitations, type Invitations } from "./invitations.js";
import { createPasswords, type Passwords } from "./passwords.js";
import { revokeAll } from "./revocation.js";
import { createSessions, type Sessions } from "./sessions.js";
import { createSetup, type Setup } from "./setup.js";
import { createSignIn, type SignIn } from "./sign-in.js";
import { createThrottle } from "./throttle.js";
import { createTokens, type Tokens } from "./tokens.js";
import { clearTwoFactor, createTwoFactor, type TwoFactor } from "./two-factor.js";

/** Every way in which a person or an app proves who they are. */
export interface Auth {
  passwords: Passwords;
  twoFactor: TwoFactor;
  signIn: SignIn;
  sessions: Sessions;
  apps: Apps;
  codes: Codes;
  tokens: Tokens;
  invitations: Invitations;
  setup: Setup;
  /** Signs an account out of every app and browser. */
  revokeAll(tx: Transaction, accountId: Id): Promise<void>;
  /** For an account that is being deleted: `revokeAll`, and its password and second factor too. */
  forget(tx: Transaction, accountId: Id): Promise<void>;
}

const EXPIRING_TABLES = [
  "authorization_codes",
  "sessions",
  "sign_in_attempts",
  "invitations",
  "setup_links",
] as const;

export function createAuth(runtime: Runtime): Auth {
  const throttle = createThrottle(runtime);
  const sessions = createSessions(runtime);
  const twoFactor = createTwoFactor(runtime, throttle);
  const apps = createApps(runtime);
  runtime.jobs.every("auth.prune", HOUR, () => prune(runtime));
  return {
    passwords: createPasswords(runtime, throttle),
    twoFactor,
    signIn: createSignIn(runtime, { sessions, twoFactor, throttle }),
    sessions,
    apps,
    codes: createCodes(runtime, apps),
    tokens: createTokens(runtime),
    invitations: createInvitations(runtime),
    setup: createSetup(runtime),
    revokeAll: (tx, accountId) => revokeAll(runtime, tx, accountId),
    async forget(tx, accountId) {
      await revokeAll(runtime, tx, accountId);
      await clearTwoFactor(tx, accountId);
      await tx.query.deleteFrom("passwords").where("account_id", "=", accountId).execute();
    },
  };
}

async function prune({ db, clock }: Runtime): Promise<void> {
  for (const table of EXPIRING_TABLES) {
    await db.transaction((tx) =>
      tx.query.deleteFrom(table).where("expires_at", "<=", clock.now()).execute(),
    );
  }
}
