// The properties of Activity Streams and of the extensions that the network shares, with the kind
// of value that each takes. Both the types and the checks are made from these tables.

/** Of objects and links alike. */
export const COMMON = {
  "@context": "json",
  id: "text",
  name: "text",
  mediaType: "text",
  nameMap: "map",
  width: "number",
  height: "number",
  attributedTo: "refs",
  preview: "refs",
} as const;

export const OBJECT = {
  content: "text",
  summary: "text",
  duration: "text",
  blurhash: "text",
  contentMap: "map",
  summaryMap: "map",
  published: "time",
  updated: "time",
  startTime: "time",
  endTime: "time",
  sensitive: "boolean",
  to: "refs",
  bto: "refs",
  cc: "refs",
  bcc: "refs",
  audience: "refs",
  attachment: "refs",
  context: "refs",
  generator: "refs",
  icon: "refs",
  image: "refs",
  inReplyTo: "refs",
  location: "refs",
  tag: "refs",
  url: "refs",
  replies: "refs",
  likes: "refs",
  shares: "refs",
  quote: "refs",
  source: "json",
  focalPoint: "json",
  interactionPolicy: "json",
  proof: "json",
} as const;

export const LINK = {
  href: "text",
  hreflang: "text",
  rel: "refs",
} as const;

export const ACTIVITY = {
  actor: "refs",
  object: "refs",
  target: "refs",
  result: "refs",
  origin: "refs",
  instrument: "refs",
} as const;

export const ACTOR = {
  preferredUsername: "text",
  manuallyApprovesFollowers: "boolean",
  discoverable: "boolean",
  indexable: "boolean",
  suspended: "boolean",
  inbox: "refs",
  outbox: "refs",
  followers: "refs",
  following: "refs",
  liked: "refs",
  featured: "refs",
  streams: "refs",
  alsoKnownAs: "refs",
  movedTo: "refs",
  endpoints: "json",
  publicKey: "json",
  assertionMethod: "json",
} as const;

export const COLLECTION = {
  totalItems: "number",
  items: "refs",
  orderedItems: "refs",
  first: "refs",
  last: "refs",
  current: "refs",
} as const;

export const PAGE = {
  startIndex: "number",
  partOf: "refs",
  next: "refs",
  prev: "refs",
} as const;

export const QUESTION = {
  votersCount: "number",
  oneOf: "refs",
  anyOf: "refs",
  closed: "json",
} as const;

export const PLACE = {
  units: "text",
  latitude: "number",
  longitude: "number",
  altitude: "number",
  accuracy: "number",
  radius: "number",
} as const;

export const RELATIONSHIP = {
  subject: "refs",
  object: "refs",
  relationship: "refs",
} as const;

export const PROFILE = {
  describes: "refs",
} as const;

export const TOMBSTONE = {
  deleted: "time",
  formerType: "refs",
} as const;

export const PROPERTY_VALUE = {
  value: "text",
} as const;

export type Kind = "text" | "time" | "map" | "number" | "boolean" | "refs" | "json";

export const KINDS: ReadonlyMap<string, Kind> = new Map(
  [
    COMMON,
    OBJECT,
    LINK,
    ACTIVITY,
    ACTOR,
    COLLECTION,
    PAGE,
    QUESTION,
    PLACE,
    RELATIONSHIP,
    PROFILE,
    TOMBSTONE,
    PROPERTY_VALUE,
  ].flatMap((group) => Object.entries<Kind>(group)),
);
