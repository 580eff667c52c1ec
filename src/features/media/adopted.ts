// Files that came from Mastodon keep its addresses. They are stored in Kith's own folders, so that
// they are served and deleted as any other, under keys that can be turned back into their paths.
import type { Id } from "../../base/ids.js";

/** Mastodon's folder, and the one that stands for it here. */
const FOLDERS = [
  ["media_attachments/", "uploads/adopted/"],
  ["custom_emojis/", "emoji/adopted/"],
] as const;
const PROFILE_PATH = /^accounts\/(avatars|headers)\/((?:\d{3}\/){3,6})original\/([^/]+)$/;
const PROFILE_KEY = /^profiles\/(\d+)\/(avatars|headers)\/([^/]+)$/;

/** What every such path starts with. */
export const ADOPTED_FOLDERS: string[] = ["accounts/", ...FOLDERS.map(([theirs]) => theirs)];

/** The folders that Mastodon makes of an id. It drops digits that do not fill one. */
export function foldersOfId(id: Id): string {
  return (id.padStart(id.length > 9 ? 12 : 9, "0").match(/\d{3}/g) ?? []).join("/");
}

export function keyOfAdoptedPath(path: string): string | undefined {
  const [, kind, folders, name] = PROFILE_PATH.exec(path) ?? [];
  if (folders) return `profiles/${BigInt(folders.replaceAll("/", ""))}/${kind}/${name}`;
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
