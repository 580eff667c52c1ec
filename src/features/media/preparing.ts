import type { Insertable } from "kysely";
import type { MediaTable } from "../../platform/database/schema/media.js";
import type { Limits } from "../settings/index.js";
import { createMediaGate } from "./gate.js";
import type { Images } from "./images.js";
import { bytesOf, type GivenBytes, type GivenFile, readMediaFile } from "./intake.js";
import type { Preview, Previews } from "./previews.js";
import { INCOMING_FOLDER } from "./recordings/background.js";
import { checkFrameSize } from "./recordings/probe.js";
import type { Recordings } from "./recordings/recordings.js";
import { recordingColumns } from "./rows.js";
import { newUploadKey, randomName } from "./store.js";

const IMAGE_UPLOADS = { running: 4, waiting: 32 };

export interface NewUpload {
  file: GivenBytes;
  thumbnail?: GivenBytes;
  /** A conversion that takes long is left to a job. Otherwise the caller waits for it. */
  inBackground?: boolean;
  /** Another server has had it. Its alt text is kept whole, and an image keeps its pixels. */
  imported?: boolean;
}

interface Prepared {
  columns: Pick<
    Insertable<MediaTable>,
    "file_key" | "source_key" | "width" | "height" | "playback"
  >;
  /** To be stored at `source_key` if there is one, or else at `file_key`. */
  bytes: Uint8Array;
  preview?: Preview;
}

/** Checks and cleans an upload, and stores nothing. */
export type Prepare = (upload: NewUpload, limits: Limits) => Promise<Prepared>;

export function createPrepare(images: Images, recordings: Recordings, previews: Previews): Prepare {
  const gate = createMediaGate("uploads", IMAGE_UPLOADS);

  async function prepareImage({ file }: GivenFile, { imported }: NewUpload): Promise<Prepared> {
    const { extension, bytes, width, height } = await images.convert(
      () => bytesOf(file),
      imported ? "imported" : "original",
      "file",
    );
    const columns = { file_key: newUploadKey(extension), width, height };
    return { columns, bytes, preview: await previews.of(bytes) };
  }

  async function prepareRecording(
    given: GivenFile,
    upload: NewUpload,
    limits: Limits,
  ): Promise<Prepared> {
    const chosen = upload.thumbnail && (await previews.ofThumbnail(upload.thumbnail, limits));
    const content = async (): Promise<AsyncIterable<Uint8Array>> => given.file.stream();
    const accepted = await recordings.accept(content, given.extension);
    checkFrameSize({ width: accepted.width ?? 0, height: accepted.height ?? 0 });
    const preview = chosen ?? (accepted.still && (await previews.of(accepted.still)));
    const recording =
      accepted.bytes || upload.inBackground
        ? accepted
        : await recordings.convert(content, given.extension);
    const columns = {
      ...recordingColumns(recording),
      file_key: newUploadKey(recording.extension),
      source_key: recording.bytes ? null : `${INCOMING_FOLDER}/${randomName(given.extension)}`,
    };
    return { columns, bytes: recording.bytes ?? (await bytesOf(given.file)), preview };
  }

  /** Apps play an animation only if it is a silent video. */
  async function becomesVideo({ extension, file }: GivenFile): Promise<boolean> {
    if (extension !== "gif" || !(await images.isAnimated(await bytesOf(file), "file")))
      return false;
    return (await recordings.ffmpeg()) !== undefined;
  }

  return async (upload, limits) => {
    const given = await readMediaFile(upload.file, "file", limits);
    return given.isImage && !(await becomesVideo(given))
      ? gate(() => prepareImage(given, upload))
      : prepareRecording(given, upload, limits);
  };
}
