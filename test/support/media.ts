import sharp from "sharp";
import type { S3Config } from "../../src/platform/settings/config.js";
import type { SiteUser } from "./process.js";

export const s3Variables = ({ url, accessKeyId, secretAccessKey }: S3Config) => ({
  KITH_S3_URL: url,
  KITH_S3_ACCESS_KEY_ID: accessKeyId,
  KITH_S3_SECRET_ACCESS_KEY: secretAccessKey,
});

/** With the bytes that are then served for it. */
export async function uploadPicture({ masto }: SiteUser) {
  const create = { width: 40, height: 30, channels: 3, background: "teal" } as const;
  const file = new Blob([await sharp({ create }).png().toBuffer()]);
  const { id, url } = await masto.v2.media.create({ file });
  const served = await fetch(String(url));
  if (!served.ok) throw new Error(`The picture is not served: ${served.status}`);
  return { id, url: String(url), bytes: await served.arrayBuffer() };
}
