import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Database } from "../../../platform/database/database.js";
import { readSetting, writeSetting } from "../../../platform/database/settings.js";
import type { Storage } from "../../media/index.js";

/**
 * Every push carries its subscription's access token, as apps find the account by it, so a hash
 * will not do. It is encrypted under a key that is kept with the media: that is outside the
 * database, shared by all nodes, and part of a backup.
 */
export interface Sealing {
  seal(tokenId: Id, token: string): Promise<string>;
  /** Throws if the key is not to be had, or the value is not this token's. */
  open(tokenId: Id, sealed: string): Promise<string>;
}

/** Between the key's name and the rest. No token has one. */
export const SEPARATOR = ".";
/** No path under /media/ leads to it. */
const KEYS_FOLDER = "keys";
const CURRENT_KEY = "push_sealing_key_name";
const CIPHER = "aes-256-gcm";
const [KEY_BYTES, NONCE_BYTES, TAG_BYTES] = [32, 12, 16];

export function createSealing(db: Database, storage: Storage): Sealing {
  const keys = new Map<string, Buffer>();
  const fileOf = (name: string): string => `${KEYS_FOLDER}/${name}.key`;

  async function load(name: string): Promise<Buffer | undefined> {
    const stream = await storage.read(fileOf(name));
    const key = stream && (await buffer(stream));
    if (key?.length !== KEY_BYTES) return undefined;
    keys.set(name, key);
    return key;
  }

  /** Nodes that race each make a key. Both stay, and a sealed value names its own. */
  async function currentKey(): Promise<{ name: string; key: Buffer }> {
    const known = await readSetting(db, CURRENT_KEY);
    // Not from memory: nothing more is to be sealed under a key whose file has been lost.
    const kept = known && (await load(known));
    if (known && kept) return { name: known, key: kept };
    const [name, key] = [randomBytes(16).toString("hex"), randomBytes(KEY_BYTES)];
    await storage.put(fileOf(name), key);
    await db.transaction((tx) => writeSetting(tx, CURRENT_KEY, name));
    return { name, key };
  }

  return {
    async seal(tokenId, token) {
      const { name, key } = await currentKey();
      const nonce = randomBytes(NONCE_BYTES);
      const cipher = createCipheriv(CIPHER, key, nonce).setAAD(Buffer.from(tokenId));
      const text = Buffer.concat([cipher.update(token), cipher.final()]);
      const sealed = Buffer.concat([nonce, text, cipher.getAuthTag()]);
      return name + SEPARATOR + sealed.toString("base64url");
    },

    async open(tokenId, sealed) {
      const [name = "", rest] = sealed.split(SEPARATOR);
      // Stored in clear, and not yet converted.
      if (rest === undefined) return sealed;
      const key = keys.get(name) ?? (await load(name));
      if (!key) {
        const message = `${fileOf(name)} is missing from the media storage, or is damaged`;
        throw new KithError(500, "sealing_key_missing", message);
      }
      const bytes = Buffer.from(rest, "base64url");
      const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES));
      decipher.setAAD(Buffer.from(tokenId)).setAuthTag(bytes.subarray(-TAG_BYTES));
      const text = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
      return Buffer.concat([text, decipher.final()]).toString();
    },
  };
}
