import type { Context, Hono } from "hono";
import { z } from "zod";
import type { Id } from "../../../base/ids.js";
import {
  NOTIFICATION_TYPES,
  type PushSettings,
  type PushSubscription,
} from "../../../features/notifications/index.js";
import { flag, text } from "../../requests/fields.js";
import { sentToken } from "../../requests/guard.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

const PATH = "/api/v1/push/subscription";

const policy = z
  .enum(["all", "followed", "follower", "none"], "must be all, followed, follower or none")
  .optional();
// Mastodon's documentation has `policy` in both places, and so have apps.
const settingsParams = z.object({
  data: z.object({ alerts: z.record(z.string(), flag).optional(), policy }).optional(),
  policy,
});
const subscribeParams = settingsParams.extend({
  subscription: z.object({
    endpoint: text,
    keys: z.object({ p256dh: text, auth: text }),
    standard: flag,
  }),
});

function settingsOf({ data, policy }: z.output<typeof settingsParams>): Partial<PushSettings> {
  const alerts = data?.alerts;
  return {
    alerts: alerts && NOTIFICATION_TYPES.filter((type) => alerts[type]),
    policy: data?.policy ?? policy,
  };
}

/** Android apps read it into 32 bits. No route takes it back, so it need only stay the same. */
function shortId(id: Id): number {
  return Number(BigInt(id) % (2n ** 31n - 1n)) + 1;
}

export function pushRoutes(app: Hono, deps: Deps<"guard" | "notifications">): void {
  const { guard } = deps;
  const { push } = deps.notifications;

  /** With Mastodon's WebPushSubscription. */
  async function answer(c: Context, { id, alerts, ...rest }: PushSubscription): Promise<Response> {
    return c.json({
      id: shortId(id),
      ...rest,
      alerts: Object.fromEntries(NOTIFICATION_TYPES.map((type) => [type, alerts.includes(type)])),
      server_key: await push.vapidKey(),
    });
  }

  app.post(PATH, async (c) => {
    const caller = await guard.user(c, "push");
    const params = await readParams(c, subscribeParams);
    const { endpoint, keys, standard = false } = params.subscription;
    const { alerts = [], policy = "all" } = settingsOf(params);
    const owner = { ...caller, accessToken: (await sentToken(c)) ?? "" };
    return answer(c, await push.subscribe(owner, { endpoint, keys, standard, alerts, policy }));
  });

  app.get(PATH, async (c) => answer(c, await push.get((await guard.user(c, "push")).tokenId)));

  app.on(["PUT", "PATCH"], PATH, async (c) => {
    const { tokenId } = await guard.user(c, "push");
    return answer(c, await push.update(tokenId, settingsOf(await readParams(c, settingsParams))));
  });

  app.delete(PATH, async (c) => {
    await push.unsubscribe((await guard.user(c, "push")).tokenId);
    return c.json({});
  });
}
