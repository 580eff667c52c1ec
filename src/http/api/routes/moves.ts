import type { Context, Hono } from "hono";
import { z } from "zod";
import type { Alias, MoveStatus } from "../../../features/healing/index.js";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

const addressParams = z.object({ acct: text.min(1) });
const moveParams = addressParams.extend({ password: z.string("must be text") });

export function moveRoutes(
  app: Hono,
  { guard, auth, healing, present }: Deps<"guard" | "auth" | "healing" | "present">,
): void {
  const aliases = (c: Context, all: Alias[]): Response =>
    c.json(all.map(({ uri, account }) => ({ uri, acct: account?.handle ?? null })));
  const status = (c: Context, { movedTo, remainingFollowers }: MoveStatus): Response =>
    c.json({
      moved_to: movedTo && present.briefAccount(movedTo),
      remaining_followers_count: remainingFollowers,
    });

  app.get("/api/kith/v1/aliases", async (c) => {
    const { accountId } = await guard.user(c, "read:accounts");
    return aliases(c, await healing.aliases(accountId));
  });
  for (const [method, change] of Object.entries({
    POST: healing.addAlias,
    DELETE: healing.removeAlias,
  })) {
    app.on(method, "/api/kith/v1/aliases", async (c) => {
      const { accountId } = await guard.owner(c, "write:accounts");
      return aliases(c, await change(accountId, (await readParams(c, addressParams)).acct));
    });
  }

  app.get("/api/kith/v1/move", async (c) => {
    const { accountId } = await guard.user(c, "read:accounts");
    return status(c, await healing.moveStatus(accountId));
  });
  app.post("/api/kith/v1/move", async (c) => {
    const { accountId } = await guard.owner(c, "write:accounts");
    const { acct, password } = await readParams(c, moveParams);
    // A stolen token must not be enough to take an account's followers away.
    await auth.passwords.check(accountId, password);
    return status(c, await healing.move(accountId, acct));
  });
  app.post("/api/kith/v1/move/resend", async (c) => {
    const { accountId } = await guard.owner(c, "write:accounts");
    return status(c, await healing.sendMoveAgain(accountId));
  });
  app.delete("/api/kith/v1/move", async (c) => {
    const { accountId } = await guard.owner(c, "write:accounts");
    return status(c, await healing.cancelMove(accountId));
  });
}
