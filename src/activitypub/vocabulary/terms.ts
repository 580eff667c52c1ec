// The names that Kith knows, by the namespace that defines them.

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

export const ACTOR_TYPES: string[] = words("Application Group Organization Person Service");

/** Question is an activity in the vocabulary, but a post on the network. */
export const ACTIVITY_TYPES: string[] = words(`
  Accept Activity Add Announce Arrive Block Create Delete Dislike Flag Follow Ignore
  IntransitiveActivity Invite Join Leave Like Listen Move Offer Read Reject Remove TentativeAccept
  TentativeReject Travel Undo Update View`);

export const COLLECTION_TYPES: string[] = words(
  "Collection CollectionPage OrderedCollection OrderedCollectionPage",
);

const STANDARD_POST_TYPES = words("Article Audio Document Event Image Note Page Question Video");

/** With Pleroma's chats and BookWyrm's posts. */
export const POST_TYPES: string[] = [
  ...STANDARD_POST_TYPES,
  ...words("ChatMessage Comment GeneratedNote Quotation Review"),
];

const OTHER_TYPES = words("Hashtag Link Mention Object Place Profile Relationship Tombstone");

const PROPERTIES = words(`
  accuracy actor alsoKnownAs altitude anyOf attachment attributedTo audience bcc bto cc closed
  content contentMap context current deleted describes duration endTime endpoints first followers
  following formerType generator height href hreflang icon id image inReplyTo inbox instrument items
  last latitude liked likes location longitude manuallyApprovesFollowers mediaType movedTo name
  nameMap next oauthAuthorizationEndpoint oauthTokenEndpoint object oneOf orderedItems origin outbox
  partOf preferredUsername prev preview proxyUrl published quoteUrl radius rel relationship replies
  result sensitive sharedInbox shares source startIndex startTime streams subject summary summaryMap
  tag target to totalItems type units updated url width`);

/** Keyed without the scheme, since peers write both `http:` and `https:`. */
export const NAMESPACES: Record<string, string[]> = {
  "www.w3.org/ns/activitystreams#": [
    ...ACTOR_TYPES,
    ...ACTIVITY_TYPES,
    ...COLLECTION_TYPES,
    ...STANDARD_POST_TYPES,
    ...OTHER_TYPES,
    ...PROPERTIES,
  ],
  "www.w3.org/ns/ldp#": ["inbox"],
  "w3id.org/security#": words(`
    CryptographicKey Key Multikey assertionMethod controller owner publicKey publicKeyMultibase
    publicKeyPem`),
  "joinmastodon.org/ns#": words(`
    Emoji blurhash discoverable featured featuredTags focalPoint indexable memorial suspended
    votersCount`),
  "schema.org#": words("PropertyValue value inLanguage"),
  "schema.org/": words("PropertyValue value inLanguage"),
  "litepub.social/ns#": words("ChatMessage EmojiReact"),
  "misskey-hub.net/ns#": ["_misskey_quote"],
  "fedibird.com/ns#": ["quoteUri"],
  "w3id.org/fep/044f#": ["quote", "quoteAuthorization"],
  "purl.archive.org/socialweb/webfinger#": ["webfinger"],
};

const TERMS = Object.values(NAMESPACES).flat();
const isTypeName = (term: string): boolean => /^[A-Z]/.test(term);

export const KNOWN_TYPES: ReadonlySet<string> = new Set([
  ...TERMS.filter(isTypeName),
  ...POST_TYPES,
]);

export const KNOWN_PROPERTIES: ReadonlySet<string> = new Set(
  TERMS.filter((term) => !isTypeName(term)),
);
