import { hash, randomBytes, timingSafeEqual } from "node:crypto";

const SECRET_BYTES = 32;

export function newSecret(): string {
  // Hexadecimal, because a secret that starts with "-" looks like an option on a command line.
  return randomBytes(SECRET_BYTES).toString("hex");
}

/** What is stored in place of a secret. It can be fast because the secret is long and random. */
export function digest(secret: string): string {
  return hash("sha256", secret, "base64url");
}

/** Compares in constant time. */
export function sameSecret(one: string, other: string): boolean {
  return timingSafeEqual(Buffer.from(digest(one)), Buffer.from(digest(other)));
}
