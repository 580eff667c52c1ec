import type { Selectable, Updateable } from "kysely";
import { invalid } from "../../base/errors.js";
import { toJson } from "../../platform/database/columns.js";
import type { MediaTable } from "../../platform/database/schema/media.js";
import type { Attachment, Focus } from "./attachment.js";
import { formatOfName } from "./formats.js";
import { MAX_DESCRIPTION_LENGTH } from "./limits.js";
import type { Store } from "./store.js";

export type MediaRow = Selectable<MediaTable>;

/** What is absent stays as it is. An empty description removes it. */
export interface Details {
  description?: string;
  focus?: Focus;
}

export function attachmentOf(row: MediaRow, store: Store): Attachment {
  const format = formatOfName(row.file_key);
  const urlOf = (key: string): string =>
    store.urlOf(row.link_secret ? key.replace("/", `/${row.link_secret}/`) : key);
  return {
    id: row.id,
    kind: format?.kind ?? "unknown",
    url: urlOf(row.file_key),
    previewUrl: row.preview_key ? urlOf(row.preview_key) : undefined,
    mediaType: format?.mediaType,
    description: row.description ?? undefined,
    blurhash: row.blurhash ?? undefined,
    width: row.width ?? undefined,
    height: row.height ?? undefined,
    focus: row.focus ?? undefined,
  };
}

/** Takes apart the path in an upload's URL. */
export function readUploadPath(path: string): { key: string; secret: string | null } {
  const [, folder, secret, rest] = /^(\w+)\/([\da-f]{32})\/(.+)$/.exec(path) ?? [];
  return secret ? { key: `${folder}/${rest}`, secret } : { key: path, secret: null };
}

export function keysOf(row: Pick<MediaRow, "file_key" | "preview_key">): (string | null)[] {
  return [row.file_key, row.preview_key];
}

/** Checks the details, and returns only the columns that they change. */
export function detailColumns({
  description,
  focus,
}: Details): Pick<Updateable<MediaTable>, "description" | "focus"> {
  return {
    ...(description !== undefined && { description: checkDescription(description) || null }),
    ...(focus && { focus: toJson(checkFocus(focus)) }),
  };
}

function checkDescription(description: string): string {
  // Forms send a line break as two characters, which apps count as one.
  const text = description.replaceAll("\r\n", "\n").replaceAll("\0", "").trim();
  if (text.length <= 2 * MAX_DESCRIPTION_LENGTH && [...text].length <= MAX_DESCRIPTION_LENGTH) {
    return text;
  }
  throw invalid(`description is longer than the limit of ${MAX_DESCRIPTION_LENGTH} characters`);
}

function checkFocus({ x, y }: Focus): Focus {
  if (Math.abs(x) <= 1 && Math.abs(y) <= 1) return { x, y };
  throw invalid("focus must be two numbers from -1 to 1, like -0.5,0.25");
}
