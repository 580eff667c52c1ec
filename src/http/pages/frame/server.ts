import type { MiddlewareHandler } from "hono";
import {
  defaultValues,
  type ServerSettings,
  type ServerState,
} from "../../../features/settings/index.js";
import { useVisit, type Visit } from "./visit.js";

const SERVER = "kith.server";

/** Reads the server's settings once for a page, which is rendered without waiting. */
export function loadServer(settings: ServerSettings): MiddlewareHandler {
  return async (c, next) => {
    // The page that tells of a failing database must still be shown.
    c.set(SERVER, await settings.state().catch(() => undefined));
    await next();
  };
}

export function serverOf({ c, kith }: Visit): ServerState {
  return c.get(SERVER) ?? { values: defaultValues(kith.config), chosen: {}, at: {} };
}

export function useServer(): ServerState {
  return serverOf(useVisit());
}
