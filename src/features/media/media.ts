import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { rememberSetting } from "../../platform/database/settings.js";
import { type Attaching, createAttaching, removeUploadsOf } from "./attaching.js";
import type { Attachment } from "./attachment.js";
import type { MediaDeps } from "./context.js";
import { createDefaultImages, DEFAULT_HEADER, DEFAULT_POSTER, iconPath } from "./default-images.js";
import type { Dimensions } from "./dimensions.js";
import { drawAvatar, drawnAvatarPath } from "./drawn-avatars.js";
import type { Emojis } from "./emoji.js";
import { createEmojis } from "./emoji.js";
import { detectExtension, formatOfName } from "./formats.js";
import { createHolds, type Holds } from "./holds.js";
import { createImages } from "./images.js";
import { acceptedMediaTypes } from "./intake.js";
import { MEBIBYTE } from "./limits.js";
import { createPrepare } from "./preparing.js";
import { createPreviews } from "./previews.js";
import { createProfileImages, type ProfileImages } from "./profile-images.js";
import { handleConversions } from "./recordings/background.js";
import { createRecordings } from "./recordings/recordings.js";
import { stripEarlierUploads } from "./recordings/unstripped.js";
import { createFetcher } from "./remote/fetcher.js";
import { createLinks, type MediaSize, newLinkSecret } from "./remote/links.js";
import { createProxy, type HostCheck, type UrlCheck } from "./remote/proxy.js";
import { replaceUses, type Showing } from "./remote/uses.js";
import { servedKey, servedPreviewKey } from "./served.js";
import { createServerPictures, type ServerPictures } from "./server-picture.js";
import { openStorage } from "./storage/open.js";
import type { Storage } from "./storage/storage.js";
import { createStore, type StoredFile } from "./store.js";
import { createUploads, type Uploads } from "./uploads.js";

/** Before an upload's path. Posts from before schema 16 do not name their videos' previews. */
const POSTER_OF = "poster/";

export interface Media extends Uploads, Attaching, Holds {
  readonly storage: Storage;
  readonly emojis: Emojis;
  readonly serverPictures: ServerPictures;
  /** The picture of an account that has none. Each has its own. */
  defaultAvatarUrl(account: { uri: string }): string;
  iconUrl(size: 192 | 512): string;
  readonly defaultHeaderUrl: string;
  /** The media types that can be uploaded here. */
  acceptedTypes(): Promise<string[]>;
  /** A request that holds the largest file, a thumbnail and the form around them. */
  maxRequestBytes(): Promise<number>;
  saveProfileImage: ProfileImages["save"];
  discardProfileImage: ProfileImages["discard"];
  /** Deletes an account's uploads and profile images. */
  removeAllOf(tx: Transaction, accountId: Id): Promise<void>;
  /** Where storage has the file at one of this server's URLs. */
  keyOf(url: string): string | undefined;
  /** What to give a reader: a local URL unchanged, a remote one through the proxy. */
  publicUrl(url: string, size?: MediaSize): string;
  /** The picture to show a reader for an attachment. A video always has one. */
  previewUrl(attachment: Attachment): string | undefined;
  /** Describes the preview that the proxy would make of another server's picture. */
  measurePicture(bytes: Uint8Array): Promise<Dimensions & { blurhash: string }>;
  /** The proxy serves nothing, cached or not, from a host for which `check` is true. */
  refuseHosts(check: HostCheck): void;
  /** Nor a file for whose URL `check` is true, which is then not found. */
  withhold(check: UrlCheck): void;
  /** Sets which files a post or a profile shows. A copy that nothing shows any more is deleted. */
  setShown(tx: Transaction, by: Showing, urls: string[]): Promise<void>;
  /** The file at a path under /media/, unless it has been removed or its owner is not shown. */
  open(path: string): Promise<StoredFile | undefined>;
}

