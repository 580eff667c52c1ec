import { crc32 } from "node:zlib";
import { blend, covered } from "./default-images.js";
import { drawPng } from "./png.js";
import { fileInMemory, type StoredFile } from "./store.js";

const PATH = /^defaults\/avatar-([\da-f]{8})\.png$/;
const SIZE = 200;
const SHADES = 16;
/** A grid of 5 by 5 whose right side mirrors its left, with a margin for round frames. */
const CELLS = 5;
const CELL = 26;
const MARGIN = (SIZE - CELLS * CELL) / 2;

/** By the actor's id, so that an account has the same picture on every Kith. */
export function drawnAvatarPath(uri: string): string {
  return `defaults/avatar-${crc32(uri).toString(16).padStart(8, "0")}.png`;
}

/** A pattern as well as a colour tells one from another, as not everyone sees colours apart. */
export function drawAvatar(path: string): StoredFile | undefined {
  const [, hex] = PATH.exec(path) ?? [];
  if (!hex) return undefined;
  const seed = Number.parseInt(hex, 16);
  const hue = (seed >>> 15) % 360;
  const palette = blend(colour(hue, 0.45, 0.36), colour(hue, 0.6, 0.9), SHADES);
  const isSet = (column: number, row: number): boolean =>
    Math.min(column, row) >= 0 &&
    Math.max(column, row) < CELLS &&
    // The middle is always set, so that none is blank.
    (((seed | (1 << 8)) >>> (row * 3 + Math.min(column, CELLS - 1 - column))) & 1) === 1;

  function cover(x: number, y: number): number {
    const [column, row] = [Math.floor(x / CELL), Math.floor(y / CELL)];
    if (!isSet(column, row)) return 0;
    const [dx, dy] = [x - (column + 0.5) * CELL, y - (row + 0.5) * CELL];
    // A corner is round unless a neighbour joins it.
    if (isSet(column + Math.sign(dx), row) || isSet(column, row + Math.sign(dy))) return 1;
    return covered(CELL / 2 - Math.hypot(dx, dy));
  }

  const shade = (x: number, y: number): number =>
    Math.round(cover(x + 0.5 - MARGIN, y + 0.5 - MARGIN) * (SHADES - 1));
  return fileInMemory("png", drawPng(SIZE, SIZE, palette, shade));
}

/** From HSL to RGB. */
function colour(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const turn = (offset + hue / 30) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(turn - 3, 9 - turn, 1)));
  });
}
