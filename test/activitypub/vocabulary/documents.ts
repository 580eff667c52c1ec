import { readActor } from "../../../src/activitypub/vocabulary/actor.js";
import { withoutBlindRecipients } from "../../../src/activitypub/vocabulary/addressing.js";
import { readCollection } from "../../../src/activitypub/vocabulary/collection.js";
import { parseDocument } from "../../../src/activitypub/vocabulary/parse.js";
import { readPost } from "../../../src/activitypub/vocabulary/post.js";
import { readWebFinger } from "../../../src/activitypub/vocabulary/webfinger.js";
import { KithError } from "../../../src/base/errors.js";

export const at = (path: string) => `https://a.example/${path}`;
export const ANN = at("ann");

/** Runs every reader, and lets only an untyped error out. Gives the actor or post, if it is one. */
export function readEveryWay(source: string | Uint8Array): Record<string, unknown>[] {
  const attempt = (read: (document: ReturnType<typeof parseDocument>) => object) => {
    try {
      return [{ ...read(parseDocument(source)) }];
    } catch (error) {
      if (error instanceof KithError) return [];
      throw error;
    }
  };
  for (const read of [readCollection, readWebFinger, withoutBlindRecipients]) attempt(read);
  return [readActor, readPost].flatMap(attempt);
}