export async function createMedia(deps: MediaDeps): Promise<Media> {
  const storage = await openStorage(deps.config, deps.clock);
  const store = createStore(deps, storage);
  const images = createImages();
  const profileImages = createProfileImages(deps, store, images);
  const serverPictures = createServerPictures(deps, store, images);
  const defaultImages = createDefaultImages();
  const secret = await rememberSetting(deps.db, "media_link_secret", newLinkSecret);
  const links = createLinks(store.urlOf(""), secret);
  const recordings = createRecordings(deps);
  const previews = createPreviews(images);
  const prepare = createPrepare(images, recordings, previews);
  const placeholder = (): StoredFile | undefined => defaultImages.get(DEFAULT_POSTER)?.();
  const fetcher = createFetcher(deps.network);
  const proxy = createProxy(deps, { store, images, recordings, fetcher, placeholder });
  const ownUrls = `${deps.config.origin}/`;
  const isOwn = (url: string): boolean => url.startsWith(ownUrls) || store.keyOf(url) !== undefined;
  const publicUrl: Media["publicUrl"] = (url, size = "original") =>
    isOwn(url) ? url : links.urlOf(url, size);
  handleConversions(deps, store, recordings);
  await stripEarlierUploads(deps, { store, recordings, previews });

  return {
    ...createUploads(deps, { store, prepare, previews }),
    ...createAttaching(deps, store),
    ...createHolds(deps, store),
    storage,
    serverPictures,
    emojis: createEmojis(deps, store, images),
    defaultAvatarUrl: ({ uri }) => store.urlOf(drawnAvatarPath(uri)),
    iconUrl: (size) => store.urlOf(iconPath(size)),
    defaultHeaderUrl: store.urlOf(DEFAULT_HEADER),
    acceptedTypes: async () => acceptedMediaTypes((await recordings.ffmpeg()) !== undefined),
    async maxRequestBytes() {
      const { video_size, image_size } = await deps.settings.read();
      return (Math.max(video_size, image_size) + image_size + 1) * MEBIBYTE;
    },
    saveProfileImage: profileImages.save,
    discardProfileImage: profileImages.discard,
    async removeAllOf(tx, accountId) {
      await removeUploadsOf(tx, store, accountId);
      await profileImages.removeAllOf(tx, accountId);
    },
    keyOf: store.keyOf,
    publicUrl,
    previewUrl({ kind, url, previewUrl }) {
      if (kind !== "video") {
        const picture = previewUrl ?? (kind === "image" ? url : undefined);
        return picture && publicUrl(picture, "preview");
      }
      if (previewUrl || !isOwn(url)) return publicUrl(previewUrl ?? url, "poster");
      const path = store.keyOf(url);
      return store.urlOf(path ? POSTER_OF + path : DEFAULT_POSTER);
    },
    async measurePicture(bytes) {
      if (formatOfName(await detectExtension(bytes))?.kind !== "image")
        throw new KithError(
          502,
          "unsupported_media",
          "The remote file is not an image of an accepted type",
        );
      const preview = await images.convert(bytes, "preview", "The remote image");
      return {
        width: preview.width,
        height: preview.height,
        blurhash: await images.blurhash(preview),
      };
    },
    refuseHosts: proxy.refuseHosts,
    withhold: proxy.withhold,
    async setShown(tx, by, urls) {
      const remote = urls.filter((url) => !isOwn(url));
      await proxy.forget(tx, await replaceUses(tx, by, remote));
    },
    async open(path) {
      const remote = links.fileOf(path);
      if (remote) return proxy.open(remote);
      if (path.startsWith(POSTER_OF)) {
        const preview = await servedPreviewKey(deps.db, path.slice(POSTER_OF.length));
        if (preview === undefined) return undefined;
        return preview ? store.open(preview) : placeholder();
      }
      if (await serverPictures.isCurrent(path)) return store.open(path);
      const key = await servedKey(deps.db, store, path);
      return key ? store.open(key) : (defaultImages.get(path)?.() ?? drawAvatar(path));
    },
  };
}
