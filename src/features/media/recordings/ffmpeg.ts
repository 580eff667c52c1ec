import { join } from "node:path";
import { MAX_IMAGE_PIXELS } from "../limits.js";
import { runProgram, THREADS } from "../programs/run.js";

const ENCODERS = ["libx264", "aac", "libmp3lame"];

/** The machine's ffmpeg, and what its build can do. */
export interface Ffmpeg {
  ffmpeg: string;
  ffprobe: string;
  toneMaps: boolean;
  /** Version 5.1 renamed it. */
  frameRateOption: "-fps_mode" | "-vsync";
}

/** Looks in `folder`, or on the PATH. `lacking` says why there is none that will do. */
export async function findFfmpeg(folder = ""): Promise<Ffmpeg | { lacking: string }> {
  const [ffmpeg, ffprobe] = [join(folder, "ffmpeg"), join(folder, "ffprobe")];
  const ask = (program: string, ...args: string[]): Promise<string | undefined> =>
    runProgram(program, args, { field: program, seconds: 30 }).then(
      ({ stdout }) => stdout,
      () => undefined,
    );
  const [encoders, help, filters] = await Promise.all([
    ask(ffmpeg, "-encoders"),
    ask(ffmpeg, "-h", "long"),
    ask(ffprobe, "-filters"),
  ]);
  if (!encoders || !help) return { lacking: `${ffmpeg} is not installed, or does not run` };
  if (!filters) return { lacking: `${ffprobe} is not installed, or does not run` };
  const missing = ENCODERS.filter((name) => !encoders.includes(` ${name} `));
  if (missing.length > 0) return { lacking: `${ffmpeg} has no ${missing.join(" or ")} encoder` };
  return {
    ffmpeg,
    ffprobe,
    toneMaps: filters.includes(" zscale "),
    frameRateOption: help.includes("-fps_mode") ? "-fps_mode" : "-vsync",
  };
}

/** Left to guess the format, ffmpeg would follow a playlist to other files. */
export function inputArguments(path: string, demuxer: string): string[] {
  const limits = `-protocol_whitelist file -max_pixels ${MAX_IMAGE_PIXELS} -threads ${THREADS}`;
  return [...`-v error ${limits} -f ${demuxer} -i`.split(" "), `file:${path}`];
}
