import { isId } from "../../base/ids.js";
import { type Queryable, statement } from "../../platform/database/database.js";
import { PROFILES_FOLDER } from "./profile-images.js";
import { readUploadPath } from "./rows.js";
import { isKey } from "./storage/storage.js";
import type { Store } from "./store.js";
import { UPLOADS_FOLDER } from "./uploads.js";

const selectUpload = statement<{ key: string }>()((query, { key }) =>
  query
    .selectFrom("media")
    .innerJoin("accounts", "accounts.id", "media.account_id")
    .select("link_secret")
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
  if (folder === UPLOADS_FOLDER) {
    const { key, secret } = readUploadPath(path);
    const [upload] = await on.run(selectUpload, { key });
    return upload?.link_secret === secret ? key : undefined;
  }
  if (folder !== PROFILES_FOLDER || !isId(id)) return undefined;
  const [owner] = await on.run(selectProfile, { id });
  return [owner?.avatar_url, owner?.header_url].includes(store.urlOf(path)) ? path : undefined;
}
