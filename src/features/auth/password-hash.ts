import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { invalid } from "../../base/errors.js";
import { normalizeExactly } from "../../base/text/unicode.js";

export const MIN_PASSWORD_LENGTH = 8;
const MAX_PASSWORD_LENGTH = 1000;

interface Cost {
  N: number;
  r: number;
  p: number;
}

/** 32 MiB a hash. The cost is stored with each, so it can be raised later. */
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };
const SALT_BYTES = 16;
const KEY_BYTES = 32;

/** Refuses one that is too short or too long, and returns what is hashed. */
export function vetPassword(password: string): string {
  const { length } = [...password];
  if (length < MIN_PASSWORD_LENGTH) {
    throw invalid(`The password must have at least ${MIN_PASSWORD_LENGTH} characters`);
  }
  // Keyboards differ in how they compose accented letters.
  const normal = normalizeExactly(password);
  if (normal === undefined || length > MAX_PASSWORD_LENGTH) {
    throw invalid(`The password must have at most ${MAX_PASSWORD_LENGTH} characters`);
  }
  return normal;
}

export async function hashPassword(password: string): Promise<string> {
  const normal = vetPassword(password);
  const salt = randomBytes(SALT_BYTES).toString("base64url");
  const key = await derive(normal, salt, COST);
  return ["scrypt", COST.N, COST.r, COST.p, salt, key.toString("base64url")].join("$");
}

/** Takes as long without a hash as with one, so that timing does not tell the two apart. */
export async function matchesHash(password: string, hash: string | undefined): Promise<boolean> {
  const normal = normalizeExactly(password);
  if (normal === undefined) return false;
  const [, N, r, p, salt, key] = hash?.split("$") ?? [];
  if (!salt || !key) {
    await derive(normal, "", COST);
    return false;
  }
  const derived = await derive(normal, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(key, "base64url"));
}

function derive(password: string, salt: string, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  return new Promise((resolve, reject) => {
    scrypt(password, salt, KEY_BYTES, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
