import { generateKeyPairSync } from "node:crypto";
import type { Database, Transaction } from "../../../platform/database/database.js";
import { rememberSetting, writeSetting } from "../../../platform/database/settings.js";

/** The key pair by which push services know this server (RFC 8292), in base64url. */
export interface VapidKeys {
  publicKey: string;
  privateKey: string;
}

const SETTING = "vapid_keys";
const UNCOMPRESSED_POINT = Buffer.of(4);

/** Made on first use and kept in the database: a new pair would end every subscription. */
export function createVapidKeys(db: Database): () => Promise<VapidKeys> {
  let keys: VapidKeys | undefined;
  return async () => {
    keys ??= JSON.parse(await rememberSetting(db, SETTING, generate)) as VapidKeys;
    return keys;
  };
}

/** For a server that push services know already. */
export function storeVapidKeys(tx: Transaction, keys: VapidKeys): Promise<void> {
  return writeSetting(tx, SETTING, JSON.stringify(keys));
}

function generate(): string {
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const { x = "", y = "", d } = privateKey.export({ format: "jwk" });
  const point = [UNCOMPRESSED_POINT, Buffer.from(x, "base64url"), Buffer.from(y, "base64url")];
  return JSON.stringify({ publicKey: Buffer.concat(point).toString("base64url"), privateKey: d });
}
