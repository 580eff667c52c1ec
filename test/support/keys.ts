import { generateKeyPair, type KeyPair } from "../../src/activitypub/signatures/keys.js";

const POOL_SIZE = 4;
const pool: Promise<KeyPair>[] = [];
let next = 0;

/** A pair from a small pool, as making one is slow. Any four calls in a row give four pairs. */
export function testKeys(): Promise<KeyPair> {
  const slot = next++ % POOL_SIZE;
  pool[slot] ??= generateKeyPair();
  return pool[slot];
}
