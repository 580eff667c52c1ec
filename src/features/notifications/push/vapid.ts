import { generateKeyPairSync } from "node:crypto";
import type { Database } from "../../../platform/database/database.js";
import { rememberSetting } from "../../../platform/database/settings.js";

/** The key pair by which push services know this server (RFC 8292), in base64url. */
export interface VapidKeys {
  publicKey: string;
  privateKey: string;
}

const UNCOMPRESSED_POINT = Buffer.of(4);

/** Made on first use and kept in the database: a new pair would end every subscription. */
export function createVapidKeys(db: Database): () => Promise<VapidKeys> {
  let keys: VapidKeys | undefined;
  return async () => {
    keys ??= JSON.parse(await rememberSetting(db, "vapid_keys", generate)) as VapidKeys;
    return keys;
  };
}

function generate(): string {
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const { x = "", y = "", d } = privateKey.export({ format: "jwk" });
  const point = [UNCOMPRESSED_POINT, Buffer.from(x, "base64url"), Buffer.from(y, "base64url")];
  return JSON.stringify({ publicKey: Buffer.concat(point).toString("base64url"), privateKey: d });
}
