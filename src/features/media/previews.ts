import type { Limits } from "../settings/index.js";
import type { Images } from "./images.js";
import { type GivenBytes, readImageFile } from "./intake.js";
import { newUploadKey } from "./store.js";

/** Not yet stored. */
export interface Preview {
  key: string;
  bytes: Uint8Array;
  blurhash: string;
}

/** The small pictures that stand for uploads. */
export interface Previews {
  of(picture: Uint8Array, field?: string): Promise<Preview>;
  ofThumbnail(thumbnail: GivenBytes, limits: Limits): Promise<Preview>;
}

export function createPreviews(images: Images): Previews {
  async function of(picture: Uint8Array, field = "file"): Promise<Preview> {
    const image = await images.convert(picture, "preview", field);
    const blurhash = await images.blurhash(image);
    return { key: newUploadKey(image.extension), bytes: image.bytes, blurhash };
  }
  return {
    of,
    ofThumbnail: async (thumbnail, limits) =>
      of(await readImageFile(thumbnail, "thumbnail", limits), "thumbnail"),
  };
}
