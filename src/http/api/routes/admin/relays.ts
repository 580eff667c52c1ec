import type { Hono } from "hono";
import { z } from "zod";
import { isoTime } from "../../../../base/clock.js";
import type { JsonObject } from "../../../../base/json.js";
import { RELAY_STYLES, type Relay } from "../../../../features/relays/index.js";
import { pathId, text } from "../../../requests/fields.js";
import { readParams } from "../../../requests/params.js";
import type { Deps } from "../../deps.js";

const PATH = "/api/kith/v1/admin/relays";
const relayParams = z.object({
  url: text,
  style: z.enum(RELAY_STYLES, `must be ${RELAY_STYLES.join(" or ")}`).optional(),
});

export function adminRelayRoutes(app: Hono, { guard, relays }: Deps<"guard" | "relays">): void {
  app.get(PATH, async (c) => {
    await guard.admin(c, "admin:read");
    return c.json((await relays.list()).map(relayEntity));
  });
  app.post(PATH, async (c) => {
    const { accountId } = await guard.admin(c, "admin:write");
    const { url, style } = await readParams(c, relayParams);
    return c.json(relayEntity(await relays.add(accountId, url, style)));
  });
  app.delete(`${PATH}/:id`, async (c) => {
    await relays.remove((await guard.admin(c, "admin:write")).accountId, pathId(c));
    return c.json({});
  });
}

function relayEntity({ createdAt, ...relay }: Relay): JsonObject {
  return { ...relay, created_at: isoTime(createdAt) };
}
