import { KithError } from "../../../base/errors.js";
import { QUICK_RUN } from "../limits.js";
import type { Repacked } from "../programs/repack.js";
import { runScript } from "../programs/run.js";
import type { Scratch } from "../programs/scratch.js";
import { type CleanRecording, readOutput } from "./recording.js";

/** Copies the picture and the sound into a new file, or refuses where metadata might come along. */
export async function repack(
  { input, output }: Scratch,
  extension: string,
): Promise<CleanRecording> {
  const { stdout } = await runScript("repack", [input, output, extension], QUICK_RUN);
  const made: Repacked = JSON.parse(stdout);
  if ("unsure" in made) {
    const message = `file is ${made.unsure}, and this server needs ffmpeg to take the location and device out of that`;
    throw new KithError(422, "ffmpeg_missing", message);
  }
  const { duration, video, silent } = made;
  const { bytes, bitrate } = await readOutput(output, duration);
  return {
    extension: extension === "mp4" && !video ? "m4a" : extension,
    bytes,
    width: video?.width,
    height: video?.height,
    playback: { duration, bitrate, frameRate: video && `${video.fps}/1`, silent },
  };
}
