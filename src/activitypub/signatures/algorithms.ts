import { constants, type KeyObject, sign, verify } from "node:crypto";
import { promisify } from "node:util";

const ALGORITHMS = {
  "rsa-v1_5-sha256": { keyType: "rsa", hash: "sha256", padding: constants.RSA_PKCS1_PADDING },
  "rsa-v1_5-sha512": { keyType: "rsa", hash: "sha512", padding: constants.RSA_PKCS1_PADDING },
  "rsa-pss-sha512": { keyType: "rsa", hash: "sha512", padding: constants.RSA_PKCS1_PSS_PADDING },
  ed25519: { keyType: "ed25519", hash: null, padding: undefined },
};

export type Algorithm = keyof typeof ALGORITHMS;

const signOnThreadPool = promisify(sign);

export function algorithmOf(privateKey: KeyObject): Algorithm {
  return privateKey.asymmetricKeyType === "rsa" ? "rsa-v1_5-sha256" : "ed25519";
}

export async function signBytes(data: Buffer, privateKey: KeyObject): Promise<Buffer> {
  const algorithm = algorithmOf(privateKey);
  // Ed25519 takes less time than handing it to a thread, and a transaction waits for it.
  const signer = algorithm === "ed25519" ? sign : signOnThreadPool;
  return signer(ALGORITHMS[algorithm].hash, data, privateKey);
}

/** Whether the signature holds under one of the algorithms that fit the key. */
export function verifyBytes(
  data: Buffer,
  signature: Uint8Array,
  key: KeyObject,
  algorithms: Algorithm[],
): boolean {
  return algorithms.some((name) => {
    const { keyType, hash, padding } = ALGORITHMS[name];
    return keyType === key.asymmetricKeyType && verify(hash, data, { key, padding }, signature);
  });
}
