import { execFile, spawnSync } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { SECRET_METADATA } from "./images.js";

const installed = (program: string) => !spawnSync(program, ["-ver"]).error;
/** In CI the tests run all the same, and fail. */
export const toolsMissing = process.env.CI !== "true" && !["ffmpeg", "exiftool"].every(installed);
export const NO_FFMPEG = { ffmpegDir: join(tmpdir(), "no-ffmpeg-here") };

export const PICTURE = "-f lavfi -i color=0xc83214:s=96x64:r=10:d=1";
export const SOUND = "-f lavfi -i sine=d=1";
export const TAGS = `-metadata location=+48.8577+002.2950/ -metadata creation_time=2019-05-04T10:00:00Z
  -metadata comment=${SECRET_METADATA} -metadata:s title=${SECRET_METADATA}
  -metadata:s handler_name=${SECRET_METADATA}`;

/** Runs commands in a new folder that has `files`, and returns the last output and a file. */
async function inFolder(
  files: Record<string, Uint8Array | string>,
  commands: string[],
  name: string,
) {
  const cwd = await mkdtemp(join(tmpdir(), "kith-sample-"));
  try {
    for (const [file, bytes] of Object.entries(files)) await writeFile(join(cwd, file), bytes);
    let printed = "";
    for (const command of commands) {
      const [program = "", ...args] = command.trim().split(/\s+/);
      printed = (await promisify(execFile)(program, args, { cwd })).stdout;
    }
    return { printed, bytes: await readFile(join(cwd, name)) };
  } finally {
    await rm(cwd, { recursive: true });
  }
}

/** What ffmpeg writes to `name`, after `more` commands have worked on it. */
export async function record(name: string, options: string, files = {}, ...more: string[]) {
  return (await inFolder(files, [`ffmpeg -v error ${options} ${name}`, ...more], name)).bytes;
}

export async function inspect(file: Uint8Array, command: string) {
  return (await inFolder({ file }, [command], "file")).printed;
}

/** H.264 or H.265 in MP4 or MOV, with the secret wherever a phone or a camera puts things. */
export async function phoneVideo(name: string, encoding: string) {
  const plain = await record("plain.mp4", `${PICTURE} ${SOUND} ${encoding}`);
  const files = {
    "plain.mp4": plain,
    "gps.srt": `1\n00:00:00,000 --> 00:00:01,000\n${SECRET_METADATA}\n`,
    chapters: `;FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/10\nSTART=0\nEND=9\ntitle=${SECRET_METADATA}\n`,
  };
  const sei = `-bsf:v h264_metadata=sei_user_data=086f3693-b7b3-4f2c-9653-21492feee5b8+${SECRET_METADATA}`;
  const tagged = await record(
    name,
    `-i plain.mp4 -i gps.srt -i chapters -map 0 -map 1 -map_chapters 2 -c copy -c:s mov_text
      -timecode 01:02:03:04 ${encoding.includes("264") ? sei : ""} ${TAGS}`,
    files,
    `exiftool -Rotation=90 -Keys:Model=${SECRET_METADATA} -Keys:GPSCoordinates=48.8,2.2
      -XMP:Creator=${SECRET_METADATA} ${name}`,
  );
  return Buffer.concat([tagged, Buffer.from(`\0\0\0\x20free${SECRET_METADATA}`)]);
}
