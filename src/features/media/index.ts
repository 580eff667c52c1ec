export { type Attachment, attachmentDocument } from "./attachment.js";
export { createMediaGate } from "./gate.js";
export { type Dimensions, previewDimensions } from "./images.js";
export {
  MAX_ATTACHMENTS,
  MAX_DESCRIPTION_LENGTH,
  MAX_IMAGE_BYTES,
  MAX_IMAGE_PIXELS,
  MAX_UPLOAD_REQUEST_BYTES,
  MAX_VIDEO_BYTES,
  MEBIBYTE,
  SUPPORTED_MIME_TYPES,
} from "./limits.js";
export { createMedia, type Media } from "./media.js";
export { addUses, extendUses } from "./remote/uses.js";
export type { Details } from "./rows.js";
export { openStorage } from "./storage/open.js";
export type { ByteRange, Storage } from "./storage/storage.js";
