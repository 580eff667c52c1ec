import { isJsonObject, type Json } from "../../base/json.js";
import { ACTIVITY_TYPES, ACTOR_TYPES, COLLECTION_TYPES, KNOWN_TYPES, POST_TYPES } from "./terms.js";

export const ACTIVITY_STREAMS = "https://www.w3.org/ns/activitystreams";
export const PUBLIC = "https://www.w3.org/ns/activitystreams#Public";
export const ACTIVITY_JSON = "application/activity+json";
export const LD_JSON = 'application/ld+json; profile="https://www.w3.org/ns/activitystreams"';

export function isPublic(id: Json | undefined): boolean {
  return id === PUBLIC || id === "as:Public" || id === "Public";
}

/** Plain JSON-LD does not count: a server may let its users upload that. */
export function isActivityMediaType(contentType: Json | undefined): boolean {
  if (typeof contentType !== "string") return false;
  const { type, parameters } = parseMediaType(contentType);
  const profiles = parameters.get("profile")?.split(" ") ?? [];
  return (
    type === ACTIVITY_JSON ||
    (type === "application/ld+json" && profiles.includes(ACTIVITY_STREAMS))
  );
}

/** Whether an Accept header asks for an activity type by name, and likes HTML no better. */
export function acceptsActivity(acceptHeader: string | null | undefined): boolean {
  let activity = 0;
  let html = 0;
  for (const { type, parameters } of (acceptHeader ?? "").split(",").map(parseMediaType)) {
    const quality = Number(parameters.get("q") ?? 1) || 0;
    if (type === ACTIVITY_JSON || type === "application/ld+json") {
      activity = Math.max(activity, quality);
    } else if (type === "text/html") {
      html = Math.max(html, quality);
    }
  }
  return activity > 0 && activity >= html;
}

function parseMediaType(text: string): { type: string; parameters: Map<string, string> } {
  const [type = "", ...pairs] = text.split(";");
  const parameters = new Map<string, string>();
  for (const pair of pairs) {
    const [name = "", value = ""] = pair.split("=");
    parameters.set(name.trim().toLowerCase(), value.trim().replaceAll('"', ""));
  }
  return { type: type.trim().toLowerCase(), parameters };
}

const MAX_TYPES = 20;
/** What a more specific type refines, the broadest last. */
const BROAD_TYPES = ["Document", "Link", "IntransitiveActivity", "Activity", "Object"];

/**
 * What a document is, decided here alone: the first specific type that Kith knows, and then those
 * that it does not know. Of `["Listen", "Create"]`, no check can see the second.
 */
export function typesOf(document: Json | undefined): string[] {
  const type = isJsonObject(document) ? document.type : undefined;
  if (!Array.isArray(type)) return typeof type === "string" ? [type] : [];
  const names = type.slice(0, MAX_TYPES).filter((name) => typeof name === "string");
  const decided =
    names.find((name) => KNOWN_TYPES.has(name) && !BROAD_TYPES.includes(name)) ??
    BROAD_TYPES.find((name) => names.includes(name));
  const extensions = names.filter((name) => !KNOWN_TYPES.has(name));
  return decided ? [decided, ...extensions] : extensions;
}

export function isActor(document: Json | undefined): boolean {
  return isOneOf(document, ACTOR_TYPES);
}

export function isCollection(document: Json | undefined): boolean {
  return isOneOf(document, COLLECTION_TYPES);
}

export function isPost(document: Json | undefined): boolean {
  return isOneOf(document, POST_TYPES);
}

/** An extension's type counts when it has an `actor`, unless it reads as a post. */
export function isActivity(document: Json | undefined): boolean {
  if (isOneOf(document, ACTIVITY_TYPES)) return true;
  if (!isJsonObject(document) || !document.actor) return false;
  const types = typesOf(document);
  if (types.includes("EmojiReact")) return true;
  const readsAsPost = Boolean(document.attributedTo) && !document.object;
  return types.length > 0 && !types.some((type) => KNOWN_TYPES.has(type)) && !readsAsPost;
}

function isOneOf(document: Json | undefined, types: string[]): boolean {
  return typesOf(document).some((type) => types.includes(type));
}

/** The activities that change a relationship. */
export const RELATIONSHIP_TYPES: readonly string[] = [
  "Follow",
  "Accept",
  "Reject",
  "Undo",
  "Block",
  "Move",
];
