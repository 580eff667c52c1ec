import { recipientsOf } from "../vocabulary/addressing.js";
import { hasType, idOf, ownersOf } from "../vocabulary/values.js";
import { isActor, isPublic } from "../vocabulary/vocabulary.js";
import { findCollection } from "./collections.js";
import { type Core, isLocal } from "./core.js";
import type { StepInput, Steps } from "./steps.js";
import { type Document, getOne, type StoreReader } from "./store.js";

/** By default a document is for its owner and whoever it is addressed to, less the blocked. */
export async function defaultReadable(
  core: Core,
  { store, viewer, documents }: StepInput<Steps["readable"]>,
): Promise<Document[]> {
  const blocks = remembering((by) => core.steps.isBlocked({ store, by, actor: viewer ?? "" }));
  const includesViewer = remembering((id) => isMember(core, store, id, viewer ?? ""));

  async function mayRead(document: Document): Promise<boolean> {
    if (isActor(document)) return true;
    const owners = ownersOf(document);
    const recipients = recipientsOf(document);
    if (viewer === undefined) return recipients.some(isPublic) && !hasType(document, "Block");
    if (owners.includes(viewer)) return true;
    if (hasType(document, "Block")) return false;
    if (owners[0] && isLocal(core, owners[0]) && (await blocks(owners[0]))) return false;
    if (recipients.some((id) => id === viewer || isPublic(id))) return true;
    for (const id of recipients) if (await includesViewer(id)) return true;
    return followsRemoteOwner(core, store, viewer, owners[0], recipients);
  }

  const readable: Document[] = [];
  for (const document of documents) if (await mayRead(document)) readable.push(document);
  return readable;
}

async function isMember(
  core: Core,
  store: StoreReader,
  id: string,
  viewer: string,
): Promise<boolean> {
  const collection = await findCollection(core, store, id);
  return (await collection?.view.contains(viewer)) ?? false;
}

/** Another server's followers collection cannot be read here, but who of us follows is known. */
async function followsRemoteOwner(
  core: Core,
  store: StoreReader,
  viewer: string,
  owner: string | undefined,
  recipients: string[],
): Promise<boolean> {
  if (!owner || isLocal(core, owner) || !isLocal(core, viewer)) return false;
  if (!recipients.includes(await followersOf(store, owner))) return false;
  const following = await core.steps.collection({ store, owner: viewer, name: "following" });
  return following.contains(owner);
}

export async function followersOf(store: StoreReader, actor: string): Promise<string> {
  return idOf((await getOne(store, actor))?.followers) ?? `${actor}/followers`;
}

function remembering(ask: (key: string) => Promise<boolean>): (key: string) => Promise<boolean> {
  const answers = new Map<string, Promise<boolean>>();
  return (key) => {
    const answer = answers.get(key) ?? ask(key);
    answers.set(key, answer);
    return answer;
  };
}
