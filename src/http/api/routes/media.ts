import type { Context, Hono } from "hono";
import { z } from "zod";
import { createMediaGate, type Media, type Upload } from "../../../features/media/index.js";
import { file, pathId, text } from "../../requests/fields.js";
import type { Guard } from "../../requests/guard.js";
import { readParams } from "../../requests/params.js";
import { attachmentEntity } from "../entities/attachment.js";

const NUMBER = /\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*/.source;
const FOCUS_MESSAGE = "must be two numbers from -1 to 1, like -0.5,0.25";

/** A focal point, written `x,y`. */
export const focusParam = z
  .string(FOCUS_MESSAGE)
  .regex(new RegExp(`^${NUMBER},${NUMBER}$`, "i"), FOCUS_MESSAGE)
  .transform((pair) => {
    const [x, y] = pair.split(",");
    return { x: Number(x), y: Number(y) };
  });

const changeParams = z.object({
  description: text.optional(),
  focus: focusParam.optional(),
  thumbnail: file.optional(),
});
const uploadParams = changeParams.extend({ file });
/** A body is held in memory, so one that must wait is left unread. */
const BODIES = { running: 8, waiting: 200 };

export function mediaRoutes(app: Hono, { guard, media }: { guard: Guard; media: Media }): void {
  const inTurn = createMediaGate("uploads", BODIES);
  const largeBody = async () => ({ maxBytes: await media.maxRequestBytes() });
  const uploader = async (c: Context): Promise<string> =>
    (await guard.user(c, "write:media")).accountId;

  function answer(c: Context, upload: Upload, whileConverting: 202 | 206): Response {
    const entity = attachmentEntity(upload, media);
    return upload.converting ? c.json({ ...entity, url: null }, whileConverting) : c.json(entity);
  }

  for (const version of ["v1", "v2"]) {
    app.post(`/api/${version}/media`, async (c) => {
      const accountId = await uploader(c);
      const upload = await inTurn(async () => {
        const params = await readParams(c, uploadParams, await largeBody());
        return media.upload(accountId, { ...params, inBackground: version === "v2" });
      });
      return answer(c, upload, 202);
    });
  }

  app.get("/api/v1/media/:id", async (c) => {
    const upload = await media.get(await uploader(c), pathId(c));
    return answer(c, upload, 206);
  });

  app.on(["PUT", "PATCH"], "/api/v1/media/:id", async (c) => {
    const accountId = await uploader(c);
    const upload = await inTurn(async () =>
      media.update(accountId, pathId(c), await readParams(c, changeParams, await largeBody())),
    );
    return answer(c, upload, 206);
  });

  app.delete("/api/v1/media/:id", async (c) => {
    await media.remove(await uploader(c), pathId(c));
    return c.json({});
  });
}
