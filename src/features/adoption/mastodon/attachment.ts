// A row of `media_attachments`, as an upload and as what a post shows.
import { httpIdOf } from "../../../activitypub/vocabulary/fields.js";
import type { Id } from "../../../base/ids.js";
import {
  type Attachment,
  adoptedPathOf,
  attachmentOf,
  formatOfName,
  type MediaRow,
} from "../../media/index.js";
import { type AdoptedFile, adoptedFile } from "./files.js";

/** The second is a video without sound, which apps play as a GIF. */
const KINDS = ["image", "video", "video", "unknown", "audio"] as const;
const SILENT = 1;

export interface AttachmentRow {
  id: Id;
  account_id: Id | null;
  status_id: Id | null;
  scheduled_status_id: Id | null;
  type: number;
  remote_url: string;
  thumbnail_remote_url: string | null;
  file_file_name: string | null;
  file_content_type: string | null;
  thumbnail_file_name: string | null;
  description: string | null;
  blurhash: string | null;
  file_meta: {
    original?: {
      width?: number;
      height?: number;
      duration?: number;
      frame_rate?: string;
      bitrate?: number;
    };
    focus?: { x: number; y: number };
  } | null;
}

export interface Upload {
  row: MediaRow;
  files: AdoptedFile[];
}

/** A member's, on no post yet. Undefined if it has no file that Kith would serve. */
export function uploadOf(filesAt: string, row: AttachmentRow): Upload | undefined {
  const { id, file_file_name: name, thumbnail_file_name: thumbnail } = row;
  const kind = formatOfName(name ?? "")?.kind;
  if (!name || !kind || !row.account_id) return undefined;
  const fileAt = (folder: string, style: string, called: string): AdoptedFile =>
    adoptedFile(filesAt, `media_attachments/${folder}`, id, style, called);
  const file = fileAt("files", "original", name);
  const small = kind === "image" ? name : name.replace(/\w+$/, "png");
  const made = kind === "audio" ? undefined : fileAt("files", "small", small);
  const preview =
    thumbnail && formatOfName(thumbnail) ? fileAt("thumbnails", "original", thumbnail) : made;
  const { width, height, duration, frame_rate: frameRate, bitrate } = row.file_meta?.original ?? {};
  // With neither a width nor this, a recording is measured when Kith starts.
  const measured = kind === "audio" || (kind === "video" && width);
  return {
    files: preview ? [file, preview] : [file],
    row: {
      id,
      account_id: row.account_id,
      post_id: null,
      position: null,
      unused_since: null,
      file_key: file.key,
      preview_key: preview?.key ?? null,
      link_secret: null,
      description: row.description || null,
      focus: row.file_meta?.focus ?? null,
      blurhash: row.blurhash,
      width: kind === "audio" ? null : (width ?? (kind === "image" ? 0 : null)),
      height: kind === "audio" ? null : (height ?? null),
      playback: measured ? { duration, frameRate, bitrate, silent: row.type === SILENT } : null,
      source_key: null,
      failure: null,
    },
  };
}

export function shownAttachment(
  filesAt: string,
  row: AttachmentRow,
  local: boolean,
): Attachment | undefined {
  if (local) {
    const upload = uploadOf(filesAt, row);
    return upload && attachmentOf(upload.row, { urlOf: (key) => filesAt + adoptedPathOf(key) });
  }
  const url = httpIdOf(row.remote_url);
  const { width, height, duration } = row.file_meta?.original ?? {};
  const kind = KINDS[row.type] ?? "unknown";
  if (!url) return undefined;
  return {
    id: row.id,
    kind,
    url,
    previewUrl: httpIdOf(row.thumbnail_remote_url),
    // Mastodon's own type is that of its copy, which it may have converted.
    mediaType: formatOfName(new URL(url).pathname)?.mediaType ?? row.file_content_type ?? undefined,
    description: row.description || undefined,
    blurhash: row.blurhash ?? undefined,
    width,
    height,
    focus: row.file_meta?.focus,
    playback: duration ? { duration, silent: row.type === SILENT } : undefined,
  };
}

/** Those that a post shows, of all that it has ever had. A post from before edits has no order. */
export function inOrder<Row extends { id: Id }>(all: Row[], order: Id[] | null): Row[] {
  return order ? order.flatMap((id) => all.find((row) => row.id === id) ?? []) : all;
}
