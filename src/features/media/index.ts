export {
  ADOPTED_FOLDERS,
  adoptedPathOf,
  adoptedPictureKey,
  foldersOfId,
  keyOfAdoptedPath,
  keysAtAdoptedPath,
} from "./adopted.js";
export { type Attachment, attachmentDocument } from "./attachment.js";
export { type Dimensions, previewDimensions } from "./dimensions.js";
export { emojiTag, type NewEmoji, type OwnEmoji, shortcodesIn, stillEmoji } from "./emoji.js";
export { formatOfName } from "./formats.js";
export { createMediaGate } from "./gate.js";
export { createImages } from "./images.js";
export type { GivenBytes } from "./intake.js";
export {
  MAX_ATTACHMENTS,
  MAX_FRAME_RATE,
  MAX_IMAGE_BYTES,
  MAX_IMAGE_PIXELS,
  MAX_VIDEO_PIXELS,
  MEBIBYTE,
} from "./limits.js";
export { createMedia, type Media } from "./media.js";
export { findFfmpeg } from "./recordings/ffmpeg.js";
export { countUnstripped } from "./recordings/unstripped.js";
export { cachedBytesByDay } from "./remote/usage.js";
export { addUses, extendUses } from "./remote/uses.js";
export {
  attachmentOf,
  checkDescription,
  type Details,
  type MediaRow,
  type Upload,
} from "./rows.js";
export { openBucket, openStorage } from "./storage/open.js";
export type { ByteRange, Storage } from "./storage/storage.js";
export { isKey } from "./storage/storage.js";
