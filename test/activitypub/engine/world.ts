// The bare engine on the memory store, with every other server played by a map of documents.

import { onTestFinished } from "vitest";
import {
  actorDocument,
  createEngine,
  createMemoryStore,
  type EngineOptions,
  type JsonObject,
  KithError,
  type StoreWriter,
  type Transport,
} from "../../../src/activitypub/index.js";
import { idOf } from "../../../src/activitypub/vocabulary/values.js";
import { createManualClock } from "../../support/clock.js";

export { PUBLIC } from "../../../src/activitypub/index.js";
export const ORIGIN = "https://here.test";
export const [alice, dave] = [`${ORIGIN}/users/alice`, `${ORIGIN}/users/dave`];
/** Bob and Eve share a server and its inbox. Carol's has no shared inbox. */
export const [bob, eve, carol] = [
  "https://b.test/bob",
  "https://b.test/eve",
  "https://c.test/carol",
];

export type Raw = ReturnType<typeof JSON.parse>;

export async function createWorld(options: Partial<EngineOptions<StoreWriter>> = {}) {
  const clock = createManualClock();
  const store = createMemoryStore(clock);
  onTestFinished(store.close);
  /** What other servers answer, by URL. */
  const web = new Map<string, JsonObject | KithError>();
  const fetched: { url: string; as?: string }[] = [];
  const sent: { inbox: string; as: string; body: string; activity: Raw }[] = [];

  async function fetch(url: string, as?: string) {
    fetched.push({ url, as });
    const answer = web.get(url) ?? new KithError(404, "remote_not_found", "Not there");
    if (answer instanceof KithError) throw answer;
    return structuredClone(answer);
  }
  const transport: Transport = {
    fetch,
    async actor(id, as) {
      const document = await fetch(id, as);
      if (document.inbox) return document;
      throw new KithError(502, "remote_malformed", "Not an actor");
    },
    async send(inbox, body, as) {
      if (web.get(inbox) instanceof KithError) throw web.get(inbox);
      sent.push({ inbox, as, body, activity: JSON.parse(body) });
    },
    verify: async ({ headers }) => headers.get("signer") ?? undefined,
    verifyProof: async ({ proof }) => proof === "valid",
  };
  const engine = createEngine({ origin: ORIGIN, store, transport, clock, ...options });
  engine.step("authenticateClient", ({ request }) => request.headers.get("client") ?? undefined);

  for (const id of [alice, dave]) await store.transaction(id, (w) => w.put(actorDocument(id)));
  for (const id of [bob, eve]) web.set(id, actorDocument(id));
  web.set(carol, actorDocument(carol, { endpoints: undefined }));

  async function request(url: string, as?: string, init: RequestInit = {}) {
    const credentials = as ? { [as.startsWith(ORIGIN) ? "client" : "signer"]: as } : {};
    const headers = { ...credentials, ...init.headers };
    const response = await engine.fetch(new Request(url, { ...init, headers }));
    await store.idle();
    const text = (await response?.text()) ?? "";
    const body: Raw = text && JSON.parse(text);
    return { status: response?.status, headers: response?.headers, text, body };
  }
  const submit = (url: string, as: string | undefined, document: JsonObject | string) =>
    request(url, as, {
      method: "POST",
      body: typeof document === "string" ? document : JSON.stringify(document),
    });

  let serial = 0;
  const newId = (actor: string) => `${actor}/${++serial}`;
  const post = (actor: string, document: JsonObject) => submit(`${actor}/outbox`, actor, document);

  /** Fills in `id` and `actor`, and posts to the shared inbox unless told another. */
  async function deliver(actor: string, parts: JsonObject, how: { to?: string; by?: string } = {}) {
    const activity = { id: newId(actor), actor, ...parts };
    const inbox = `${how.to ?? ORIGIN}/inbox`;
    return { ...(await submit(inbox, how.by ?? actor, activity)), activity: activity as Raw };
  }

  return {
    engine,
    store,
    clock,
    web,
    fetched,
    sent,
    request,
    submit,
    post,
    deliver,
    /** A local actor's new object. */
    write: async (actor: string, parts: JsonObject): Promise<Raw> =>
      (await post(actor, { type: "Note", ...parts })).body.object,
    /** Another server's object, served at its id. */
    note(actor: string, parts: JsonObject = {}): Raw {
      const note = { id: newId(actor), type: "Note", attributedTo: actor, to: "Public", ...parts };
      web.set(note.id, note);
      return note;
    },
    stored: async (id: string): Promise<Raw> => (await store.get([id]))[0],
    /** Every item of a collection, by following its links. */
    async items(collection: string | { id: string }, as?: string) {
      const { body } = await request(idOf(collection), as);
      const items: Raw[] = body.orderedItems ?? [];
      for (let link = !body.orderedItems && body.first; link; ) {
        const page = (await request(link, as)).body;
        items.push(...page.orderedItems);
        link = page.next;
      }
      return items;
    },
    async followedBy(...followers: string[]) {
      for (const follower of followers) await deliver(follower, { type: "Follow", object: alice });
      sent.length = 0;
    },
    inboxes: () => sent.map(({ inbox }) => inbox).sort(),
    /** Lets whatever waits to be retried have its turn. */
    async later() {
      clock.advance(60_000);
      await store.idle();
    },
  };
}

export const unavailable = () => new KithError(503, "remote_unavailable", "Down for now");
