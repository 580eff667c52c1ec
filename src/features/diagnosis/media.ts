import type { Platform } from "../../platform/platform.js";
import { countUnstripped, findFfmpeg } from "../media/index.js";
import { type Finding, findingsOn } from "./finding.js";

const { ok, warning } = findingsOn("video");

export async function* checkVideo({ config, db }: Platform): AsyncGenerator<Finding, void> {
  const found = await findFfmpeg(config.ffmpegDir);
  if ("lacking" in found) {
    yield warning(
      `${found.lacking}. Videos get no preview and are not converted, and some types are refused.`,
      "Install ffmpeg, with ffprobe, libx264 and libmp3lame, on every node: `apt install ffmpeg` or `brew install ffmpeg`. If it is not on the PATH, set KITH_FFMPEG_DIR.",
    );
  } else if (found.toneMaps) {
    yield ok("ffmpeg converts video and audio.");
  } else {
    yield warning(
      "ffmpeg has no zscale filter, so HDR video comes out pale.",
      "Install a build of ffmpeg that has libzimg, as Debian's does.",
    );
  }

  const unstripped = await countUnstripped(db);
  if (unstripped === 0) return;
  yield warning(
    `Video and audio from an earlier version that may still say where they were made: ${unstripped}.`,
    "A worker cleans them after each start. If some remain, install ffmpeg and restart. The log names any that are damaged: delete their posts.",
  );
}
