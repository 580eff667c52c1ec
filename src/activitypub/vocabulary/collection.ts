import type { Json, JsonObject } from "../../base/json.js";
import { countOf, idOf, listOf, objectOf } from "./values.js";

export interface Collection {
  /** Ids or embedded objects. A page may be empty and still have a next one. */
  items: Json[];
  /** A page's URL, or the page itself. */
  first?: Json;
  next?: Json;
  totalItems?: number;
}

/** Reads a collection, or one of its pages. */
export function readCollection(document: JsonObject): Collection {
  const ordered = listOf(document.orderedItems);
  return {
    items: ordered.length > 0 ? ordered : listOf(document.items),
    first: pageOf(document.first),
    next: pageOf(document.next),
    totalItems: countOf(document.totalItems),
  };
}

/** An object with nothing to read in it only refers to a page. */
function pageOf(value: Json | undefined): Json | undefined {
  const page = objectOf(value);
  return page && (page.orderedItems ?? page.items ?? page.next) ? page : (idOf(value) ?? page);
}
