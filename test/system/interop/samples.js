import sharp from "sharp";

/** Text that goes wrong if it is escaped once too often, or once too seldom. */
export const AWKWARD = `"Tom" & Jerry's 1 < 2 > 0`;

export async function picture() {
  const create = { width: 64, height: 64, channels: 3, background: "teal" };
  return new File([await sharp({ create }).png().toBuffer()], "teal.png", { type: "image/png" });
}
