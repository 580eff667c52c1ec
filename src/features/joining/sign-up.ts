import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { normalizeEmail } from "../../base/text/email.js";
import { storable } from "../../base/text/excerpt.js";
import { isLongerThan } from "../../base/text/words.js";
import type { Transaction } from "../../platform/database/database.js";
import { checkName, holdName } from "../accounts/index.js";
import { type App, vetPassword } from "../auth/index.js";
import type { Registration } from "../settings/index.js";
import { welcome } from "./applicants/admit.js";
import { countWaiting } from "./applicants/rows.js";
import { tellStaffLater } from "./applicants/tell-staff.js";
import { screen } from "./blocks/screen.js";
import type { Client, JoiningContext } from "./context.js";
import { askToConfirm } from "./email/confirmation.js";
import { currentMode } from "./mode.js";

export const MAX_REASON_LENGTH = 420;
const MAX_WAITING = 5000;

export interface SignUp {
  username: string;
  password: string;
  email?: string;
  reason?: string;
  locale?: string;
  /** The secret of an invitation's link. */
  invitation?: string;
  client: Client;
  /** The app that asks, which gets a token. */
  app?: App;
}

export interface Joined {
  /** Of the account, or of the applicant, whose account will have it. */
  id: Id;
  awaitsEmail: boolean;
  awaitsApproval: boolean;
  /** For the app. It is refused everywhere until nothing is awaited. */
  token?: string;
}

/** The answer is the same whether or not a member has the email address: only its owner is told. */
export async function signUp(context: JoiningContext, request: SignUp): Promise<Joined> {
  const { db, ids, clock, auth, accounts, mail } = context;
  const { username, password, invitation, client, app } = request;
  // Before the slow part, and before saying whether a name is taken.
  const mode = await checkDoor(context, invitation);

  const email = request.email?.trim() ? normalizeEmail(request.email) : null;
  const doubted = await screen(context, { address: client.address, email, username });
  const awaitsApproval = !invitation && (mode === "approval" || doubted);
  const awaitsEmail = !invitation && mail.enabled;
  if (awaitsEmail && !email) throw new KithError(422, "email_required", "email is required");
  const reason = invitation ? null : checkReason(request.reason, mode === "approval");
  await checkName(context, db, username);
  vetPassword(password);
  if (!invitation) await db.transaction((tx) => auth.limits.count(tx, "signUps", client.network));

  const details = {
    email,
    reason,
    locale: request.locale ?? null,
    address: client.address ?? null,
    app_id: app?.id ?? null,
  };
  let token: string | undefined;
  async function finish(
    tx: Transaction,
    id: Id,
    holder: { accountId: Id } | { applicantId: Id },
  ): Promise<void> {
    if (email) await askToConfirm(context, tx, id, email);
    token =
      app &&
      (await auth.tokens.issue(tx, { ...holder, appId: app.id, scopes: app.scopes.join(" ") }));
  }

  if (!awaitsApproval && !awaitsEmail) {
    const { id } = await accounts.create({ username, password }, async (tx, account) => {
      const invitedBy = invitation ? await auth.invitations.redeem(tx, invitation) : null;
      await welcome(context, tx, account, { ...details, email_confirmed: false }, invitedBy);
      await finish(tx, account.id, { accountId: account.id });
    });
    return { id, awaitsEmail, awaitsApproval, token };
  }

  const password_hash = await auth.passwords.hash(password);
  const id = ids.next();
  await db.transaction(async (tx) => {
    await holdName(context, tx, username);
    if ((await countWaiting(tx)) >= MAX_WAITING) {
      const message = `The limit of ${MAX_WAITING} waiting applicants is reached. Try again another day.`;
      throw new KithError(503, "too_many_applicants", message);
    }
    await tx.query
      .insertInto("applicants")
      .values({
        ...details,
        id,
        username,
        name: username.toLowerCase(),
        password_hash,
        email_confirmed: false,
        awaits_email: awaitsEmail,
        approved: !awaitsApproval,
        created_at: clock.now(),
      })
      .execute();
    await finish(tx, id, { applicantId: id });
    await tellStaffLater(context, tx);
  });
  return { id, awaitsEmail, awaitsApproval, token };
}

export async function checkDoor(
  context: JoiningContext,
  invitation?: string,
): Promise<Registration> {
  const mode = await currentMode(context);
  if (mode === "closed")
    throw new KithError(403, "registration_closed", "This server is not taking new members");
  if (invitation !== undefined) await context.auth.invitations.check(invitation);
  else if (mode === "invite") {
    const message = "This server takes new members only by invitation, with an invite_code";
    throw new KithError(403, "invitation_required", message);
  }
  return mode;
}

function checkReason(text = "", required: boolean): string | null {
  const reason = storable(text).trim();
  if (required && !reason) {
    throw new KithError(422, "reason_required", "reason is required: say why you want to join");
  }
  if (!isLongerThan(reason, MAX_REASON_LENGTH)) return reason || null;
  throw new KithError(
    422,
    "reason_too_long",
    `reason must have at most ${MAX_REASON_LENGTH} characters`,
  );
}
