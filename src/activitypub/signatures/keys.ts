import crypto, { createPrivateKey, createPublicKey, type KeyObject } from "node:crypto";
import { promisify } from "node:util";
import { LRUCache } from "lru-cache";
import type { JsonObject } from "../../base/json.js";
import { fromMultibase, toMultibase } from "./multibase.js";

/** An actor's private keys, as PKCS#8 PEM. */
export interface KeyPair {
  rsa: string;
  ed25519: string;
  /** Ends the RSA key's id, in place of `#main-key`. */
  rsaFragment?: string | null;
}

export interface SigningKey {
  id: string;
  privateKey: KeyObject;
}

const FRAGMENTS = { rsa: "#main-key", ed25519: "#ed25519-key" };
const MULTICODEC = { rsa: Buffer.of(0x85, 0x24), ed25519: Buffer.of(0xed, 0x01) };
const RSA_BITS = { ours: 2048, fewest: 1024, most: 8192 };
const LARGEST_RSA_EXPONENT = 2n ** 32n + 1n;

const generate = promisify(crypto.generateKeyPair);

// Parsing a key costs more than signing with it.
const privateKeys = new LRUCache<string, KeyObject>({
  max: 1000,
  memoMethod: (pem) => createPrivateKey(pem),
});

export async function generateKeyPair(): Promise<KeyPair> {
  const [rsa, ed25519] = await Promise.all([
    generate("rsa", { modulusLength: RSA_BITS.ours }),
    generate("ed25519"),
  ]);
  const pemOf = (key: KeyObject): string => key.export({ type: "pkcs8", format: "pem" }).toString();
  return { rsa: pemOf(rsa.privateKey), ed25519: pemOf(ed25519.privateKey) };
}

export function signingKeyOf(
  actorId: string,
  pair: KeyPair,
  kind: keyof typeof FRAGMENTS,
): SigningKey {
  const fragment = (kind === "rsa" && pair.rsaFragment) || FRAGMENTS[kind];
  return { id: actorId + fragment, privateKey: privateKeys.memo(pair[kind]) };
}

/** The properties that publish an actor's keys in its document. */
export function publicKeysOf(
  actorId: string,
  pair: KeyPair,
): { publicKey: JsonObject; assertionMethod: JsonObject[] } {
  const rsa = signingKeyOf(actorId, pair, "rsa");
  const ed25519 = signingKeyOf(actorId, pair, "ed25519");
  const pem = createPublicKey(rsa.privateKey).export({ type: "spki", format: "pem" });
  const { x = "" } = createPublicKey(ed25519.privateKey).export({ format: "jwk" });
  const multikey = Buffer.concat([MULTICODEC.ed25519, Buffer.from(x, "base64url")]);
  return {
    publicKey: { id: rsa.id, owner: actorId, publicKeyPem: pem.toString() },
    assertionMethod: [
      {
        id: ed25519.id,
        type: "Multikey",
        controller: actorId,
        publicKeyMultibase: toMultibase(multikey),
      },
    ],
  };
}

/** Reads a peer's PEM or Multikey; undefined unless it is Ed25519, or RSA of a sane size. */
export function parsePublicKey(text: string): KeyObject | undefined {
  try {
    const key = text.startsWith("z") ? parseMultikey(text) : parsePem(text);
    return key && isUsable(key) ? key : undefined;
  } catch {
    return undefined;
  }
}

/** Some servers write spaces for the line breaks, which OpenSSL refuses. */
function parsePem(text: string): KeyObject | undefined {
  const [, rsa, base64] = /-----BEGIN (RSA )?PUBLIC KEY-----([^-]+)-----END/.exec(text) ?? [];
  if (base64 === undefined) return undefined;
  const key = Buffer.from(base64, "base64");
  return createPublicKey({ key, format: "der", type: rsa ? "pkcs1" : "spki" });
}

function parseMultikey(text: string): KeyObject | undefined {
  const bytes = fromMultibase(text);
  if (!bytes) return undefined;
  const [codec, key] = [bytes.subarray(0, 2), bytes.subarray(2)];
  if (codec.equals(MULTICODEC.rsa)) return createPublicKey({ key, format: "der", type: "pkcs1" });
  if (!codec.equals(MULTICODEC.ed25519)) return undefined;
  const jwk = { kty: "OKP", crv: "Ed25519", x: key.toString("base64url") };
  return createPublicKey({ key: jwk, format: "jwk" });
}

/** Signatures are checked on the main thread, so a key must not be able to make that slow. */
function isUsable(key: KeyObject): boolean {
  if (key.asymmetricKeyType !== "rsa") return key.asymmetricKeyType === "ed25519";
  const { modulusLength: bits = 0, publicExponent = 0n } = key.asymmetricKeyDetails ?? {};
  return bits >= RSA_BITS.fewest && bits <= RSA_BITS.most && publicExponent <= LARGEST_RSA_EXPONENT;
}
