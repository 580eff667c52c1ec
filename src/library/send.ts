import type { SendOptions } from "../activitypub/engine/outbox/own-documents.js";
import { copyOf } from "../activitypub/engine/outbox/own-documents.js";
import { isPath } from "../activitypub/engine/outbox/own-ids.js";
import { ADDRESSING } from "../activitypub/vocabulary/addressing.js";
import { objectsOf } from "../activitypub/vocabulary/fields.js";
import { hasType, idOf, isHttpUrl, listOf } from "../activitypub/vocabulary/values.js";
import { isPublic } from "../activitypub/vocabulary/vocabulary.js";
import { invalid, isFinal, KithError } from "../base/errors.js";
import type { Json, JsonObject } from "../base/json.js";
import { isJsonObject } from "../base/json.js";
import { quoted } from "../base/text/excerpt.js";
import type { Features } from "../features/features.js";
import type { Naming } from "./accounts.js";
import { idFor, isReserved } from "./addresses.js";
import type { AccountRef } from "./types/accounts.js";
import type { Kith } from "./types/kith.js";

/** Where the protocol wants an account's URL, an app may name the account in any of its usual ways. */
export function createSend(
  { config, federation }: Pick<Features, "config" | "federation">,
  naming: Naming,
): Kith["send"] {
  async function asUrls(field: string, value: Json | undefined): Promise<Json | undefined> {
    const uris: Json[] = [];
    for (const entry of listOf(value)) {
      const name = idOf(entry);
      if (name === undefined || isHttpUrl(name) || isPublic(name)) uris.push(entry);
      else
        uris.push(
          await naming.resolve(name).then(
            ({ uri }) => uri,
            (cause) => unknown(field, name, cause),
          ),
        );
    }
    return Array.isArray(value) ? uris : (uris[0] ?? value);
  }

  async function complete(document: JsonObject, isNew: boolean): Promise<void> {
    const about = hasType(document, "Follow", "Block", "Flag") ? ["object"] : [];
    for (const field of [...ADDRESSING, ...about].filter((each) => each in document))
      document[field] = await asUrls(field, document[field]);
    for (const tag of objectsOf(document.tag))
      if (hasType(tag, "Mention") && tag.href) tag.href = await asUrls("tag", tag.href);
    if (listOf(document.inReplyTo).some((each) => typeof each === "string" && !isHttpUrl(each)))
      throw invalid("inReplyTo must be the URL of a post, such as its `uri`");
    if (!isNew || document.id == null) return;
    if (isPath(document.id)) idFor(config.origin, document.id);
    else if (isReserved(config.origin, document.id)) delete document.id;
  }

  return (async (sender: AccountRef, given: JsonObject, options?: SendOptions) => {
    const [account, document] = [await naming.local(sender), copyOf(given)];
    await complete(document, true);
    for (const object of hasType(document, "Create", "Update") ? listOf(document.object) : [])
      if (isJsonObject(object)) await complete(object, hasType(document, "Create"));
    return federation.engine.post(account.uri, document, options);
  }) as Kith["send"];
}

function unknown(field: string, name: string, cause: unknown): never {
  if (!isFinal(cause)) throw cause;
  throw new KithError(
    422,
    "unknown_recipient",
    `${field}: ${quoted(name)} cannot be found: ${cause.message}`,
    { cause },
  );
}
