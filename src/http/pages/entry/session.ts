import type { SignInDevice } from "../../../features/auth/index.js";
import { createClientAddress } from "../../requests/client-address.js";
import { writeCookie } from "../frame/cookies.js";
import { go, localPath } from "../frame/navigation.js";
import type { Visit } from "../frame/visit.js";

export function deviceOf({ c, kith }: Visit): SignInDevice {
  const client = createClientAddress(kith.config.trustedProxies)(c);
  return { ...client, userAgent: c.req.header("user-agent") };
}

/** Hands the browser its session, and sends it where it was going. */
export function enter(visit: Visit, session: string, next?: string): Response {
  writeCookie(visit, "session", session);
  return go(visit, localPath(next) ?? "/");
}
