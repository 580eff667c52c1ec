// What a post says of quotes (FEP-044f), and of who may interact with it (GoToSocial's interactionPolicy).

import type { Json, JsonObject } from "../../base/json.js";
import { httpIdOf, objectsOf } from "./fields.js";
import { hasType, idOf, isHttpUrl, listOf, objectOf, sameOrigin, textOf } from "./values.js";
import { isActivityMediaType, isPublic, PUBLIC } from "./vocabulary.js";

const MAX_NAMED = 50;
const MAX_QUOTES = 20;
/** They become keys in a database. */
const MAX_URI_LENGTH = 800;

export type Interaction = "quote" | "reply" | "like" | "boost";

/** Each entry is `public`, `followers`, `following` or an actor's id. The author is never listed. */
export type Rule = { always: string[]; withApproval: string[] };
export type Policy = { [Kind in Interaction]?: Rule };

const PROPERTIES = {
  quote: "canQuote",
  reply: "canReply",
  like: "canLike",
  boost: "canAnnounce",
} as const;

export const APPROVAL_TYPES = {
  quote: "QuoteAuthorization",
  reply: "ReplyApproval",
  like: "LikeApproval",
  boost: "AnnounceApproval",
} as const;

export const QUOTE_PROPERTIES: string[] = [
  "quote",
  "quoteUrl",
  "quoteUri",
  "quoteURL",
  "_misskey_quote",
];

type Author = { uri: string; followersUrl: string | null };

/** Without the rules that only say what holds anyway: that anyone may reply, like and boost. */
export function readPolicy(post: JsonObject, author: Author): Policy | undefined {
  const stated = objectOf(post.interactionPolicy);
  if (!stated) return undefined;
  const groups = new Map([
    [author.followersUrl ?? `${author.uri}/followers`, "followers"],
    [`${author.uri}/following`, "following"],
  ]);
  const named = (value: Json | undefined): string[] => {
    const entries = listOf(value)
      .slice(0, MAX_NAMED)
      .flatMap((each) => (isPublic(idOf(each)) ? "public" : (httpIdOf(each) ?? [])));
    return [...new Set(entries)]
      .filter((each) => each !== author.uri)
      .map((each) => groups.get(each) ?? each);
  };
  const policy: Policy = {};
  for (const [kind, property] of Object.entries(PROPERTIES) as [Interaction, string][]) {
    const given = objectOf(stated[property]);
    if (!given || (kind !== "quote" && Object.keys(given).length === 0)) continue;
    const always = named(given.automaticApproval ?? given.always);
    const withApproval = named(given.manualApproval ?? given.approvalRequired);
    if (kind === "quote" || !always.includes("public") || withApproval.length > 0)
      policy[kind] = { always, withApproval };
  }
  return Object.keys(policy).length > 0 ? policy : undefined;
}

export function policyDocument(policy: Policy, author: string): JsonObject {
  const ids = (entries: string[]): string[] =>
    entries.map((each) =>
      each === "public" ? PUBLIC : isHttpUrl(each) ? each : `${author}/${each}`,
    );
  const document: JsonObject = {};
  for (const [kind, rule] of Object.entries(policy) as [Interaction, Rule | undefined][]) {
    if (!rule) continue;
    // JSON-LD cannot tell an empty list from none, so "nobody" is spelt as the author.
    const always = rule.always.length > 0 ? ids(rule.always) : [author];
    const manual = rule.withApproval.length > 0 ? ids(rule.withApproval) : undefined;
    // GoToSocial before 0.20 reads only the older names.
    const older = kind === "quote" ? {} : { always, approvalRequired: manual };
    document[PROPERTIES[kind]] = { automaticApproval: always, manualApproval: manual, ...older };
  }
  return document;
}

export interface QuoteClaim {
  /** Empty if its server says that the quoted post has been deleted. */
  uri: string;
  approval?: string;
  /** Its server does not ask for consent, as Misskey does not. */
  unasked: boolean;
}

export function readQuote(post: JsonObject): QuoteClaim | undefined {
  const [uri = "", other] = hasType(post.quote, "Tombstone") ? [""] : quotedIds(post);
  if (
    other !== undefined ||
    (!uri && !hasType(post.quote, "Tombstone")) ||
    uri.length > MAX_URI_LENGTH
  )
    return undefined;
  const approval = httpIdOf(post.quoteAuthorization);
  return {
    uri,
    approval: approval && approval.length <= MAX_URI_LENGTH ? approval : undefined,
    unasked: post.quote == null,
  };
}

/** By one of the vendors' properties, or else by object links (FEP-e232). */
export function quotedIds(post: JsonObject): string[] {
  const named = QUOTE_PROPERTIES.map((property) => httpIdOf(post[property])).find(Boolean);
  if (named) return [named];
  const linked = objectsOf(post.tag)
    .filter((tag) => hasType(tag, "Link") && isActivityMediaType(textOf(tag.mediaType)))
    .flatMap((tag) => httpIdOf(tag.href) ?? []);
  return [...new Set(linked)].slice(0, MAX_QUOTES);
}

/** The author's word that `object` may quote, answer or boost `target`. */
export interface Approval {
  kind: Interaction;
  author: string;
  object: string;
  target: string;
}

export function approvalDocument(
  id: string,
  { kind, author, object, target }: Approval,
): JsonObject & { id: string } {
  const about =
    kind === "quote"
      ? { interactingObject: object, interactionTarget: target }
      : { object, target };
  return { id, type: APPROVAL_TYPES[kind], attributedTo: author, ...about };
}

export function isApproval(document: Json | undefined): boolean {
  return hasType(document, ...Object.values(APPROVAL_TYPES));
}

/** Whether a document, fetched from its own id, is that approval. GoToSocial once served the Accept itself. */
export function approves(
  document: JsonObject,
  { kind, author, object, target }: Approval,
): boolean {
  const accept = kind !== "quote" && hasType(document, "Accept");
  const newer =
    kind === "boost" ? "AnnounceAuthorization" : kind === "reply" && "ReplyAuthorization";
  const named = idOf(document.interactionTarget ?? document.target);
  return (
    (accept || hasType(document, APPROVAL_TYPES[kind], newer || "")) &&
    sameOrigin(document.id, author) &&
    idOf(accept ? document.actor : document.attributedTo) === author &&
    idOf(document.interactingObject ?? document.object) === object &&
    (named === target || (named === undefined && kind !== "quote"))
  );
}
