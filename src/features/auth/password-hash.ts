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
  return hashNormal(vetPassword(password));
}

/** A password that has just matched an adopted hash, as Kith hashes it. Otherwise undefined. */
export async function rehash(password: string, hash: string): Promise<string | undefined> {
  const normal = isAdoptedHash(hash) ? normalizeExactly(password) : undefined;
  return normal && hashNormal(normal);
}

/** Mastodon's passwords and recovery codes are hashed with bcrypt, just as they were typed. */
export function isAdoptedHash(hash: string): boolean {
  return /^\$2[aby]\$\d\d\$[./\w]{53}$/.test(hash);
}

export async function matchesAdoptedHash(secret: string, hash: string): Promise<boolean> {
  return (await import("bcryptjs")).compare(secret, hash);
}

async function hashNormal(normal: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES).toString("base64url");
  const key = await derive(normal, salt, COST);
  return ["scrypt", COST.N, COST.r, COST.p, salt, key.toString("base64url")].join("$");
}

/** Takes as long without a hash as with one, so that timing does not tell the two apart. */
export async function matchesHash(password: string, hash: string | undefined): Promise<boolean> {
  const normal = normalizeExactly(password);
  if (normal === undefined) return false;
  if (hash && isAdoptedHash(hash))
    return (await Promise.all([matchesAdoptedHash(password, hash), derive(normal, "", COST)]))[0];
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
