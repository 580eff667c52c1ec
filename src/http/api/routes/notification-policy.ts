import type { Hono } from "hono";
import { z } from "zod";
import type { Id } from "../../../base/ids.js";
import type { Json, JsonObject } from "../../../base/json.js";
import {
  SENDER_KINDS,
  type SenderKind,
  type Verdict,
} from "../../../features/notifications/index.js";
import { flag } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

/** How a version of the API spells the policy. */
interface Spelling {
  path: string;
  prefix: string;
  kinds: readonly SenderKind[];
  param: z.ZodType<Verdict | undefined>;
  show(verdict: Verdict): Json;
}

const SPELLINGS: Spelling[] = [
  {
    path: "/api/v1/notifications/policy",
    prefix: "filter_",
    kinds: SENDER_KINDS.filter((kind) => kind !== "limited_accounts"),
    param: flag
      .transform((on) => (on === undefined ? undefined : on ? "filter" : "accept"))
      .optional(),
    show: (verdict) => verdict !== "accept",
  },
  {
    path: "/api/v2/notifications/policy",
    prefix: "for_",
    kinds: SENDER_KINDS,
    param: z.enum(["accept", "filter", "drop"], "must be accept, filter or drop").optional(),
    show: (verdict) => verdict,
  },
];

export function notificationPolicyRoutes(
  app: Hono,
  { guard, notifications }: Deps<"guard" | "notifications">,
): void {
  for (const { path, prefix, kinds, param, show } of SPELLINGS) {
    const schema = z.object(Object.fromEntries(kinds.map((kind) => [prefix + kind, param])));

    const entity = async (accountId: Id): Promise<JsonObject> => {
      const policy = await notifications.policy(accountId);
      const pending = await notifications.requests.summary(accountId);
      return {
        ...Object.fromEntries(kinds.map((kind) => [prefix + kind, show(policy[kind])])),
        summary: {
          pending_requests_count: pending.requests,
          pending_notifications_count: pending.notifications,
        },
      };
    };

    app.get(path, async (c) =>
      c.json(await entity((await guard.user(c, "read:notifications")).accountId)),
    );

    app.on(["PUT", "PATCH"], path, async (c) => {
      const { accountId } = await guard.user(c, "write:notifications");
      const params = await readParams(c, schema);
      const changes = Object.fromEntries(kinds.map((kind) => [kind, params[prefix + kind]]));
      await notifications.changePolicy(accountId, changes);
      return c.json(await entity(accountId));
    });
  }
}
