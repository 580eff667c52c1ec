// Archives in the shape that Mastodon gives them.
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import tar from "tar-stream";
import yauzl from "yauzl";
import yazl from "yazl";
import { PUBLIC } from "./peer.js";

const OWNER = "https://old.test/users/alice";
export const FOLLOWERS = `${OWNER}/followers`;
export const oldPost = (n: number) => `${OWNER}/statuses/${n}`;

type Files = Record<string, string | Buffer>;

export function created(n: number, more: object = {}) {
  const object = {
    id: oldPost(n),
    type: "Note",
    atomUri: oldPost(n),
    attributedTo: OWNER,
    published: new Date(Date.UTC(2020, 0, 1, 0, n)).toISOString(),
    to: [PUBLIC],
    cc: [FOLLOWERS],
    content: `<p>Post ${n}</p>`,
    ...more,
  };
  return { id: `${object.id}/activity`, type: "Create", actor: OWNER, object };
}

export function announced(n: number, object: string) {
  const { published, to, cc } = created(n).object;
  return {
    id: `${oldPost(n)}/activity`,
    type: "Announce",
    actor: OWNER,
    published,
    to,
    cc,
    object,
  };
}

export const collection = (orderedItems: unknown[]) =>
  JSON.stringify({ type: "OrderedCollection", orderedItems });

export function archiveFiles(items: unknown[], more: Files = {}, profile: object = {}): Files {
  const actor = { id: OWNER, type: "Person", inbox: `${OWNER}/inbox`, followers: FOLLOWERS };
  return {
    "outbox.json": collection(items),
    "actor.json": JSON.stringify({ ...actor, ...profile }),
    ...more,
  };
}

export async function zipOf(files: Files, options: Partial<yazl.Options> = {}) {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(files))
    zip.addBuffer(Buffer.from(content), name, options);
  zip.end({ forceZip64Format: options.forceZip64Format ?? false, comment: "" });
  return new Blob([await buffer(zip.outputStream)]);
}

export async function tarOf(files: Files, { gzip = true, link = "" } = {}) {
  const pack = tar.pack();
  for (const [name, content] of Object.entries(files)) pack.entry({ name }, content);
  if (link) pack.entry({ name: link, type: "symlink", linkname: "elsewhere" });
  pack.finalize();
  const bytes = await buffer(pack);
  return new Blob([gzip ? gzipSync(bytes) : bytes]);
}

export async function unzip(bytes: Buffer) {
  const zip = await yauzl.fromBufferPromise(bytes);
  const files: Record<string, Buffer> = {};
  for await (const entry of zip.eachEntry())
    files[entry.fileName] = await buffer(await zip.openReadStreamPromise(entry));
  return files;
}
