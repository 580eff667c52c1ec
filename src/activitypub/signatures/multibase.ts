import { base58 } from "@scure/base";

/** Long enough for a 4096-bit RSA key. Decoding takes quadratic time. */
const BASE58_BTC = /^z[1-9A-HJ-NP-Za-km-z]{1,1000}$/;

/** Multibase's base58-btc, in which Multikeys and proofs are written. */
export function toMultibase(bytes: Buffer): string {
  return `z${base58.encode(bytes)}`;
}

export function fromMultibase(text: string): Buffer | undefined {
  return BASE58_BTC.test(text) ? Buffer.from(base58.decode(text.slice(1))) : undefined;
}
