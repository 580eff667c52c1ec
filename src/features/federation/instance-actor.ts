import { actorDocument } from "../../activitypub/engine/actors.js";
import { getOne } from "../../activitypub/engine/store.js";
import { publicKeysOf } from "../../activitypub/signatures/keys.js";
import type { Config } from "../../platform/settings/config.js";
import type { Keys } from "./keys.js";
import type { SqlStore } from "./store.js";

export function instanceActorOf(origin: string): string {
  return `${origin}/actor`;
}

/** Makes the actor that signs what the server asks or sends for nobody in particular. */
export async function ensureInstanceActor(
  { origin, pages }: Config,
  store: SqlStore,
  keys: Keys,
): Promise<void> {
  const id = instanceActorOf(origin);
  if (await getOne(store, id)) return;
  const pair = await keys.generate();
  const document = actorDocument(id, {
    type: "Application",
    preferredUsername: new URL(origin).hostname,
    url: pages ? `${origin}/` : undefined,
    manuallyApprovesFollowers: true,
    ...publicKeysOf(id, pair),
  });
  await store.transaction(id, async (writer) => {
    if (await writer.insert(document)) await keys.store(writer.tx, id, pair);
  });
}
