export interface Format {
  kind: "image" | "video" | "audio";
  extension: string;
  mediaType: string;
}

/** All that is ever stored or served. None of these can hold a script, as SVG and HTML can. */
const MEDIA_TYPES = {
  jpg: "image/jpeg",
  png: "image/png",
  gif: "image/gif",
  webp: "image/webp",
  avif: "image/avif",
  mp4: "video/mp4",
  mov: "video/quicktime",
  webm: "video/webm",
  ogv: "video/ogg",
  mp3: "audio/mpeg",
  m4a: "audio/mp4",
  aac: "audio/aac",
  ogg: "audio/ogg",
  flac: "audio/flac",
  wav: "audio/wav",
};

/** What file-type or an adopted file's name tells apart, and players do not. */
const SAME_AS: Record<string, string> = {
  apng: "png",
  jpeg: "jpg",
  m4v: "mp4",
  oga: "ogg",
  opus: "ogg",
};

export const FORMATS: Format[] = Object.entries(MEDIA_TYPES).map(([extension, mediaType]) => ({
  kind: mediaType.slice(0, mediaType.indexOf("/")) as Format["kind"],
  extension,
  mediaType,
}));

/** The format that a file's name claims. It is true of the names that Kith makes. */
export function formatOfName(name: string): Format | undefined {
  const given = extensionOf(name).toLowerCase();
  const extension = Object.hasOwn(SAME_AS, given) ? SAME_AS[given] : given;
  return FORMATS.find((format) => format.extension === extension);
}

export function extensionOf(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** The usual extension for this content. Empty if it is not recognised. */
export async function detectExtension(bytes: Uint8Array): Promise<string> {
  const { fileTypeFromBuffer } = await import("file-type");
  const type = await fileTypeFromBuffer(bytes).catch(() => undefined);
  return SAME_AS[type?.ext ?? ""] ?? type?.ext ?? "";
}
