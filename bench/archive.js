// Makes a large archive, and measures the memory that importing and exporting it take.
// node bench/archive.js [--posts N] [--photos N] [--videos N] [--tar] [--upload]
// Needs Linux, ffmpeg, GNU time and curl.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import {
  createWriteStream,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sharp from "sharp";
import yazl from "yazl";
import { freePort } from "../test/support/postgres.js";

const BIN = fileURLToPath(new URL("../bin/kith.js", import.meta.url));
const OWNER = "https://old.test/users/alice";
const count = (usual) => ({ type: "string", default: String(usual) });
const { values } = parseArgs({
  options: {
    posts: count(50_000),
    photos: count(100),
    videos: count(43),
    tar: { type: "boolean" },
    upload: { type: "boolean" },
  },
});
const folder = mkdtempSync(join(tmpdir(), "kith-archive-"));
const at = (name) => join(folder, name);
const env = {
  PATH: process.env.PATH,
  KITH_ENV_FILE: "none",
  KITH_ORIGIN: "https://kith.test",
  KITH_DATA_DIR: at("data"),
};
const megabytes = (name) => `${Math.round(statSync(at(name)).size / 1e6)} MB`;

/** Noise, so that they are as large as Mastodon's largest photo and nearly Kith's largest video. */
async function makeMedia() {
  const noise = { type: "gaussian", mean: 128, sigma: 12 };
  await sharp({ create: { width: 3840, height: 2160, channels: 3, background: "gray", noise } })
    .keepMetadata()
    .jpeg({ quality: 90 })
    .toFile(at("photo.jpg"));
  const source = "color=gray:s=1280x720:r=30,noise=alls=60:allf=t";
  const encoding = "-c:v libx264 -preset ultrafast -pix_fmt yuv420p -b:v 60M -fs 39000000";
  execFileSync("ffmpeg", `-v error -f lavfi -i ${source} ${encoding} video.mp4`.split(" "), {
    cwd: folder,
  });
  mkdirSync(at("media_attachments"));
  const copies = (file, times) =>
    Array.from({ length: Number(times) }, (_, n) => {
      linkSync(at(file), at(`media_attachments/${n}-${file}`));
      return `media_attachments/${n}-${file}`;
    });
  return [...copies("photo.jpg", values.photos), ...copies("video.mp4", values.videos)];
}

function* outbox(media) {
  const words = Array.from({ length: 5000 }, () => randomBytes(3).toString("hex"));
  const word = () => words[Math.floor(Math.random() * words.length)];
  yield '{"type":"OrderedCollection","orderedItems":[';
  for (let n = 0; n < Number(values.posts); n++) {
    const content = `<p>${Array.from({ length: 400 }, word).join(" ")}</p>`;
    // The media come last, when the process has grown.
    const url = media[values.posts - 1 - n];
    const object = {
      id: `${OWNER}/statuses/${n}`,
      type: "Note",
      attributedTo: OWNER,
      published: new Date(Date.UTC(2018, 0, 1, n)).toISOString(),
      to: ["https://www.w3.org/ns/activitystreams#Public"],
      inReplyTo: n % 3 ? `${OWNER}/statuses/${n - 1}` : null,
      content,
      contentMap: { en: content },
      attachment: url ? [{ type: "Document", url, name: "Noise" }] : [],
    };
    yield (n ? "," : "") + JSON.stringify({ type: "Create", actor: OWNER, object });
  }
  yield "]}";
}

async function pack(names) {
  if (values.tar)
    return execFileSync("tar", ["--hard-dereference", "-czf", "archive", ...names], {
      cwd: folder,
    });
  const zip = new yazl.ZipFile();
  for (const name of names) zip.addFile(at(name), name, { compressionLevel: 1 });
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(at("archive")));
}

function kith(...args) {
  const run = spawnSync("/usr/bin/time", ["-v", process.execPath, BIN, ...args], {
    env,
    encoding: "utf8",
  });
  if (run.status !== 0) throw new Error(run.stdout.slice(-2000) + run.stderr);
  const figure = (label) => new RegExp(`${label}.*: (.*)`).exec(run.stderr)[1];
  const peak = Math.round((figure("Maximum resident set size") * 1024) / 1e6);
  return `${peak} MB at most, ${figure("Elapsed")} elapsed, ${figure("User time")} s of user time. ${run.stdout.trim()}`;
}

/** The same import through the API, by a server that runs it too. */
async function upload() {
  const token = execFileSync(process.execPath, [BIN, "token", "create", "alice"], { env })
    .toString()
    .trim();
  const port = String(await freePort());
  const server = spawn(process.execPath, [BIN, "serve"], {
    env: { ...env, KITH_PORT: port, KITH_HOST: "127.0.0.1", KITH_RATE_LIMIT: "off" },
    stdio: "ignore",
  });
  const curl = (path, ...more) =>
    JSON.parse(
      execFileSync("curl", [
        "-sf",
        "--retry",
        "6",
        "--retry-connrefused",
        "-H",
        `authorization: Bearer ${token}`,
        ...more,
        `http://127.0.0.1:${port}/api/kith/v1/imports${path}`,
      ]),
    );
  try {
    curl("");
    let found = curl("?type=archive", "-F", `file=@${at("archive")}`);
    while (found.state === "running")
      found = await setTimeout(5000).then(() => curl(`/${found.id}`));
    const [, peak] = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, "utf8"));
    return `${Math.round((peak * 1024) / 1e6)} MB at most. ${JSON.stringify(found)}`;
  } finally {
    server.kill();
    await once(server, "close");
  }
}

try {
  const media = await makeMedia();
  await pipeline(outbox(media), createWriteStream(at("outbox.json")));
  writeFileSync(
    at("actor.json"),
    JSON.stringify({ id: OWNER, type: "Person", inbox: `${OWNER}/inbox` }),
  );
  await pack(["outbox.json", ...media, "actor.json"]);
  for (const name of ["archive", "outbox.json", "photo.jpg", "video.mp4"])
    console.log(`${name}: ${megabytes(name)}`);
  kith("account", "create", "alice");
  console.log(
    `import: ${values.upload ? await upload() : kith("import", "alice", "archive", at("archive"))}`,
  );
  console.log(
    `export: ${kith("export", "alice", "archive", at("export.zip"))}${megabytes("export.zip")}`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
