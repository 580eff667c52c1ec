import { createNetwork } from "../../../src/activitypub/transport/network.js";
import type { Features } from "../../../src/features/features.js";
import { createMedia } from "../../../src/features/media/media.js";
import { newUploadKey } from "../../../src/features/media/store.js";
import { createServerSettings } from "../../../src/features/settings/index.js";
import { mediaRoutes } from "../../../src/http/api/routes/media.js";
import { fileRoutes } from "../../../src/http/files.js";
import type { Config } from "../../../src/platform/settings/config.js";
import { multipart, startApi } from "../../http/requests/server.js";

export async function startMedia(config: Partial<Config> = {}) {
  const api = await startApi({ allowPrivateNetwork: true, ...config });
  const network = createNetwork(api.platform.config);
  const settings = createServerSettings(api.platform);
  const media = await createMedia({ ...api.platform, network, settings });
  mediaRoutes(api.app, { guard: api.guard, media });
  fileRoutes(api.app, { media });
  const owner = await api.member();
  return {
    ...api,
    settings,
    media,
    owner,
    upload: (fields: Record<string, string | Blob>, path = "/api/v2/media") =>
      api.call(path, { token: owner.token, body: multipart(fields) }),
    async statusOf(url: string) {
      const response = await api.send(url);
      await response.arrayBuffer();
      return response.status;
    },
    async close() {
      await network.close();
      await api.close();
    },
  };
}

export type MediaServer = Awaited<ReturnType<typeof startMedia>>;

/** As version 0.1 stored video and audio. Returns the URL. */
export async function storeAsGiven(
  { db, ids, config, media }: Pick<Features, "db" | "ids" | "config" | "media">,
  accountId: string,
  file: Blob,
  extension: string,
) {
  const row = { id: ids.next(), account_id: accountId, file_key: newUploadKey(extension) };
  await db.transaction((tx) => tx.query.insertInto("media").values(row).execute());
  await media.storage.put(row.file_key, new Uint8Array(await file.arrayBuffer()));
  return `${config.origin}/media/${row.file_key}`;
}
