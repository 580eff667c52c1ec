import { createNetwork } from "../../../src/activitypub/transport/network.js";
import { createMedia } from "../../../src/features/media/media.js";
import { mediaRoutes } from "../../../src/http/api/routes/media.js";
import { fileRoutes } from "../../../src/http/files.js";
import type { Config } from "../../../src/platform/settings/config.js";
import { multipart, startApi } from "../../http/requests/server.js";

export async function startMedia(config: Partial<Config> = {}) {
  const api = await startApi({ allowPrivateNetwork: true, ...config });
  const network = createNetwork(api.platform.config);
  const media = await createMedia({ ...api.platform, network });
  mediaRoutes(api.app, { guard: api.guard, media });
  fileRoutes(api.app, { media });
  const owner = await api.member();
  return {
    ...api,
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
