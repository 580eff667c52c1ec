import { DAY } from "../../base/clock.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import type { ServerPicture } from "../settings/index.js";
import type { MediaDeps } from "./context.js";
import type { Images } from "./images.js";
import { readImageFile } from "./intake.js";
import { randomName, type Store } from "./store.js";

const FOLDER = "server";
const DELETE_IF_UNUSED: JobName<{ key: string }> = "media.delete-server-picture";

/** The picture that stands for the whole server. */
export interface ServerPictures {
  /** A file that is not in the settings a day later is deleted. */
  save(file: Blob): Promise<ServerPicture>;
  /** Deletes a picture that `tx` takes out of the settings. */
  discard(tx: Transaction, picture: ServerPicture): Promise<void>;
  isCurrent(key: string): Promise<boolean>;
}

export function createServerPictures(
  { db, jobs, clock, settings }: MediaDeps,
  store: Store,
  images: Images,
): ServerPictures {
  const isCurrent = async (key: string): Promise<boolean> =>
    key.startsWith(`${FOLDER}/`) && (await settings.read()).picture?.url === store.urlOf(key);

  jobs.handle(DELETE_IF_UNUSED, async ({ key }) => {
    if (!(await isCurrent(key))) await store.storage.delete(key);
  });

  return {
    isCurrent,
    async save(file) {
      const image = await images.convert(await readImageFile(file, "picture"), "server", "picture");
      const key = `${FOLDER}/${randomName(image.extension)}`;
      await db.transaction((tx) =>
        jobs.enqueue(tx, DELETE_IF_UNUSED, { key }, { runAt: clock.now() + DAY }),
      );
      await store.storage.put(key, image.bytes);
      const { width, height } = image;
      return { url: store.urlOf(key), width, height, blurhash: await images.blurhash(image) };
    },
    async discard(tx, { url }) {
      const key = store.keyOf(url);
      if (key) await jobs.enqueue(tx, DELETE_IF_UNUSED, { key });
    },
  };
}
