import { readFile } from "node:fs/promises";
import { KithError } from "../../../base/errors.js";
import { previewDimensions } from "../dimensions.js";
import { CONVERSION_RUN, MAX_CONVERTED_BYTES, QUICK_RUN } from "../limits.js";
import { type Run, runProgram, THREADS } from "../programs/run.js";
import { type Ffmpeg, inputArguments } from "./ffmpeg.js";
import { type Plan, pictureFilters } from "./plan.js";
import { type Probe, probe } from "./probe.js";
import { type CleanRecording, type Recording, readOutput } from "./recording.js";
import { demuxerOf } from "./types.js";

const NO_METADATA =
  "-map_metadata -1 -map_metadata:s -1 -map_chapters -1 -fflags +bitexact -flags:a +bitexact";
/** Where they differ from the extension. An index at the start lets a video play as it loads. */
const MUXERS: Record<string, string> = {
  mp4: "mp4 -movflags +faststart",
  m4a: "ipod -movflags +faststart",
  mov: "mov -movflags +faststart",
  aac: "adts",
  ogv: "ogg",
};
/** ffmpeg says so, and then succeeds with what there was. */
const CUT_SHORT = /partial file|ended prematurely/;

/** Writes only the source's picture and sound: no other track, tag, chapter or box is carried over. */
export async function rewrite(
  ffmpeg: Ffmpeg,
  source: Probe,
  { extension, streams, quick }: Plan,
  output: string,
): Promise<CleanRecording> {
  const maps = [source.video, source.audio].map((kept) => (kept ? `-map 0:${kept.index}` : ""));
  const options = `${maps.join(" ")} ${streams} ${NO_METADATA} -fs ${MAX_CONVERTED_BYTES}
    -f ${MUXERS[extension] ?? extension}`;
  await runFfmpeg(ffmpeg, source, options, output, quick ? QUICK_RUN : CONVERSION_RUN);
  const made = await probe(ffmpeg, output, demuxerOf(extension));
  if (source.video && !made.video) throw damaged("has no picture that can be read");
  const { bytes, bitrate } = await readOutput(output, made.duration);
  return { ...describe(made, extension, bitrate), bytes };
}

export function describe(
  { video, audio, duration }: Probe,
  extension: string,
  bitrate?: number,
): Recording {
  return {
    extension,
    width: video?.width,
    height: video?.height,
    playback: { duration, bitrate, frameRate: video?.frameRate, silent: !audio },
  };
}

/** A JPEG of the first frame, or of the cover art. */
export async function stillOf(
  ffmpeg: Ffmpeg,
  source: Probe,
  output: string,
): Promise<Uint8Array | undefined> {
  const picture = source.video ?? source.cover;
  if (!picture) return undefined;
  const filters = pictureFilters(ffmpeg, picture, previewDimensions(picture));
  const options = `-map 0:${picture.index} -vf ${filters},scale=out_color_matrix=bt601
    -frames:v 1 -pix_fmt yuvj420p -c:v mjpeg -threads 1 -q:v 2 -f mjpeg`;
  try {
    await runFfmpeg(ffmpeg, source, options, output, QUICK_RUN);
    const still = await readFile(output);
    if (still.length === 0) throw damaged("has no picture that can be read");
    return still;
  } catch (error) {
    // A song is worth having without its cover.
    if (source.video) throw error;
    return undefined;
  }
}

async function runFfmpeg(
  { ffmpeg }: Ffmpeg,
  { path, demuxer }: Probe,
  options: string,
  output: string,
  run: Run,
): Promise<void> {
  const general = `-nostdin -nostats -y -filter_threads ${THREADS}`.split(" ");
  const args = [...general, ...inputArguments(path, demuxer), ...options.trim().split(/\s+/)];
  const { stderr } = await runProgram(ffmpeg, [...args, `file:${output}`], run);
  if (CUT_SHORT.test(stderr)) throw damaged("is cut short");
}

function damaged(reason: string): KithError {
  return new KithError(422, "unreadable_media", `file ${reason}`);
}
