import { type KeyObject } from "node:crypto";
import type { JsonObject } from "../../base/json.js";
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
declare const FRAGMENTS: {
    rsa: string;
    ed25519: string;
};
export declare function generateKeyPair(): Promise<KeyPair>;
export declare function signingKeyOf(actorId: string, pair: KeyPair, kind: keyof typeof FRAGMENTS): SigningKey;
/** The properties that publish an actor's keys in its document. */
export declare function publicKeysOf(actorId: string, pair: KeyPair): {
    publicKey: JsonObject;
    assertionMethod: JsonObject[];
};
/** Reads a peer's PEM or Multikey; undefined unless it is Ed25519, or RSA of a sane size. */
export declare function parsePublicKey(text: string): KeyObject | undefined;
export {};
