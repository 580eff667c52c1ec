export interface Dimensions {
  width: number;
  height: number;
}

export const PREVIEW_PIXELS: number = 640 * 360;

/** Scaled down to an area, if it is larger, with sides that are multiples of `step`. */
export function scaledTo({ width, height }: Dimensions, pixels: number, step = 1): Dimensions {
  const scale = Math.min(1, Math.sqrt(pixels / (width * height)));
  const scaled = (length: number): number =>
    Math.max(1, Math.floor(Math.round(length * scale) / step)) * step;
  return { width: scaled(width), height: scaled(height) };
}

export function previewDimensions(image: Dimensions): Dimensions {
  return scaledTo(image, PREVIEW_PIXELS);
}
