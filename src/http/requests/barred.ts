import type { Context, MiddlewareHandler, Next } from "hono";
import { KithError } from "../../base/errors.js";
import type { EdgeFeatures } from "../../features/features.js";
import { createClientAddress } from "./client-address.js";

/** Refuses every request from an address that an admin has blocked with `no_access`. */
export function refuseBarred({
  config,
  joining,
}: Pick<EdgeFeatures, "config" | "joining">): MiddlewareHandler {
  const clientOf = createClientAddress(config.trustedProxies);
  function go(barred: boolean, next: Next): Promise<void> {
    if (barred) throw addressBlocked();
    return next();
  }
  return (c: Context, next) => {
    const barred = joining.blocks.isBarred(() => clientOf(c)?.address);
    return typeof barred === "boolean" ? go(barred, next) : barred.then((is) => go(is, next));
  };
}

export function addressBlocked(): KithError {
  return new KithError(403, "address_blocked", "This server has blocked your address");
}
