import { isId } from "../../base/ids.js";
import { type Queryable, statement } from "../../platform/database/database.js";
import { EMOJI_FOLDER, isServedEmoji } from "./emoji.js";
import { PROFILES_FOLDER } from "./profile-images.js";
import { readUploadPath } from "./rows.js";
import { isKey } from "./storage/storage.js";
import { type Store, UPLOADS_FOLDER } from "./store.js";

const selectUpload = statement<{ key: string }>()((query, { key }) =>
  query
    .selectFrom("media")
    .innerJoin("accounts", "accounts.id", "media.account_id")
    .select(["link_secret", "preview_key"])
    .where((eb) => eb("file_key", "=", key).or("preview_key", "=", key))
    .where("suspended_at", "is", null)
    .where("deleted_at", "is", null),
);

const selectProfile = statement<{ id: string }>()((query, { id }) =>
  query
    .selectFrom("accounts")
    .select(["avatar_url", "header_url"])
    .where("id", "=", id)
    .where("suspended_at", "is", null)
    .where("deleted_at", "is", null),
);

/** The key of the preview of the upload at a path: null if it has none, undefined if it is not served. */
export async function servedPreviewKey(
  on: Queryable,
  path: string,
): Promise<string | null | undefined> {
  return isKey(path) ? (await servedUpload(on, path))?.preview_key : undefined;
}

async function servedUpload(
  on: Queryable,
  path: string,
): Promise<{ key: string; preview_key: string | null } | undefined> {
  const { key, secret } = readUploadPath(path);
  const [upload] = await on.run(selectUpload, { key });
  return upload?.link_secret === secret ? { ...upload, key } : undefined;
}

/**
 * The key of the member's file at a path under /media/, if it is to be served. The database
 * decides, not the storage, so a removal holds from its commit and a lifted suspension needs no work.
 */
export async function servedKey(
  on: Queryable,
  store: Store,
  path: string,
): Promise<string | undefined> {
  if (!isKey(path)) return undefined;
  const [folder, id] = path.split("/");
  if (folder === UPLOADS_FOLDER) return (await servedUpload(on, path))?.key;
  if (folder === EMOJI_FOLDER) return (await isServedEmoji(on, path)) ? path : undefined;
  if (folder !== PROFILES_FOLDER || !isId(id)) return undefined;
  const [owner] = await on.run(selectProfile, { id });
  return [owner?.avatar_url, owner?.header_url].includes(store.urlOf(path)) ? path : undefined;
}
