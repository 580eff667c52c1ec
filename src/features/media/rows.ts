import type { Selectable, Updateable } from "kysely";
import { invalid, KithError } from "../../base/errors.js";
import { isLongerThan, lengthOf } from "../../base/text/words.js";
import { toJson } from "../../platform/database/columns.js";
import type { MediaTable } from "../../platform/database/schema/media.js";
import type { Limits } from "../settings/index.js";
import type { Attachment, Focus } from "./attachment.js";
import { formatOfName } from "./formats.js";
import type { Recording } from "./recordings/recording.js";
import type { Store } from "./store.js";

export type MediaRow = Selectable<MediaTable>;

/** What is absent stays as it is. An empty description removes it. */
export interface Details {
  description?: string;
  focus?: Focus;
}

/** An attachment that is on no post. While it is being converted, nothing is at its URL. */
export type Upload = Attachment & { converting: boolean };

export function uploadOf(row: MediaRow, store: Store): Upload {
  if (row.failure) throw new KithError(422, "conversion_failed", row.failure);
  return { ...attachmentOf(row, store), converting: row.source_key !== null };
}

export function attachmentOf(row: MediaRow, store: Pick<Store, "urlOf">): Attachment {
  const format = formatOfName(row.file_key);
  // WebM and MP4 can hold sound alone.
  const soundOnly = row.playback && !row.width;
  const urlOf = (key: string): string =>
    store.urlOf(row.link_secret ? key.replace("/", `/${row.link_secret}/`) : key);
  return {
    id: row.id,
    kind: soundOnly ? "audio" : (format?.kind ?? "unknown"),
    url: urlOf(row.file_key),
    previewUrl: row.preview_key ? urlOf(row.preview_key) : undefined,
    mediaType: soundOnly ? format?.mediaType.replace("video", "audio") : format?.mediaType,
    description: row.description ?? undefined,
    blurhash: row.blurhash ?? undefined,
    width: row.width ?? undefined,
    height: row.height ?? undefined,
    focus: row.focus ?? undefined,
    playback: row.playback ?? undefined,
  };
}

/** Takes apart the path in an upload's URL. */
export function readUploadPath(path: string): { key: string; secret: string | null } {
  const [, folder, secret, rest] = /^(\w+)\/([\da-f]{32})\/(.+)$/.exec(path) ?? [];
  return secret ? { key: `${folder}/${rest}`, secret } : { key: path, secret: null };
}

export const KEY_COLUMNS = ["file_key", "preview_key", "source_key"] as const;

export function keysOf(row: Pick<MediaRow, (typeof KEY_COLUMNS)[number]>): (string | null)[] {
  return KEY_COLUMNS.map((column) => row[column]);
}

export function recordingColumns({
  width,
  height,
  playback,
}: Recording): Pick<Updateable<MediaTable>, "width" | "height" | "playback"> {
  return { width, height, playback: toJson(playback) };
}

/** Checks the details, and returns only the columns that they change. */
export function detailColumns(
  { description, focus }: Details,
  { alt_text_length }: Limits,
  before?: string | null,
): Pick<Updateable<MediaTable>, "description" | "focus"> {
  return {
    ...(description !== undefined && {
      description: checkDescription(description, alt_text_length, before) || null,
    }),
    ...(focus && { focus: toJson(checkFocus(focus)) }),
  };
}

/** One that is over a limit that was lowered can be changed, but cannot grow. */
export function checkDescription(
  description: string,
  limit: number,
  before?: string | null,
): string {
  // Forms send a line break as two characters, which apps count as one.
  const text = description.replaceAll("\r\n", "\n").replaceAll("\0", "").trim();
  if (!isLongerThan(text, Math.max(limit, lengthOf(before ?? "")))) {
    return text;
  }
  throw invalid(`description is longer than the limit of ${limit} characters`);
}

function checkFocus({ x, y }: Focus): Focus {
  if (Math.abs(x) <= 1 && Math.abs(y) <= 1) return { x, y };
  throw invalid("focus must be two numbers from -1 to 1, like -0.5,0.25");
}
