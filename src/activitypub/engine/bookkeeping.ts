import { hash } from "node:crypto";
import type { StoreReader, StoreWriter } from "./store.js";

// The engine's private collections. Their names are no URLs, so they can never be served.

/** Ids that an actor has deleted or undone, kept so that a late or repeated arrival stays undone. */
export function withdrawnBy(actor: string): string {
  return `withdrawn ${actor}`;
}

export function blockedBy(actor: string): string {
  return `blocked ${actor}`;
}

export function localFollowersOf(actor: string): string {
  return `local-followers ${actor}`;
}

/** An actor's Like, Announce or Follow of one object. Only one is in force at a time. */
export interface Stance {
  type: string;
  actor: string;
  object: string;
}

export function stanceName({ type, actor, object }: Stance): string {
  return `stance ${type} ${actor} ${object}`;
}

/** The id of the activity that is in force. */
export async function currentStance(
  store: StoreReader,
  stance: Stance,
): Promise<string | undefined> {
  return (await store.items(stanceName(stance), { limit: 1 })).items[0];
}

/** Puts an activity in force, or none, and returns the one that was. */
export async function replaceStance(
  store: StoreWriter,
  stance: Stance,
  activityId: string | undefined,
): Promise<string | undefined> {
  const previous = await currentStance(store, stance);
  if (previous !== undefined) await store.remove(stanceName(stance), previous);
  if (activityId !== undefined) await store.add(stanceName(stance), activityId);
  return previous;
}

/** Holds the id of what an actor has posted under an idempotency key. */
export function keyedBy(actor: string, key: string): string {
  return `key ${actor} ${hash("sha256", key, "base64url")}`;
}

export async function idUnder(
  store: StoreReader,
  actor: string,
  key: string,
): Promise<string | undefined> {
  return (await store.items(keyedBy(actor, key), { limit: 1 })).items[0];
}
