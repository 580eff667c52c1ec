import { drawPng } from "./png.js";
import { fileInMemory, type StoredFile } from "./store.js";

export const DEFAULT_AVATAR = "defaults/avatar.png";
export const DEFAULT_HEADER = "defaults/header.png";
export const DEFAULT_POSTER = "defaults/video.png";

type LazyFile = () => StoredFile | undefined;

const SHADES = 64;
/** From a deep grey-green to a pale one. */
const PALETTE = Array.from({ length: SHADES }, (_, index) => {
  const blend = (from: number, to: number): number => from + ((to - from) * index) / (SHADES - 1);
  return [blend(84, 222), blend(116, 233), blend(112, 228)];
});

/** The images of an account or a video that has none, by path. Each is drawn when first asked for. */
export function createDefaultImages(): Map<string, LazyFile> {
  return new Map([
    [DEFAULT_AVATAR, picture(400, 400, headAndShoulders)],
    [DEFAULT_HEADER, picture(750, 250, hills)],
    [DEFAULT_POSTER, picture(640, 360, playButton)],
  ]);
}

function picture(width: number, height: number, light: (x: number, y: number) => number): LazyFile {
  const shade = (x: number, y: number): number => Math.round(light(x, y) * (SHADES - 1));
  let drawn: StoredFile | undefined;
  return () => {
    drawn ??= fileInMemory("png", drawPng(width, height, PALETTE, shade));
    return drawn;
  };
}

function headAndShoulders(x: number, y: number): number {
  const head = 76 - Math.hypot(x - 200, y - 160);
  const shoulders = 160 - Math.hypot(x - 200, y - 420);
  return 0.25 + 0.75 * covered(Math.max(head, shoulders));
}

function hills(x: number, y: number): number {
  const far = y - 140 - 28 * Math.sin(x / 130 + 2);
  const near = y - 195 - 22 * Math.sin(x / 170 + 5);
  return 0.8 - 0.3 * covered(far) - 0.3 * covered(near);
}

function playButton(x: number, y: number): number {
  const slopes = (370 - x) / 2 - Math.abs(y - 180) * 0.866;
  return 0.1 + 0.9 * covered(Math.min(x - 290, slopes));
}

/** How much of a pixel a shape covers, from how far inside its edge the pixel is. */
function covered(depth: number): number {
  return Math.min(1, Math.max(0, depth + 0.5));
}
