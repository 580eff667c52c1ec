import { KithError } from "../../base/errors.js";
import { createGate, type Gate, type GateLimits } from "../../base/gate.js";

/** A task beyond the limits is refused with a 503. */
export function createMediaGate(what: string, limits: GateLimits): Gate {
  const message = `${limits.waiting} ${what} are already waiting`;
  return createGate(limits, () => new KithError(503, "media_busy", message));
}
