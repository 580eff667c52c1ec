// Active Record encryption, under which Mastodon keeps two-factor secrets and, from 4.7, private keys.
import { createDecipheriv, pbkdf2Sync } from "node:crypto";
import { inflateSync } from "node:zlib";
import { KithError } from "../../../base/errors.js";

const SECRET = "ACTIVE_RECORD_ENCRYPTION_PRIMARY_KEY";
const SALT = "ACTIVE_RECORD_ENCRYPTION_KEY_DERIVATION_SALT";
const ROUNDS = 2 ** 16;
/** Rails has derived its key with each. */
const DIGESTS = ["sha256", "sha1"];

/** The payload, and in its headers the nonce, the tag, and whether it is compressed. */
type Message = { p: string; h: { iv: string; at: string; c?: boolean } };

export function createDecryption(
  need: (name: string) => string,
  file: string,
): (stored: string) => string {
  let keys: Buffer[] | undefined;
  return (stored) => {
    if (!stored.startsWith("{")) return stored;
    keys ??= DIGESTS.map((digest) => pbkdf2Sync(need(SECRET), need(SALT), ROUNDS, 32, digest));
    for (const key of keys) {
      const text = open(JSON.parse(stored), key);
      if (text !== undefined) return text;
    }
    const message = `${SECRET} and ${SALT} in ${file} do not open the secrets in Mastodon's database. They must be those that it ran with.`;
    throw new KithError(422, "wrong_encryption_key", message);
  };
}

function open({ p, h }: Message, key: Buffer): string | undefined {
  const decipher = createDecipheriv("aes-256-gcm", key, Buffer.from(h.iv, "base64"));
  decipher.setAuthTag(Buffer.from(h.at, "base64"));
  try {
    const bytes = Buffer.concat([decipher.update(p, "base64"), decipher.final()]);
    return (h.c ? inflateSync(bytes) : bytes).toString();
  } catch {
    return undefined;
  }
}
