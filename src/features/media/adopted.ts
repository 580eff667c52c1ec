// Files that came from Mastodon keep its addresses. They are stored in Kith's own folders, so that
// they are served and deleted as any other, under keys that can be turned back into their paths.
import type { Id } from "../../base/ids.js";

/** Mastodon's folder, and the one that stands for it here. */
const FOLDERS = [
  ["media_attachments/", "uploads/adopted/"],
  ["custom_emojis/", "emoji/adopted/"],
] as const;
const PROFILE_PATH = /^accounts\/(avatars|headers)\/((?:\d{3}\/){3,6})original\/([^/]+)$/;
const PICTURE_PATH = /^site_uploads\/files\/((?:\d{3}\/){3})@[12]x\/[^/]+$/;
const STILL_PATH = /^(.+\/)static\/([^/]+)\.png$/;
const PROFILE_KEY = /^profiles\/(\d+)\/(avatars|headers)\/([^/]+)$/;

/** What every such path starts with. */
export const ADOPTED_FOLDERS: string[] = [
  "accounts/",
  "site_uploads/",
  ...FOLDERS.map(([theirs]) => theirs),
];

/** The folders that Mastodon makes of an id. It drops digits that do not fill one. */
export function foldersOfId(id: Id): string {
  return (id.padStart(id.length > 9 ? 12 : 9, "0").match(/\d{3}/g) ?? []).join("/");
}

const idOfFolders = (folders: string): Id => String(BigInt(folders.replaceAll("/", "")));

export function keyOfAdoptedPath(path: string): string | undefined {
  const [, kind, folders, name] = PROFILE_PATH.exec(path) ?? [];
  if (folders) return `profiles/${idOfFolders(folders)}/${kind}/${name}`;
  const found = FOLDERS.find(([theirs]) => path.startsWith(theirs));
  return found && found[1] + path.slice(found[0].length);
}

/** Undefined for a file that Kith stored itself. */
export function adoptedPathOf(key: string): string | undefined {
  const [, id, kind, name] = PROFILE_KEY.exec(key) ?? [];
  if (id) return `accounts/${kind}/${foldersOfId(id)}/original/${name}`;
  const found = FOLDERS.find(([, ours]) => key.startsWith(ours));
  return found && found[0] + key.slice(found[1].length);
}

export function adoptedPictureKey(id: Id): string {
  return `server/adopted-${id}.png`;
}

/** The keys that a request for one of Mastodon's paths may be for. It made more sizes of some files than are kept. */
export function keysAtAdoptedPath(path: string): string[] {
  const [, folders] = PICTURE_PATH.exec(path) ?? [];
  if (folders) return [adoptedPictureKey(idOfFolders(folders))];
  const [, start, name] = STILL_PATH.exec(path) ?? [];
  const still = start?.startsWith("custom_emojis/") ? "still/" : "";
  const paths = start
    ? ["png", "gif", "webp"].map((type) => `${start}original/${still}${name}.${type}`)
    : [path];
  return paths.flatMap((each) => keyOfAdoptedPath(each) ?? []);
}
