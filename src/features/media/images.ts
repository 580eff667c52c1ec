import type { Metadata, Sharp } from "sharp";
import { KithError } from "../../base/errors.js";
import { type Dimensions, PREVIEW_PIXELS, scaledTo } from "./dimensions.js";
import { createMediaGate } from "./gate.js";
import { heicToPng } from "./heic.js";
import { stripJpeg } from "./jpeg.js";
import { MAX_ANIMATION_PIXELS, MAX_IMAGE_PIXELS } from "./limits.js";
import { stripAnimatedPng, stripPng } from "./png.js";
import { stripWebp } from "./webp.js";

export interface Image extends Dimensions {
  bytes: Uint8Array;
  extension: string;
}

interface Shape {
  /** A larger image is scaled down to this area. */
  pixels: number;
  square?: boolean;
  /** Only the first frame of an animation. */
  still?: boolean;
  /** Mastodon takes no emoji in JPEG. */
  noJpeg?: boolean;
  /** One that fits is only stripped, as encoding it again takes memory and loses detail. */
  keepsPixels?: boolean;
}

const SHAPES = {
  original: { pixels: 3840 * 2160 },
  imported: { pixels: 3840 * 2160, keepsPixels: true },
  preview: { pixels: PREVIEW_PIXELS, still: true },
  avatar: { pixels: 400 * 400, square: true },
  header: { pixels: 1500 * 500 },
  server: { pixels: 2400 * 1260, still: true },
  emoji: { pixels: 128 * 128, noJpeg: true },
  stillEmoji: { pixels: 128 * 128, still: true },
} satisfies Record<string, Shape>;

/** By sharp's name for the input. AVIF becomes WebP: it is slow to write, and few peers read it. */
const OUTPUTS: Record<string, "jpg" | "png" | "gif" | "webp" | undefined> = {
  jpeg: "jpg",
  png: "png",
  gif: "gif",
  webp: "webp",
  heif: "webp",
};

const ENCODER_OPTIONS = {
  jpg: { quality: 88 },
  png: {},
  gif: { effort: 3 },
  webp: { quality: 88 },
};
const CONVERSIONS = { running: 2, waiting: 200 };
const CONVERSION_SECONDS = 30;

/** A function is called only when its turn comes, so that a queue holds no bytes. */
type Source = Uint8Array | (() => Promise<Uint8Array>);

export interface Images {
  /** Upright, no larger than the shape, and without metadata. `field` names the image in errors. */
  convert(source: Source, shape: keyof typeof SHAPES, field: string): Promise<Image>;
  blurhash(preview: Image): Promise<string>;
  /** Refuses an animation that is too large. */
  isAnimated(bytes: Uint8Array, field: string): Promise<boolean>;
}

export function createImages(): Images {
  const gate = createMediaGate("images", CONVERSIONS);
  return {
    convert: (source, shape, field) =>
      gate(async () => {
        const bytes = typeof source === "function" ? await source() : source;
        const image = await open(bytes);
        return convert(image, bytes, SHAPES[shape], field).catch((cause) => {
          throw cause instanceof KithError ? cause : unreadable(field, cause);
        });
      }),
    blurhash,
    async isAnimated(bytes, field) {
      const source = await (await open(bytes)).metadata().catch((cause) => {
        throw unreadable(field, cause);
      });
      const { pages = 1 } = source;
      checkPixels(source, pages, field);
      return pages > 1;
    },
  };
}

function fitted(image: Dimensions, shape: Shape): Dimensions {
  const side = Math.min(image.width, image.height);
  return scaledTo(shape.square ? { width: side, height: side } : image, shape.pixels);
}

async function convert(
  firstFrame: Sharp,
  bytes: Uint8Array,
  shape: Shape,
  field: string,
): Promise<Image> {
  const source = await firstFrame.metadata();
  const extension = shape.noJpeg && source.format === "jpeg" ? "png" : OUTPUTS[source.format];
  if (!extension) throw unreadable(field);
  const frames = shape.still || source.format === "heif" ? 1 : (source.pages ?? 1);
  checkPixels(source, frames, field);

  if (source.compression === "hevc") {
    const run = { field, seconds: CONVERSION_SECONDS };
    const png = await heicToPng(bytes, source, (size) => fitted(size, shape), run);
    const upright = await open(png);
    return encode(
      upright,
      await upright.metadata(),
      source.hasAlpha || shape.noJpeg ? "png" : "jpg",
    );
  }

  // sharp cannot turn an animation.
  const size = fitted(frames > 1 ? source : source.autoOrient, shape);
  const unscaled = size.width === source.width && size.height === source.height;
  const animatedPng = unscaled && !shape.still && stripAnimatedPng(bytes);
  if (animatedPng) return { ...size, extension, bytes: animatedPng };
  const kept = unscaled && shape.keepsPixels && stripped(source, bytes);
  if (kept) return { ...size, extension, bytes: kept };

  const image = frames > 1 ? await open(bytes, frames) : firstFrame.autoOrient();
  return encode(image.resize(size), size, extension);
}

/** Undefined for an image that has to be encoded to show right. */
function stripped(source: Metadata, bytes: Uint8Array): Uint8Array | undefined {
  const { format, orientation = 1, pages = 1, space } = source;
  if (orientation !== 1 || pages > 1 || space === "cmyk") return undefined;
  if (format === "jpeg") return stripJpeg(bytes);
  if (format === "png") return stripPng(bytes);
  return format === "webp" ? stripWebp(bytes) : undefined;
}

async function encode(
  image: Sharp,
  { width, height }: Dimensions,
  extension: keyof typeof ENCODER_OPTIONS,
): Promise<Image> {
  const bytes = await image
    .toFormat(extension === "jpg" ? "jpeg" : extension, ENCODER_OPTIONS[extension])
    .timeout({ seconds: CONVERSION_SECONDS })
    .toBuffer();
  return { width, height, extension, bytes };
}

function checkPixels({ width, height }: Metadata, frames: number, field: string): void {
  const refuse = (size: string, limit: number): never => {
    throw new KithError(
      422,
      "too_many_pixels",
      `${field} is ${size}; the limit is ${limit} pixels`,
    );
  };
  if (width * height > MAX_IMAGE_PIXELS) refuse(`${width}x${height}`, MAX_IMAGE_PIXELS);
  if (width * height * frames > MAX_ANIMATION_PIXELS) {
    refuse(`${frames} frames of ${width}x${height}`, MAX_ANIMATION_PIXELS);
  }
}

async function blurhash(preview: Image): Promise<string> {
  const [hasher, image] = await Promise.all([import("blurhash"), open(preview.bytes)]);
  const side = 32;
  const pixels = await image.resize(side, side, { fit: "fill" }).ensureAlpha().raw().toBuffer();
  return hasher.encode(new Uint8ClampedArray(pixels), side, side, 4, 4);
}

async function open(bytes: Uint8Array, pages = 1): Promise<Sharp> {
  const { default: sharp } = await import("sharp");
  // No image is seen twice, so libvips's cache would only hold memory.
  sharp.cache(false);
  // Cameras write files that draw warnings; pixels are counted by checkPixels, before decoding.
  return sharp(bytes, { pages, failOn: "error", limitInputPixels: false });
}

function unreadable(field: string, cause?: unknown): KithError {
  const message = `${field} is damaged, or could not be converted in ${CONVERSION_SECONDS} seconds`;
  return new KithError(422, "unreadable_image", message, { cause });
}
