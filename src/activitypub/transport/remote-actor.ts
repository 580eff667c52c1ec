import type { KeyObject } from "node:crypto";
import type { JsonObject } from "../../base/json.js";
import { parsePublicKey } from "../signatures/keys.js";
import { readActor } from "../vocabulary/actor.js";
import { entriesOf, httpIdOf, objectsOf } from "../vocabulary/fields.js";
import { normalize } from "../vocabulary/normalize.js";
import { hasType, sameOrigin, textOf } from "../vocabulary/values.js";
import { unusable } from "./documents.js";
import { RemoteError } from "./errors.js";

export type Fetch = (url: string) => Promise<JsonObject>;

export interface RemoteActor {
  id: string;
  document: JsonObject;
  fetchedAt: number;
  keys: Map<string, ListedKey>;
}

interface ListedKey {
  /** PEM or multibase. Absent when the actor only refers to a document of the key's own. */
  text?: string;
  /** Null when it is of no use. */
  parsed?: KeyObject | null;
}

const MAX_REFERRED_KEYS = 10;

export function remoteActorOf(document: JsonObject, fetchedAt: number): RemoteActor {
  const { id, publicKeys, multikeys } = readActor(document);
  const { publicKey, assertionMethod } = normalize(document);
  const keys = new Map<string, ListedKey>();
  // Otherwise anyone could claim the id of another's key, and so take its place in the cache.
  const list = (keyId: string, owner = id, text?: string): void => {
    if (owner === id && sameOrigin(keyId, id) && !keys.has(keyId)) keys.set(keyId, { text });
  };
  for (const key of publicKeys) list(key.id, key.owner, key.pem);
  for (const key of multikeys) list(key.id, key.controller, key.multibase);
  const entries = [...entriesOf(publicKey), ...entriesOf(assertionMethod)];
  const references = entries.filter((entry) => typeof entry === "string");
  for (const keyId of references.slice(0, MAX_REFERRED_KEYS)) if (httpIdOf(keyId)) list(keyId);
  return { id, document, fetchedAt, keys };
}

/** The actor that a URL stands for, be it its id, an alias or a key's, as served at its own id. */
export async function fetchActor(fetch: Fetch, url: string): Promise<JsonObject> {
  let document = await fetch(url);
  const id = ownerOf(normalize(document), url) ?? url;
  if (id !== url) document = await fetch(id);
  const normal = normalize(document);
  if (hasType(normal, "Tombstone")) {
    throw new RemoteError(410, "remote_gone", `${new URL(id).host} has deleted the account`);
  }
  if (normal.id !== id) throw unusable(id, "foreign_document", "an actor under another's id");
  return document;
}

/** The key, if the actor lists it and it is usable. */
export async function keyOf(
  fetch: Fetch,
  actor: RemoteActor,
  keyId: string,
): Promise<KeyObject | undefined> {
  // Some servers sign with the actor's id for that of its first key.
  const [firstId = keyId] = actor.keys.keys();
  const id = keyId === actor.id && !actor.keys.has(keyId) ? firstId : keyId;
  const listed = actor.keys.get(id);
  if (!listed) return undefined;
  if (listed.parsed === undefined) {
    const text = listed.text ?? keyTextOf(findKey(normalize(await fetch(id)), id));
    listed.parsed = parsePublicKey(text ?? "") ?? null;
  }
  return listed.parsed ?? undefined;
}

function ownerOf(document: JsonObject, url: string): string | undefined {
  const key = findKey(document, url);
  return httpIdOf(key?.owner ?? key?.controller) ?? httpIdOf(document.id);
}

/** A key's URL serves either the key, or a stub of its owner with the key inside. */
function findKey(document: JsonObject, keyId: string): JsonObject | undefined {
  if (keyTextOf(document)) return document;
  const keys = [...objectsOf(document.publicKey), ...objectsOf(document.assertionMethod)];
  return keys.find((key) => key.id === keyId);
}

function keyTextOf(key: JsonObject | undefined): string | undefined {
  return textOf(key?.publicKeyPem ?? key?.publicKeyMultibase);
}
