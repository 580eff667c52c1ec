import type { Json, JsonObject } from "../../base/json.js";
import { isJsonObject } from "../../base/json.js";
import {
  entriesOf,
  imageUrlOf,
  type Link,
  linksOf,
  mediaTypeOf,
  naturalTextOf,
  objectsOf,
  plainTextOf,
  uniqueBy,
} from "./fields.js";
import { hasType, listOf, objectOf, textOf } from "./values.js";

export const MAX_ATTACHMENTS = 20;
export const MAX_DESCRIPTION_LENGTH = 10_000;
/** Of a video's renditions, the one nearest this height plays well and is cheap to cache. */
const PREFERRED_VIDEO_HEIGHT = 720;

const KINDS = [
  { kind: "image", type: "Image", extension: /\.(?:avif|gif|jpe?g|png|webp)$/i },
  { kind: "video", type: "Video", extension: /\.(?:m4v|mov|mp4|ogv|webm)$/i },
  { kind: "audio", type: "Audio", extension: /\.(?:aac|flac|m4a|mp3|oga|ogg|opus|wav)$/i },
] as const;

export interface Attachment extends Link {
  kind: "image" | "video" | "audio" | "unknown";
  previewUrl?: string;
  description?: string;
  blurhash?: string;
  /** In seconds. */
  duration?: number;
  /** From -1 to 1, rightwards and upwards from the centre. */
  focus?: { x: number; y: number };
}

/** What a post has attached: files to show, and the URLs of pages to link to. */
export function readAttachments(post: JsonObject): { files: Attachment[]; links: string[] } {
  const files = ownFileOf(post);
  const links: string[] = [];
  for (const entry of entriesOf(post.attachment).slice(0, MAX_ATTACHMENTS)) {
    const object = isJsonObject(entry) ? entry : { url: entry };
    const offered = linksOf(object);
    const link = bestFile(offered) ?? offered[0];
    if (!link) continue;
    if (isPage(object, link)) links.push(link.url);
    else files.push(toAttachment(object, link));
    // Lemmy attaches a picture as an untyped Link, and repeats it as the post's image.
    if (isPage(object, link) && link.url === imageUrlOf(post.image)) {
      files.push({ ...link, kind: "image" });
    }
  }
  // A forum's or a blog's post may have its only picture as its cover.
  const cover = files.length === 0 && hasType(post, "Page", "Article") && imageUrlOf(post.image);
  if (cover) {
    files.push({
      kind: "image",
      url: cover,
      description: describe(objectOf(post.image) ?? {}, "name"),
    });
  }
  return { files: uniqueBy(files, (file) => file.url).slice(0, MAX_ATTACHMENTS), links };
}

/** A Video, Audio or Image post is itself a file. PeerTube lists them inside its playlist's link. */
function ownFileOf(post: JsonObject): Attachment[] {
  const own = KINDS.find(({ type }) => hasType(post, type));
  if (!own) return [];
  const renditions = objectsOf(post.url).flatMap((link) => entriesOf(link.tag));
  const links = [...linksOf(post.url), ...linksOf(renditions)];
  const declared = mediaTypeOf(post);
  const mediaType = declared?.startsWith(own.kind) ? declared : undefined;
  const typed = links.map((link) => ({ ...link, mediaType: link.mediaType ?? mediaType }));
  const file = bestFile(typed.filter((link) => kindOf(link) === own.kind));
  if (!file) return [];
  return [{ ...toAttachment(post, file), description: describe(post, "name") }];
}

function bestFile(links: Link[]): Link | undefined {
  const files = links.filter((link) => kindOf(link) !== undefined);
  const distance = (link: Link): number => Math.abs((link.height ?? 0) - PREFERRED_VIDEO_HEIGHT);
  const videos = files.filter((link) => kindOf(link) === "video");
  return videos.sort((a, b) => distance(a) - distance(b))[0] ?? files[0];
}

function isPage(object: JsonObject, link: Link): boolean {
  if (link.mediaType && kindOf(link)) return false;
  if (link.mediaType === "text/html" || hasType(object, "Link")) return true;
  return !kindOf(link) && !hasType(object, "Document", "Image", "Video", "Audio");
}

function kindOf({ url, mediaType }: Link): Attachment["kind"] | undefined {
  if (mediaType && mediaType !== "application/octet-stream") {
    return KINDS.find(({ kind }) => mediaType.startsWith(`${kind}/`))?.kind;
  }
  const [path = ""] = url.split(/[?#]/, 1);
  return KINDS.find(({ extension }) => extension.test(path))?.kind;
}

function toAttachment(object: JsonObject, link: Link): Attachment {
  const declared = KINDS.find(({ type }) => hasType(object, type))?.kind;
  const blurhash = textOf(object.blurhash) ?? "";
  return {
    ...link,
    kind: (link.mediaType ? (kindOf(link) ?? declared) : (declared ?? kindOf(link))) ?? "unknown",
    previewUrl: imageUrlOf(object.icon ?? object.preview),
    description: describe(object, "summary") ?? describe(object, "name"),
    blurhash: /^[\w#$%*+,.:;=?@[\]^{|}~-]{6,166}$/.test(blurhash) ? blurhash : undefined,
    focus: focusOf(object),
    duration: secondsOf(object.duration),
  };
}

function describe(object: JsonObject, property: string): string | undefined {
  return plainTextOf(naturalTextOf(object, property), MAX_DESCRIPTION_LENGTH);
}

function focusOf(object: JsonObject): Attachment["focus"] {
  const [x, y] = listOf(object.focalPoint);
  if (typeof x !== "number" || typeof y !== "number") return undefined;
  return Math.abs(x) <= 1 && Math.abs(y) <= 1 ? { x, y } : undefined;
}

function secondsOf(duration: Json | undefined): number | undefined {
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^PT(?:(\d{1,4})H)?(?:(\d{1,6})M)?(?:(\d{1,7}(?:\.\d{1,20})?)S)?$/.exec(
      textOf(duration) ?? "",
    ) ?? [];
  return 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds) || undefined;
}
