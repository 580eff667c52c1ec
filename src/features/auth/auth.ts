import { HOUR } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { type Apps, createApps } from "./apps.js";
import { type Codes, createCodes } from "./codes.js";
import type { AuthDeps } from "./context.js";
import { createInvitations, type Invitations } from "./invitations.js";
import { createLimits, type Limits } from "./limits.js";
import { createPasswords, type Passwords } from "./passwords.js";
import { revokeAll } from "./revocation.js";
import { createSessions, type Sessions } from "./sessions.js";
import { createSetup, type Setup } from "./setup.js";
import { createSignIn, type SignIn } from "./sign-in.js";
import { createThrottle } from "./throttle.js";
import { createTokens, type Tokens } from "./tokens.js";
import { clearTwoFactor, createTwoFactor, type TwoFactor } from "./two-factor.js";
import { createVisits } from "./visits.js";

/** Every way in which a person or an app proves who they are. */
export interface Auth {
  passwords: Passwords;
  twoFactor: TwoFactor;
  signIn: SignIn;
  sessions: Sessions;
  apps: Apps;
  codes: Codes;
  tokens: Tokens;
  limits: Limits;
  invitations: Invitations;
  setup: Setup;
  /** For an account that is being deleted: its tokens, sessions, password and second factor. */
  forget(tx: Transaction, accountId: Id): Promise<void>;
}

const EXPIRING_TABLES = [
  "authorization_codes",
  "sessions",
  "sign_in_attempts",
  "invitations",
  "setup_links",
] as const;

export function createAuth(deps: AuthDeps): Auth {
  const limits = createLimits(deps);
  const throttle = createThrottle(deps, limits);
  const noteVisit = createVisits(deps);
  const sessions = createSessions(deps, noteVisit);
  const twoFactor = createTwoFactor(deps, throttle);
  const apps = createApps(deps);
  deps.jobs.every("auth.prune", HOUR, () => prune(deps));
  return {
    passwords: createPasswords(deps, throttle),
    twoFactor,
    signIn: createSignIn(deps, { sessions, twoFactor, throttle }),
    sessions,
    apps,
    codes: createCodes(deps, apps),
    tokens: createTokens(deps, noteVisit),
    limits,
    invitations: createInvitations(deps),
    setup: createSetup(deps),
    async forget(tx, accountId) {
      await revokeAll(deps, tx, accountId);
      await clearTwoFactor(tx, accountId);
      for (const table of ["passwords", "visits"] as const) {
        await tx.query.deleteFrom(table).where("account_id", "=", accountId).execute();
      }
    },
  };
}

async function prune({ db, clock }: AuthDeps): Promise<void> {
  for (const table of EXPIRING_TABLES) {
    await db.transaction((tx) =>
      tx.query.deleteFrom(table).where("expires_at", "<=", clock.now()).execute(),
    );
  }
}
