// What an app posts itself is held to more than a client's is, as its author is there to be told.

import { invalid, KithError, messageOf } from "../../../base/errors.js";
import type { JsonObject } from "../../../base/json.js";
import { isJsonObject } from "../../../base/json.js";
import { quoted } from "../../../base/text/excerpt.js";
import { checkTerms } from "../../typed/check.js";
import type { PostTypeName, PropertiesOf, Typed } from "../../typed/types.js";
import { ADDRESSING } from "../../vocabulary/addressing.js";
import { parseDocument } from "../../vocabulary/parse.js";
import { hasType, idOf, isHttpUrl, listOf } from "../../vocabulary/values.js";
import { isPublic } from "../../vocabulary/vocabulary.js";
import type { Document } from "../store.js";

export interface SendOptions {
  /** An idempotency key. The same one again, from the same account, gives the first result and posts nothing. */
  key?: string;
}

type Stored = JsonObject & { id: string };
type Sent = Stored & { type: string; actor: string; published: string };

/** Posts an activity, or an object to wrap in Create, and resolves to the activity once that is stored. */
export interface Send<Actor> {
  <Name extends PostTypeName>(
    actor: Actor,
    object: { type: Name } & PropertiesOf<Name>,
    options?: SendOptions,
  ): Promise<Sent & { object: Typed<Name> & { id: string } }>;
  (
    actor: Actor,
    activity: Typed<"Create" | "Update">,
    options?: SendOptions,
  ): Promise<Sent & { object: Stored }>;
  (
    actor: Actor,
    object: JsonObject & { type: PostTypeName },
    options?: SendOptions,
  ): Promise<Sent & { object: Stored }>;
  (
    actor: Actor,
    activity: JsonObject & { type: "Create" | "Update"; object: JsonObject },
    options?: SendOptions,
  ): Promise<Sent & { object: Stored }>;
  (actor: Actor, objectOrActivity: JsonObject, options?: SendOptions): Promise<Document>;
}

/** A copy, within the limits that a client has. It refuses what would be stored and have no effect. */
export function checkOwn(given: JsonObject): JsonObject {
  const document = copyOf(given);
  checkTerms(document);
  for (const each of [document, ...listOf(document.object).filter(isJsonObject)]) {
    for (const field of ADDRESSING) {
      const lost = listOf(each[field]).find(
        (entry) => !isPublic(idOf(entry)) && !isHttpUrl(idOf(entry)),
      );
      if (lost === undefined || (each !== document && !hasType(document, "Create", "Update")))
        continue;
      throw invalid(
        `${field}: ${quoted(idOf(lost) ?? JSON.stringify(lost))} is not the URL of an actor or a collection`,
      );
    }
  }
  return document;
}

export function copyOf(document: JsonObject): JsonObject {
  if (!isJsonObject(document)) throw invalid("The document must be an object");
  try {
    return parseDocument(JSON.stringify(document, onlyJson));
  } catch (cause) {
    if (cause instanceof KithError) throw cause;
    throw invalid(`The document is not JSON: ${messageOf(cause).split("\n")[0]}`);
  }
}

function onlyJson(name: string, value: unknown): unknown {
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (/^(?:Object|Array|String|Boolean|Null|Undefined)$/.test(kind) || Number.isFinite(value))
    return value;
  throw invalid(`${name}: ${kind === "Number" ? value : `a ${kind}`} cannot be sent as JSON`);
}

export function checkKey(options: SendOptions = {}): string | undefined {
  if (!isJsonObject(options)) throw invalid("options must be an object");
  const { key, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw invalid(`There is no option ${unknown}`);
  if (key === undefined || (typeof key === "string" && key !== "")) return key;
  throw invalid("key must be text");
}
