import { expect } from "vitest";
import { multipart } from "../../http/requests/server.js";
import { bytesOf, SECRET_METADATA, sidewaysPhoto } from "../../support/images.js";
import { inspect, PICTURE, phoneVideo, record, SOUND, TAGS } from "../../support/recordings.js";
import { startServer, type TestServerOptions } from "../../support/server.js";

const HDR = "-color_trc arib-std-b67 -color_primaries bt2020 -colorspace bt2020nc";
const withCover = async (name: string) =>
  record(
    name,
    `${SOUND} -i cover.jpg -map 0 -map 1 -c:v copy -disposition:v attached_pic ${TAGS}`,
    {
      "cover.jpg": await bytesOf(await sidewaysPhoto()),
    },
  );
const tagged = (name: string, options: string) => () => record(name, `${options} ${TAGS}`);
const MAKERS = {
  android: () => phoneVideo("a.mp4", "-c:v libx264"),
  iphone: () =>
    phoneVideo("a.mov", `-c:v libx265 -x265-params log-level=none -pix_fmt yuv420p10le ${HDR}`),
  silent: tagged("a.mp4", PICTURE),
  odd: tagged("a.mkv", `${PICTURE} ${SOUND} -vf scale=97:65,setsar=1 -pix_fmt yuv444p -c:a flac`),
  webm: tagged("a.webm", `${PICTURE} ${SOUND} -c:v libvpx -c:a libopus`),
  ogv: tagged("a.ogv", `${PICTURE} ${SOUND}`),
  "3gp": tagged("a.3gp", `${PICTURE} ${SOUND} -c:v mpeg4 -c:a aac`),
  m4a: () => withCover("a.m4a"),
  mp3: async () => Buffer.concat([await withCover("a.mp3"), Buffer.from(SECRET_METADATA)]),
  flac: () => withCover("a.flac"),
  opus: tagged("a.opus", SOUND),
  vorbis: tagged("a.ogg", SOUND),
  wav: tagged("a.wav", SOUND),
  aac: tagged("a.aac", `${SOUND} -write_id3v2 1 -write_apetag 1`),
};
export type Sample = keyof typeof MAKERS;
const made: Partial<Record<Sample, Buffer>> = {};

export async function sample(name: Sample) {
  made[name] ??= await MAKERS[name]();
  expect(made[name].includes(SECRET_METADATA)).toBe(true);
  return new Blob([made[name]]);
}

export const download = async (url: string) => bytesOf(await fetch(url));

/** By exiftool and a search of the bytes. It must also play to its end. */
export async function expectClean(url: string) {
  const file = await download(url);
  expect(file.toString("latin1")).not.toMatch(new RegExp(`${SECRET_METADATA}|x26[45] |tmcd`));
  // exiftool does not know bare AAC.
  const tags = url.endsWith(".aac") ? "" : await inspect(file, "exiftool -a -ee file");
  expect(tags).not.toMatch(/GPS|Location|Model|2019:/);
  await inspect(file, "ffmpeg -v error -xerror -i file -f null -");
  return file;
}

export async function start(config?: TestServerOptions["config"]) {
  const server = await startServer({ config });
  const alice = await server.user("alice");
  return {
    ...server,
    alice,
    upload: (file: Blob, path = "/api/v2/media", more = {}) =>
      alice.request("POST", path, multipart({ file, ...more })),
    poll: (id: string) => alice.request("GET", `/api/v1/media/${id}`),
    post: (id: string) => alice.request("POST", "/api/v1/statuses", { media_ids: [id] }),
    async stored(folder: string) {
      const keys = [];
      for await (const { key } of server.media.storage.list(folder)) keys.push(key);
      return keys;
    },
  };
}
