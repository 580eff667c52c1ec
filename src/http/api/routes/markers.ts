import type { Hono } from "hono";
import { z } from "zod";
import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import type { Marker } from "../../../features/timelines/index.js";
import { id, list, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

const whichParams = z.object({ timeline: list(text).default([]) });
const position = z.object({ last_read_id: id }, "must have a last_read_id").optional();
const positionParams = z.object({ home: position, notifications: position });

function markersEntity(markers: Marker[]): JsonObject {
  return Object.fromEntries(
    markers.map(({ timeline, lastReadId, version, updatedAt }) => [
      timeline,
      { last_read_id: lastReadId, version, updated_at: isoTime(updatedAt) },
    ]),
  );
}

export function markerRoutes(
  app: Hono,
  {
    guard,
    timelines: { markers },
    notifications: told,
  }: Deps<"guard" | "timelines" | "notifications">,
): void {
  app.get("/api/v1/markers", async (c) => {
    const { accountId } = await guard.user(c, "read:statuses");
    const { timeline: wanted } = await readParams(c, whichParams);
    const all = await markers.all(accountId);
    return c.json(markersEntity(all.filter(({ timeline }) => wanted.includes(timeline))));
  });
  app.post("/api/v1/markers", async (c) => {
    const { accountId } = await guard.user(c, "write:statuses");
    const { home, notifications } = await readParams(c, positionParams);
    const read = notifications && (await told.exactId(accountId, notifications.last_read_id));
    const positions = { home: home?.last_read_id, notifications: read };
    return c.json(markersEntity(await markers.set(accountId, positions)));
  });
}
