// A document can be a megabyte, and another can name a thousand. So they are read a few at a time.

import { shapeOfJson } from "../../base/text/json-shape.js";
import { isActor } from "../vocabulary/vocabulary.js";
import type { Document, StoreReader } from "./store.js";

export const LOADED_AT_ONCE = 3;
/** Once this many characters have been read for one purpose, no more are. */
export const MAX_LOADED = 1_000_000;
const VALUE_LENGTH = 20;

/** Goes through stored documents until they have been too large together. `rest` were not looked for. */
export async function getBounded(
  store: StoreReader,
  ids: string[],
  isFree: (document: Document) => boolean = () => false,
): Promise<{ documents: Document[]; rest: string[] }> {
  const documents: Document[] = [];
  let at = 0;
  for (let length = 0; at < ids.length && length < MAX_LOADED; at += LOADED_AT_ONCE) {
    for (const document of await store.get(ids.slice(at, at + LOADED_AT_ONCE))) {
      documents.push(document);
      if (!isFree(document)) length += lengthOf(document);
    }
  }
  return { documents, rest: ids.slice(at) };
}

/** The actors among some ids, which may be those of anything. */
export async function getActors(store: StoreReader, ids: string[]): Promise<Document[]> {
  return (await getBounded(store, ids, isActor)).documents.filter(isActor);
}

/** In characters, with each value counting for many, as it takes far longer to handle. */
export function lengthOf(document: Document): number {
  const text = JSON.stringify(document);
  return text.length + VALUE_LENGTH * shapeOfJson(text).values;
}
