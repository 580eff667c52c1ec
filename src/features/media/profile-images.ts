import { DAY } from "../../base/clock.js";
import { type Id, isId } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import type { MediaDeps } from "./context.js";
import type { Images } from "./images.js";
import { type GivenBytes, readImageFile } from "./intake.js";
import { isKey } from "./storage/storage.js";
import { randomName, type Store } from "./store.js";

export const PROFILES_FOLDER = "profiles";
const DELETE_IF_UNUSED: JobName<{ accountId: Id; key: string }> = "media.delete-profile-image";
const DELETE_ALL: JobName<{ accountId: Id }> = "media.delete-profile-images";

export interface ProfileImages {
  /** Returns the URL to put on the profile. A file that is not there a day later is deleted. */
  save(accountId: Id, kind: "avatar" | "header", file: GivenBytes): Promise<string>;
  /** Deletes an image that `tx` takes off a profile. Any other URL is ignored. */
  discard(tx: Transaction, url: string | null | undefined): Promise<void>;
  removeAllOf(tx: Transaction, accountId: Id): Promise<void>;
}

export function createProfileImages(deps: MediaDeps, store: Store, images: Images): ProfileImages {
  const { db, jobs, clock, settings } = deps;

  jobs.handle(DELETE_IF_UNUSED, async ({ accountId, key }) => {
    const owner = await db.query
      .selectFrom("accounts")
      .select(["avatar_url", "header_url"])
      .where("id", "=", accountId)
      .executeTakeFirst();
    const inUse = [owner?.avatar_url, owner?.header_url].includes(store.urlOf(key));
    if (!inUse) await store.storage.delete(key);
  });

  jobs.handle(DELETE_ALL, async ({ accountId }) => {
    for await (const { key } of store.storage.list(`${PROFILES_FOLDER}/${accountId}`)) {
      await store.storage.delete(key);
    }
  });

  return {
    async save(accountId, kind, file) {
      const given = await readImageFile(file, kind, await settings.read());
      const image = await images.convert(given, kind, kind);
      const key = `${PROFILES_FOLDER}/${accountId}/${randomName(image.extension)}`;
      await db.transaction((tx) =>
        jobs.enqueue(tx, DELETE_IF_UNUSED, { accountId, key }, { runAt: clock.now() + DAY }),
      );
      await store.storage.put(key, image.bytes);
      return store.urlOf(key);
    },
    async discard(tx, url) {
      const key = store.keyOf(url ?? "") ?? "";
      const [folder, accountId, name] = key.split("/");
      if (folder !== PROFILES_FOLDER || !isId(accountId) || !name || !isKey(key)) return;
      await jobs.enqueue(tx, DELETE_IF_UNUSED, { accountId, key });
    },
    removeAllOf: (tx, accountId) => jobs.enqueue(tx, DELETE_ALL, { accountId }),
  };
}
