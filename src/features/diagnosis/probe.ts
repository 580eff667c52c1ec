import type { Database } from "../../platform/database/database.js";
import { readSetting, rememberSetting } from "../../platform/database/settings.js";
import { digest, newSecret } from "../auth/index.js";

/** Where a server tells the doctor how its request arrived. */
export const PROBE_PATH = "/healthz/probe";

const SETTING = "probe_secret";

export interface Probe {
  /** The address that the request came from: the proxy's, if there is one. */
  peer: string;
  /** It carried a header that proxies add. */
  proxied: boolean;
  /** Kith itself took it over TLS. */
  encrypted: boolean;
  /** What became of X-Forwarded-For. */
  forwardedFor: "absent" | "ignored" | "believed";
  /** By the server's clock. */
  time: number;
}

/** Only a process on the same database knows it, so an answer shows whose server that is. */
export function probeSecret(db: Database): Promise<string> {
  return rememberSetting(db, SETTING, newSecret);
}

export async function isProbeSecret(db: Database, given: string): Promise<boolean> {
  const secret = await readSetting(db, SETTING);
  return secret !== undefined && digest(secret) === digest(given);
}
