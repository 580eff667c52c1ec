import { createHash } from "node:crypto";
import { parseDictionary } from "structured-headers";
import { KithError } from "../../base/errors.js";
import { badSignature, type ReceivedRequest } from "./message.js";

const HASHES = new Map([
  ["sha-256", "sha256"],
  ["sha-512", "sha512"],
]);

export function digestOf(body: Uint8Array): string {
  return createHash("sha256").update(body).digest("base64");
}

/** Checks the body against the `Digest` header of RFC 3230. */
export function checkDigest(request: ReceivedRequest): void {
  const claims = new Map<string, Buffer>();
  for (const entry of (request.headers.get("digest") ?? "").split(",")) {
    const [name = "", value = ""] = entry.split("=", 2);
    claims.set(name.trim().toLowerCase(), Buffer.from(value, "base64"));
  }
  checkClaims(request, claims);
}

/** Checks the body against the `Content-Digest` header of RFC 9530. */
export function checkContentDigest(request: ReceivedRequest): void {
  const claims = new Map<string, Buffer>();
  try {
    for (const [name, [value]] of parseDictionary(request.headers.get("content-digest") ?? "")) {
      if (value instanceof ArrayBuffer) claims.set(name, Buffer.from(value));
    }
  } catch (cause) {
    throw new KithError(400, "malformed_digest", "The Content-Digest is malformed", { cause });
  }
  checkClaims(request, claims);
}

function checkClaims(
  { body = new Uint8Array() }: ReceivedRequest,
  claims: Map<string, Buffer>,
): void {
  const matches = [...HASHES].flatMap(
    ([name, hash]) => claims.get(name)?.equals(createHash(hash).update(body).digest()) ?? [],
  );
  if (matches.length === 0) throw badSignature("needs a SHA-256 or SHA-512 digest of the body");
  if (matches.includes(false)) throw badSignature("covers a digest that does not match the body");
}
