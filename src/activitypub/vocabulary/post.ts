import { KithError } from "../../base/errors.js";
import type { Json, JsonObject } from "../../base/json.js";
import { uniqueHashtags } from "../../base/text/compose.js";
import { tryParseHandle } from "../../base/text/handle.js";
import { htmlToText } from "../../base/text/html.js";
import { hashtagName } from "../../base/text/words.js";
import { ADDRESSING, recipientsOf } from "./addressing.js";
import { type Attachment, readAttachments } from "./attachments.js";
import { isApproval } from "./consent.js";
import { type Content, readContent } from "./content.js";
import {
  type Emoji,
  emojisOf,
  httpIdOf,
  MAX_LIST_LENGTH,
  naturalTextOf,
  objectsOf,
  pageUrlOf,
  plainTextOf,
  publishedOf,
  uniqueBy,
} from "./fields.js";
import { fitPost } from "./fit.js";
import { normalize } from "./normalize.js";
import { attachPictures } from "./pictures.js";
import {
  booleanOf,
  countOf,
  hasType,
  objectOf,
  ownersOf,
  textOf,
  timeOf,
  typeOf,
} from "./values.js";
import { isActivity, isActor, isCollection, PUBLIC } from "./vocabulary.js";

const MAX_RECIPIENTS = 5000;
/** Such a host is slow to parse, and servers write their own in ASCII. */
const HOST_TO_ENCODE = /^[^/]*\/\/[^/]*?[^ -$&-~]/;
const MAX_POLL_OPTIONS = 100;
const MAX_LABEL_LENGTH = 500;
/** Room for 50 of the longest emoji. */
const MAX_OPTION_LENGTH = 800;

export type Visibility = "public" | "unlisted" | "private" | "direct";

export interface Poll {
  options: { title: string; votes: number }[];
  multiple: boolean;
  /** When voting ended or will end. */
  endTime?: number;
  /** Declared over. A poll is also over once `endTime` has passed. */
  closed: boolean;
  voters?: number;
}

export interface Post extends Content {
  id: string;
  type: string;
  /** As claimed: the caller checks it against the origin. */
  author: string;
  to: string[];
  cc: string[];
  /** From all five addressing fields. */
  recipients: string[];
  url?: string;
  inReplyTo?: string;
  published?: number;
  updated?: number;
  sensitive: boolean;
  language?: string;
  mentions: { href: string; name?: string }[];
  /** The `name@domain` of each Mention that has no link. */
  mentionedHandles: string[];
  /** Normalised, without `#`. */
  hashtags: string[];
  emojis: Emoji[];
  attachments: Attachment[];
  poll?: Poll;
  /** The chosen option's title, when this is a vote in the poll at `inReplyTo`. */
  vote?: string;
  /** The collection's id, or the collection itself. */
  replies?: Json;
}

export function readPost(source: JsonObject): Post {
  const document = normalize(source);
  const type = typeOf(document);
  const id = httpIdOf(document.id);
  const author = httpIdOf(ownersOf(document)[0]);
  if (!type) throw unusable("it has no type");
  if (type === "Tombstone" || isActor(document) || isActivity(document) || isCollection(document)) {
    throw unusable("it is an actor, an activity, a collection or a tombstone");
  }
  if (isApproval(document)) throw unusable("it is an approval");
  if (!id) throw unusable("its id must be an HTTP URL");
  if (!author) throw unusable("its attributedTo must be an HTTP URL");

  const url = pageUrlOf(document.url);
  const { files, links } = readAttachments(document);
  const tags = objectsOf(document.tag);
  const { html, contentWarning } = readContent(
    document,
    url ?? id,
    links,
    attachPictures(files, url ?? id),
  );
  const said = fitPost({
    content: html,
    spoiler: contentWarning,
    attachments: files,
    emojis: emojisOf(document),
    tags: uniqueHashtags(tags.flatMap(readHashtag)),
    poll: pollOf(document),
  });
  return {
    id,
    type: plainTextOf(type, MAX_LABEL_LENGTH) ?? "Object",
    author,
    ...audienceOf(document),
    url,
    inReplyTo: httpIdOf(document.inReplyTo),
    published: publishedOf(document),
    updated: timeOf(document.updated),
    html: said.content,
    contentWarning: said.spoiler,
    sensitive: booleanOf(document.sensitive) ?? false,
    language: languageOf(document),
    mentions: uniqueBy(tags.flatMap(readMention), (mention) => mention.href),
    mentionedHandles: [...new Set(tags.flatMap(readMentionedHandle))],
    hashtags: said.tags,
    emojis: said.emojis,
    attachments: said.attachments,
    poll: said.poll,
    vote: voteOf(document),
    replies: objectOf(document.replies) ?? httpIdOf(document.replies),
  };
}

