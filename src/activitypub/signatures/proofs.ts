// Object integrity proofs (FEP-8b32), in the cryptosuite eddsa-jcs-2022.
import { createHash, type KeyObject } from "node:crypto";
import canonicalizeModule from "canonicalize";
import { isoTime } from "../../base/clock.js";
import { isJsonObject, type JsonObject } from "../../base/json.js";
import { signBytes, verifyBytes } from "./algorithms.js";
import type { SigningKey } from "./keys.js";
import type { Signature } from "./message.js";
import { fromMultibase, toMultibase } from "./multibase.js";

// The package declares a default export, but assigns the function to `module.exports`.
const canonicalize = canonicalizeModule as unknown as (value: JsonObject) => string;

const SUITE = {
  type: "DataIntegrityProof",
  cryptosuite: "eddsa-jcs-2022",
  proofPurpose: "assertionMethod",
};
const MAX_PROOFS = 4;

/** The document with a proof by this Ed25519 key, in place of any that it had. */
export async function addProof(
  document: JsonObject,
  key: SigningKey,
  now: number,
): Promise<JsonObject> {
  const options = {
    "@context": document["@context"],
    ...SUITE,
    verificationMethod: key.id,
    created: isoTime(now).replace(/\.\d+/, ""),
  };
  const data = Buffer.concat([hashOf(options), hashOfUnsecured(document)]);
  const proofValue = toMultibase(await signBytes(data, key.privateKey));
  return { ...document, proof: { ...options, proofValue } };
}

/** The proofs of a document, as received, that are in this suite and have not expired. */
export function readProofs(document: JsonObject, now: number): Signature[] {
  const { proof } = document;
  const proofs = (Array.isArray(proof) ? proof : [proof]).slice(0, MAX_PROOFS);
  let hash: Buffer | undefined;
  return proofs.filter(isJsonObject).flatMap(({ proofValue, ...options }) => {
    const keyId = options.verificationMethod;
    const signature = typeof proofValue === "string" && fromMultibase(proofValue);
    const inSuite = Object.entries(SUITE).every(([name, value]) => options[name] === value);
    const expired = typeof options.expires === "string" && Date.parse(options.expires) < now;
    if (typeof keyId !== "string" || !signature || !inSuite || expired) return [];

    // Some servers sign the options under the document's context without repeating it there.
    const readings = [options, { "@context": document["@context"], ...options }];
    const isBy = (key: KeyObject): boolean => {
      try {
        hash ??= hashOfUnsecured(document);
        const unsecured = hash;
        return readings.some((reading) =>
          verifyBytes(Buffer.concat([hashOf(reading), unsecured]), signature, key, ["ed25519"]),
        );
      } catch {
        // A number such as 1e999 has no canonical form.
        return false;
      }
    };
    return [{ keyId, isBy }];
  });
}

/** A Linked Data signature is added after the proof, so it is left out too. */
function hashOfUnsecured(document: JsonObject): Buffer {
  return hashOf({ ...document, proof: undefined, signature: undefined });
}

function hashOf(value: JsonObject): Buffer {
  return createHash("sha256").update(canonicalize(value)).digest();
}
