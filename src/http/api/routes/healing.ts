import type { Hono } from "hono";
import { z } from "zod";
import { mapPage } from "../../../base/page.js";
import { pathId, text } from "../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import {
  deliveryEntity,
  outgoingEntity,
  repairEntity,
  severedEntity,
} from "../entities/healing.js";
import { relationshipEntity, severanceEntity } from "../entities/relationship.js";

const someText = text.min(1).optional();
const scopeParams = z.object({ domain: someText });
const retryParams = z.object({ server: someText });
const SINCE = { previous: "since_id" } as const;

export function healingRoutes(
  app: Hono,
  { guard, config, healing, present }: Deps<"guard" | "config" | "healing" | "present">,
): void {
  app.get("/api/kith/v1/relationships/outgoing", async (c) => {
    const { accountId } = await guard.user(c, "read:follows", "follow");
    const page = await healing.outgoing(accountId, readPageQuery(c));
    const entities = mapPage(page, (request) => outgoingEntity(request, present));
    return pageResponse(c, config.origin, entities, SINCE);
  });

  app.post("/api/kith/v1/relationships/:id/resend", async (c) => {
    const { accountId } = await guard.user(c, "write:follows", "follow");
    return c.json(relationshipEntity((await healing.resend(accountId, pathId(c))).relationship));
  });

  app.post("/api/kith/v1/relationships/reconcile", async (c) => {
    const { accountId } = await guard.user(c, "write:follows", "follow");
    await healing.reconcile({ accountId, ...(await readParams(c, scopeParams)) });
    return c.json({}, 202);
  });

  app.post("/api/kith/v1/admin/reconcile", async (c) => {
    await guard.admin(c, "admin:write");
    await healing.reconcile(await readParams(c, scopeParams));
    return c.json({}, 202);
  });

  app.get("/api/kith/v1/relationships/repairs", async (c) => {
    const { accountId } = await guard.user(c, "read:follows", "follow");
    const page = await healing.repairs(accountId, readPageQuery(c));
    const entities = mapPage(page, (repair) => repairEntity(repair, present));
    return pageResponse(c, config.origin, entities, SINCE);
  });

  app.post("/api/kith/v1/severances/:id/restore", async (c) => {
    const { accountId } = await guard.user(c, "write:follows", "follow");
    const { severance, relationships } = await healing.restore(accountId, pathId(c));
    const results = relationships.map((severed) => severedEntity(severed, present));
    return c.json({ ...severanceEntity(severance), relationships: results });
  });

  app.get("/api/kith/v1/statuses/:id/deliveries", async (c) => {
    const { accountId } = await guard.user(c, "read:statuses");
    return c.json((await healing.deliveries(accountId, pathId(c))).map(deliveryEntity));
  });

  app.post("/api/kith/v1/statuses/:id/deliveries/retry", async (c) => {
    const { accountId } = await guard.user(c, "write:statuses");
    const only = await readParams(c, retryParams);
    return c.json((await healing.retryDeliveries(accountId, pathId(c), only)).map(deliveryEntity));
  });
}
