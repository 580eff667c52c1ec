import type { Hono } from "hono";
import { z } from "zod";
import { SECOND } from "../../../base/clock.js";
import { invalid, KithError } from "../../../base/errors.js";
import { flag, text } from "../../requests/fields.js";
import { checkScopes } from "../../requests/guard.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

const invitationParams = z.object({ invite_code: text.optional() });
const accountParams = z.object({
  username: text.trim(),
  password: z.string("must be text"),
  agreement: flag,
});

export function registrationRoutes(
  app: Hono,
  { guard, clock, auth, accounts }: Deps<"guard" | "clock" | "auth" | "accounts">,
): void {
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
    const { invite_code: code } = await readParams(c, invitationParams);
    if (!code) {
      throw new KithError(
        403,
        "invitation_required",
        "This server takes new members only with an invite_code",
      );
    }
    try {
      // Before the slow part, and before saying whether a name is taken.
      await auth.invitations.check(code);
      const { agreement, ...credentials } = await readParams(c, accountParams);
      if (!agreement) throw invalid("agreement must be true");
      const { id: accountId } = await accounts.create(credentials, (tx, account) =>
        auth.invitations.redeem(tx, code, account.id),
      );
      const scope = client.scopes.join(" ");
      const token = await auth.tokens.create({ accountId, appId: client.id, scopes: scope });
      const created_at = Math.floor(clock.now() / SECOND);
      c.header("cache-control", "no-store");
      return c.json({ access_token: token, token_type: "Bearer", scope, created_at });
    } catch (error) {
      if (!(error instanceof KithError)) throw error;
      const body = { error: error.message, code: error.code };
      if (error.code === "invitation_unusable") return c.json(body, 403);
      if (error.code !== "username_taken") throw error;
      // Apps look here, to put the message beside the field.
      const details = { username: [{ error: "ERR_TAKEN", description: "is taken" }] };
      return c.json({ ...body, details }, 422);
    }
  });

  // Kith sends no email, so no account ever waits for a confirmation.
  app.get("/api/v1/emails/check_confirmation", async (c) => {
    await guard.user(c, "read:accounts");
    return c.json(true);
  });
  app.post("/api/v1/emails/confirmations", async (c) => {
    checkScopes(await guard.app(c), ["write:accounts"]);
    throw new KithError(403, "nothing_to_confirm", "No email address is waiting to be confirmed");
  });
}
