import { drawPng } from "./png.js";
import { fileInMemory, type StoredFile } from "./store.js";

/** What every account without a picture once had. Apps and other servers may still ask for it. */
const DEFAULT_AVATAR = "defaults/avatar.png";
export const DEFAULT_HEADER = "defaults/header.png";
export const DEFAULT_POSTER = "defaults/video.png";

export const iconPath = (size: number): string => `defaults/icon-${size}.png`;

type LazyFile = () => StoredFile | undefined;

const SHADES = 64;

export function blend(from: number[], to: number[], shades: number): number[][] {
  return Array.from({ length: shades }, (_, shade) =>
    from.map((start, channel) => start + (((to[channel] ?? 0) - start) * shade) / (shades - 1)),
  );
}

/** From a deep grey-green to a pale one. */
const PALETTE = blend([84, 116, 112], [222, 233, 228], SHADES);
const GREEN = [31, 107, 92];
/** From white through green to gold. */
const ICON_PALETTE = [
  ...blend([255, 255, 255], GREEN, SHADES / 2),
  ...blend(GREEN, [245, 201, 138], SHADES / 2),
];

/** The images of an account or a video that has none, by path. Each is drawn when first asked for. */
export function createDefaultImages(): Map<string, LazyFile> {
  return new Map([
    [DEFAULT_AVATAR, picture(400, 400, headAndShoulders)],
    [DEFAULT_HEADER, picture(750, 250, hills)],
    [DEFAULT_POSTER, picture(640, 360, playButton)],
    ...[192, 512].map(
      (size) => [iconPath(size), picture(size, size, rings(size), ICON_PALETTE)] as const,
    ),
  ]);
}

function picture(
  width: number,
  height: number,
  light: (x: number, y: number) => number,
  palette = PALETTE,
): LazyFile {
  const shade = (x: number, y: number): number => Math.round(light(x, y) * (SHADES - 1));
  let drawn: StoredFile | undefined;
  return () => {
    drawn ??= fileInMemory("png", drawPng(width, height, palette, shade));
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

/** As in assets/icon.svg, but square to its edges: each system cuts its own shape from it. */
function rings(size: number): (x: number, y: number) => number {
  const unit = size / 32;
  return (x, y) => {
    const ring = (middle: number): number =>
      covered(1.25 * unit - Math.abs(Math.hypot(x - middle * unit, y - 16 * unit) - 6.5 * unit));
    const gold = ring(19.5);
    return 0.5 + (gold - ring(12.5) * (1 - gold)) / 2;
  };
}

/** How much of a pixel a shape covers, from how far inside its edge the pixel is. */
export function covered(depth: number): number {
  return Math.min(1, Math.max(0, depth + 0.5));
}
