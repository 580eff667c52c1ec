import type { Json, JsonObject } from "../../base/json.js";
import { listOf } from "../vocabulary/values.js";
import { ACTIVITY_STREAMS } from "../vocabulary/vocabulary.js";
import { outgoing } from "./outgoing.js";

const reference = (term: string): JsonObject => ({ "@id": term, "@type": "@id" });

/** The extensions that the network shares, for peers that read documents as JSON-LD. */
const TERMS: JsonObject = {
  toot: "http://joinmastodon.org/ns#",
  schema: "http://schema.org#",
  Hashtag: "as:Hashtag",
  sensitive: "as:sensitive",
  manuallyApprovesFollowers: "as:manuallyApprovesFollowers",
  movedTo: reference("as:movedTo"),
  alsoKnownAs: reference("as:alsoKnownAs"),
  featured: reference("toot:featured"),
  discoverable: "toot:discoverable",
  indexable: "toot:indexable",
  suspended: "toot:suspended",
  votersCount: "toot:votersCount",
  blurhash: "toot:blurhash",
  focalPoint: { "@id": "toot:focalPoint", "@container": "@list" },
  PropertyValue: "schema:PropertyValue",
  value: "schema:value",
};

const QUOTES = "https://w3id.org/fep/044f#";
const GOTOSOCIAL = "https://gotosocial.org/ns#";
const references = (namespace: string, names: string): JsonObject =>
  Object.fromEntries(names.split(" ").map((name) => [name, reference(namespace + name)]));

/** Each set is declared only where one of these words is, as a signature takes longer for every term. */
const RARER_TERMS: [RegExp, JsonObject][] = [
  [/"Emoji/, { Emoji: "toot:Emoji", EmojiReact: "http://litepub.social/ns#EmojiReact" }],
  [/"webfinger"/, { webfinger: "https://purl.archive.org/socialweb/webfinger#webfinger" }],
  [
    /"attributionDomains"/,
    { attributionDomains: { "@id": "toot:attributionDomains", "@container": "@set" } },
  ],
  [
    /"interactionPolicy"/,
    references(GOTOSOCIAL, "interactionPolicy canQuote automaticApproval manualApproval"),
  ],
  [
    /"can(?:Reply|Like|Announce)"|"approvedBy"|Approval"[,}]/,
    {
      ...references(GOTOSOCIAL, "canReply canLike canAnnounce always approvalRequired approvedBy"),
      ReplyApproval: `${GOTOSOCIAL}ReplyApproval`,
    },
  ],
  [
    /"quote|"Quote/,
    {
      QuoteRequest: `${QUOTES}QuoteRequest`,
      QuoteAuthorization: `${QUOTES}QuoteAuthorization`,
      ...references(QUOTES, "quote quoteAuthorization"),
      ...references(GOTOSOCIAL, "interactingObject interactionTarget"),
      quoteUri: "http://fedibird.com/ns#quoteUri",
      _misskey_quote: "https://misskey-hub.net/ns#_misskey_quote",
    },
  ],
];

const DOCUMENT_CONTEXT: Json[] = [
  ACTIVITY_STREAMS,
  "https://w3id.org/security/v1",
  "https://w3id.org/security/data-integrity/v1",
  TERMS,
];

const ACTOR_CONTEXT: Json[] = [
  ...DOCUMENT_CONTEXT.slice(0, -1),
  "https://www.w3.org/ns/did/v1",
  "https://w3id.org/security/multikey/v1",
  TERMS,
];

/** A document as it is served or sent, with the usual context followed by whatever its own adds. */
export function withContext(document: JsonObject, hasKeys: boolean): JsonObject {
  const { "@context": own, ...properties } = outgoing(document);
  const usual = hasKeys ? ACTOR_CONTEXT : DOCUMENT_CONTEXT;
  const text = JSON.stringify(properties);
  const rarer = RARER_TERMS.flatMap(([used, terms]) => (used.test(text) ? [terms] : []));
  const added = [
    ...rarer,
    ...listOf(own).filter(
      (entry) => !usual.includes(entry) && !rarer.includes(entry as JsonObject),
    ),
  ];
  return { "@context": added.length > 0 ? [...usual, ...added] : usual, ...properties };
}
