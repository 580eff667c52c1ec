import type { Context, Hono } from "hono";
import { z } from "zod";
import { SECOND } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { tryNormalizeEmail } from "../../../base/text/email.js";
import type { App, Scope } from "../../../features/auth/index.js";
import { createClientAddress } from "../../requests/client-address.js";
import { flag, text } from "../../requests/fields.js";
import { checkScopes } from "../../requests/guard.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

const invitationParams = z.object({ invite_code: text.min(1).optional() });
const emailParams = z.object({ email: text.optional() });
const accountParams = z.object({
  username: text.trim(),
  password: z.string("must be text"),
  agreement: flag,
  email: text.optional().catch(undefined),
  reason: text.optional().catch(undefined),
  // Apps send whatever the phone says, and nobody can mend that in a form.
  locale: z
    .string()
    .regex(/^[a-z]{2,3}([-_][a-z\d]{2,8}){0,2}$/i)
    .optional()
    .catch(undefined),
});

/** Apps look for these in `details`, to put the message beside its field. */
const FIELD_ERRORS: Record<string, [field: string, error: string, description: string]> = {
  agreement_required: ["agreement", "ERR_ACCEPTED", "must be accepted"],
  username_taken: ["username", "ERR_TAKEN", "is taken"],
  username_reserved: ["username", "ERR_RESERVED", "is reserved"],
  email_required: ["email", "ERR_BLANK", "is required"],
  invalid_email: ["email", "ERR_INVALID", "is not an email address"],
  email_blocked: ["email", "ERR_BLOCKED", "is not accepted here"],
  reason_required: ["reason", "ERR_BLANK", "is required"],
  reason_too_long: ["reason", "ERR_TOO_LONG", "is too long"],
};

export function registrationRoutes(
  app: Hono,
  { guard, config, clock, auth, joining }: Deps<"guard" | "config" | "clock" | "auth" | "joining">,
): void {
  const clientOf = createClientAddress(config.trustedProxies);

  async function signUp(c: Context, client: App): Promise<string | undefined> {
    const { invite_code: invitation } = await readParams(c, invitationParams);
    await joining.checkDoor(invitation);
    const { agreement, email, ...rest } = await readParams(c, accountParams);
    if (!agreement) throw new KithError(422, "agreement_required", "agreement must be true");
    // With an invitation no address is needed, and programs send anything in its place.
    const usable = invitation ? tryNormalizeEmail(email ?? "") : email;
    const request = { ...rest, email: usable, invitation, client: clientOf(c) ?? {}, app: client };
    return (await joining.signUp(request)).token;
  }

  app.post("/api/v1/accounts", async (c) => {
    const grant = await guard.app(c);
    checkScopes(grant, ["write:accounts"]);
    const client = !grant.accountId && grant.appId && (await auth.apps.find(grant.appId));
    if (!client) {
      throw new KithError(
        403,
        "app_token_required",
        "This method needs an app's own token, from client_credentials",
      );
    }
    try {
      const access_token = await signUp(c, client);
      const created_at = Math.floor(clock.now() / SECOND);
      c.header("cache-control", "no-store");
      return c.json({
        access_token,
        token_type: "Bearer",
        scope: client.scopes.join(" "),
        created_at,
      });
    } catch (error) {
      if (!(error instanceof KithError)) throw error;
      const body = { error: error.message, code: error.code };
      if (error.code === "invitation_unusable") return c.json(body, 403);
      const [field, code, description] = FIELD_ERRORS[error.code] ?? [];
      if (!field) throw error;
      return c.json({ ...body, details: { [field]: [{ error: code, description }] } }, 422);
    }
  });

  async function holderOf(c: Context, scope: Scope): Promise<Id> {
    return (await guard.applicant(c, scope)) ?? (await guard.user(c, scope)).accountId;
  }

  // A member has nothing to wait for, with an address or without.
  app.get("/api/v1/emails/check_confirmation", async (c) => {
    const applicant = await joining.applicants.find({ id: await holderOf(c, "read:accounts") });
    return c.json(!applicant?.awaitsEmail);
  });

  app.post("/api/v1/emails/confirmations", async (c) => {
    const applicantId = await guard.applicant(c, "write:accounts");
    const grant = applicantId ? undefined : await guard.app(c);
    if (grant) checkScopes(grant, ["write:accounts"]);
    const id = applicantId ?? grant?.accountId;
    const { email } = await readParams(c, emailParams);
    // An address can reset the password, so a member's token is not enough to choose one.
    if (!id || (email && !applicantId)) {
      const message =
        "No email address is waiting to be confirmed. Members change theirs in their settings.";
      throw new KithError(403, "nothing_to_confirm", message);
    }
    await joining.emails.ask(id, email);
    return c.json({});
  });
}