/** `followersUrl` is the author's followers collection. */
export function visibilityOf(
  post: Pick<Post, "to" | "recipients">,
  followersUrl: string | undefined,
): Visibility {
  if (post.to.includes(PUBLIC)) return "public";
  if (post.recipients.includes(PUBLIC)) return "unlisted";
  return followersUrl && post.recipients.includes(followersUrl) ? "private" : "direct";
}

function audienceOf(document: JsonObject): Pick<Post, "to" | "cc" | "recipients"> {
  const usable = new Map<string, boolean>();
  let encoded = 0;
  const isUsable = (id: string): boolean => {
    if (!usable.has(id)) {
      const affordable = !HOST_TO_ENCODE.test(id) || ++encoded <= MAX_LIST_LENGTH;
      usable.set(id, affordable && httpIdOf(id) !== undefined);
    }
    return usable.get(id) === true;
  };
  const addressed = (...fields: string[]): string[] =>
    recipientsOf(document, fields).slice(0, MAX_RECIPIENTS).filter(isUsable);
  return { to: addressed("to"), cc: addressed("cc"), recipients: addressed(...ADDRESSING) };
}

function readMention(tag: JsonObject): Post["mentions"] {
  const href = hasType(tag, "Mention") && httpIdOf(tag.href ?? tag.id);
  return href ? [{ href, name: plainTextOf(tag.name, MAX_LABEL_LENGTH) }] : [];
}

function readMentionedHandle(tag: JsonObject): string[] {
  if (!hasType(tag, "Mention") || httpIdOf(tag.href ?? tag.id)) return [];
  const handle = tryParseHandle(plainTextOf(tag.name, MAX_LABEL_LENGTH) ?? "");
  return handle?.domain ? [`${handle.username}@${handle.domain}`] : [];
}

function readHashtag(tag: JsonObject): string[] {
  const name = hasType(tag, "Hashtag") && plainTextOf(tag.name, MAX_LABEL_LENGTH);
  const hashtag = name && hashtagName(name);
  return hashtag ? [hashtag] : [];
}

function languageOf(document: JsonObject): string | undefined {
  const translations = objectOf(document.contentMap) ?? {};
  const content = naturalTextOf(document, "content");
  const languages = Object.keys(translations).slice(0, MAX_LIST_LENGTH);
  const claims = [
    languages.find((language) => translations[language] === content),
    languages[0],
    textOf(objectOf(document.language)?.identifier ?? document.language),
    textOf(document.inLanguage),
    ...objectsOf(document["@context"]).map((terms) => textOf(terms["@language"])),
  ];
  for (const claim of claims) {
    const [, language, rest = ""] = /^([a-z]{2,3})((?:[-_]\w{2,8}){0,2})$/i.exec(claim ?? "") ?? [];
    if (language && language !== "und") return language.toLowerCase() + rest.replaceAll("_", "-");
  }
  return undefined;
}

function pollOf(document: JsonObject): Poll | undefined {
  const multiple = objectsOf(document.anyOf).length > 0;
  const options = objectsOf(multiple ? document.anyOf : document.oneOf)
    .slice(0, MAX_POLL_OPTIONS)
    .flatMap((option) => {
      const title = plainTextOf(naturalTextOf(option, "name") ?? option.content, MAX_OPTION_LENGTH);
      return title ? [{ title, votes: countOf(objectOf(option.replies)?.totalItems) ?? 0 }] : [];
    });
  if (options.length === 0) return undefined;
  return {
    options,
    multiple,
    // Pleroma dates `closed` in the future while a poll is still open.
    endTime: timeOf(document.closed) ?? timeOf(document.endTime),
    closed: booleanOf(document.closed) ?? false,
    voters: countOf(document.votersCount),
  };
}

function voteOf(document: JsonObject): string | undefined {
  const name = plainTextOf(document.name, MAX_OPTION_LENGTH);
  const isBareReply =
    name &&
    hasType(document, "Note", "Answer") &&
    httpIdOf(document.inReplyTo) &&
    isBlank(naturalTextOf(document, "content") ?? "") &&
    objectsOf(document.attachment).length === 0;
  return isBareReply ? name : undefined;
}

/** A vote through snac's API has a line break as its content. */
function isBlank(html: string): boolean {
  return html.length <= MAX_LABEL_LENGTH && !/<img\b/i.test(html) && htmlToText(html) === "";
}

function unusable(cause: string): KithError {
  return new KithError(422, "invalid_post", `The document is not a usable post: ${cause}`);
}
