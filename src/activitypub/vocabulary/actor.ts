import { KithError } from "../../base/errors.js";
import type { Json, JsonObject } from "../../base/json.js";
import { linkToHtml } from "../../base/text/compose.js";
import { truncate } from "../../base/text/excerpt.js";
import { tryParseHandle } from "../../base/text/handle.js";
import { sanitizeHtml } from "../../base/text/html.js";
import { richTextOf } from "./content.js";
import {
  type Emoji,
  emojisOf,
  entriesOf,
  httpIdOf,
  imageUrlOf,
  naturalTextOf,
  objectsOf,
  pageUrlOf,
  plainTextOf,
  publishedOf,
} from "./fields.js";
import { fitProfile } from "./fit.js";
import { normalize } from "./normalize.js";
import { ACTOR_TYPES } from "./terms.js";
import { booleanOf, hasType, objectOf, textOf, typesOf } from "./values.js";

/** Room for 40 of the longest emoji. */
const MAX_NAME_LENGTH = 640;
const MAX_SUMMARY_LENGTH = 20_000;
const MAX_DESCRIPTION_LENGTH = 1500;
const MAX_FIELDS = 50;
const MAX_FIELD_LENGTH = 4000;
const MAX_KEYS = 10;
const MAX_KEY_LENGTH = 8000;

export interface Actor {
  id: string;
  type: string;
  username?: string;
  /** Plain text; empty when there is none. */
  name: string;
  /** Sanitised HTML. */
  summary: string;
  url?: string;
  avatar?: string;
  header?: string;
  /** Alt texts, in plain text. */
  avatarDescription?: string;
  headerDescription?: string;
  inbox: string;
  sharedInbox?: string;
  outbox?: string;
  followers?: string;
  following?: string;
  featured?: string;
  locked: boolean;
  discoverable: boolean;
  /** Anyone may find its public posts by their text. */
  indexable: boolean;
  suspended: boolean;
  /** The name is plain text, and the value sanitised HTML. */
  fields: { name: string; value: string }[];
  emojis: Emoji[];
  alsoKnownAs: string[];
  movedTo?: string;
  published?: number;
  /** The `user@domain` that the actor claims (FEP-2c59). Only WebFinger can confirm it. */
  webfinger?: string;
  publicKeys: { id: string; owner?: string; pem: string }[];
  multikeys: { id: string; controller?: string; multibase: string }[];
}

export function readActor(source: JsonObject): Actor {
  const document = normalize(source);
  const type = typesOf(document).find((name) => ACTOR_TYPES.includes(name));
  const id = httpIdOf(document.id);
  const inbox = httpIdOf(document.inbox);
  if (!type) throw unusable(`its type must be one of ${ACTOR_TYPES.join(", ")}`);
  if (!id) throw unusable("its id must be an HTTP URL");
  if (!inbox) throw unusable("its inbox must be an HTTP URL");

  const claimed = tryParseHandle(textOf(document.webfinger) ?? "");
  const { note, ...lists } = fitProfile({
    note: richTextOf(truncate(naturalTextOf(document, "summary") ?? "", MAX_SUMMARY_LENGTH)),
    fields: objectsOf(document.attachment).slice(0, MAX_FIELDS).flatMap(readField),
    emojis: emojisOf(document),
    alsoKnownAs: entriesOf(document.alsoKnownAs).flatMap((alias) => httpIdOf(alias) ?? []),
  });
  return {
    id,
    type,
    username: (tryParseHandle(textOf(document.preferredUsername) ?? "") ?? claimed)?.username,
    name: plainTextOf(naturalTextOf(document, "name"), MAX_NAME_LENGTH) ?? "",
    summary: note,
    url: pageUrlOf(document.url),
    avatar: imageUrlOf(document.icon),
    header: imageUrlOf(document.image),
    avatarDescription: descriptionOf(document.icon),
    headerDescription: descriptionOf(document.image),
    inbox,
    sharedInbox: httpIdOf(objectOf(document.endpoints)?.sharedInbox ?? document.sharedInbox),
    outbox: httpIdOf(document.outbox),
    followers: httpIdOf(document.followers),
    following: httpIdOf(document.following),
    featured: httpIdOf(document.featured),
    locked: booleanOf(document.manuallyApprovesFollowers) ?? false,
    discoverable: booleanOf(document.discoverable) ?? false,
    indexable: booleanOf(document.indexable) ?? false,
    suspended: booleanOf(document.suspended) ?? false,
    ...lists,
    movedTo: httpIdOf(document.movedTo),
    published: publishedOf(document),
    webfinger: claimed?.domain && `${claimed.username}@${claimed.domain}`,
    publicKeys: objectsOf(document.publicKey).flatMap(readPublicKey).slice(0, MAX_KEYS),
    multikeys: objectsOf(document.assertionMethod).flatMap(readMultikey).slice(0, MAX_KEYS),
  };
}

function descriptionOf(images: Json | undefined): string | undefined {
  const [image = {}] = objectsOf(images);
  const text = naturalTextOf(image, "summary") ?? naturalTextOf(image, "name");
  return plainTextOf(text, MAX_DESCRIPTION_LENGTH);
}

/** Mastodon's PropertyValue, or the Note and Link of FEP-fb2a. */
function readField(field: JsonObject): Actor["fields"] {
  const name = plainTextOf(field.name, MAX_NAME_LENGTH);
  if (!name || !hasType(field, "PropertyValue", "Note", "Link")) return [];
  const href = httpIdOf(field.href);
  const html = plainTextOf(field.value ?? field.content, MAX_FIELD_LENGTH) ?? "";
  return [{ name, value: href ? linkToHtml(href) : sanitizeHtml(html) }];
}

function readPublicKey(key: JsonObject): Actor["publicKeys"] {
  const id = httpIdOf(key.id);
  const pem = textOf(key.publicKeyPem);
  return id && isKeyText(pem) ? [{ id, owner: httpIdOf(key.owner ?? key.controller), pem }] : [];
}

function readMultikey(key: JsonObject): Actor["multikeys"] {
  const id = httpIdOf(key.id);
  const multibase = textOf(key.publicKeyMultibase);
  return id && isKeyText(multibase)
    ? [{ id, controller: httpIdOf(key.controller), multibase }]
    : [];
}

function isKeyText(text: string | undefined): text is string {
  return text !== undefined && text.length <= MAX_KEY_LENGTH && /^[\s!-~]+$/.test(text);
}

function unusable(cause: string): KithError {
  return new KithError(422, "invalid_actor", `The document is not a usable actor: ${cause}`);
}
