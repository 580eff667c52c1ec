import { hash } from "node:crypto";

// FEP-8fcf: a server says, in a header, who it believes follows an actor from the receiving server.

export const SYNC_HEADER = "collection-synchronization";

export interface SyncHeader {
  collectionId: string;
  digest: string;
  url: string;
}

/** The XOR of the ids' SHA-256 hashes, so that their order does not matter. */
export function digestOfIds(ids: Iterable<string>): string {
  const digest = Buffer.alloc(32);
  for (const id of ids) {
    const bytes = hash("sha256", id, "buffer");
    for (let at = 0; at < 32; at += 4) {
      digest.writeInt32LE(digest.readInt32LE(at) ^ bytes.readInt32LE(at), at);
    }
  }
  return digest.toString("hex");
}

export function writeSyncHeader({ collectionId, digest, url }: SyncHeader): string {
  return `collectionId="${collectionId}", url="${url}", digest="${digest}"`;
}

export function readSyncHeader(header: string): SyncHeader | undefined {
  const [collectionId, digest, url] = ["collectionId", "digest", "url"].map(
    (name) => new RegExp(`(?:^|,)\\s?\\s?${name}="([^"]*)"`).exec(header)?.[1],
  );
  if (!collectionId || !url || !digest || !/^[\da-f]{64}$/i.test(digest)) return undefined;
  return { collectionId, digest: digest.toLowerCase(), url };
}

/** Where Kith and Mastodon list an actor's followers on the server that asks. */
export function listingUrlOf(actor: string): string {
  return `${actor}/followers_synchronization`;
}
