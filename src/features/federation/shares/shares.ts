import { sql } from "kysely";
import { isTombstone } from "../../../activitypub/engine/documents.js";
import type { Engine } from "../../../activitypub/engine/engine.js";
import { isFarewell } from "../../../activitypub/engine/inbox/check.js";
import { hasSeveral, MAX_PARTS } from "../../../activitypub/engine/parts.js";
import { getOne, type StoreReader } from "../../../activitypub/engine/store.js";
import type { IncomingRequest } from "../../../activitypub/engine/transport.js";
import { httpIdOf } from "../../../activitypub/vocabulary/fields.js";
import { normalize } from "../../../activitypub/vocabulary/normalize.js";
import { parseDocument } from "../../../activitypub/vocabulary/parse.js";
import {
  idOf,
  idsOf,
  listOf,
  objectOf,
  ownersOf,
  typeOf,
} from "../../../activitypub/vocabulary/values.js";
import { isActivity } from "../../../activitypub/vocabulary/vocabulary.js";
import { KithError } from "../../../base/errors.js";
import type { JsonObject } from "../../../base/json.js";
import { oneOf } from "../../../platform/database/lists.js";
import type { Platform } from "../../../platform/platform.js";
import { isFollowedHere } from "../followed.js";
import type { SqlStore, SqlWriter } from "../store.js";
import { createBudgets } from "./budgets.js";
import { registeredDomainOf, relationshipShareOf } from "./domains.js";
import { isAboutRelationship } from "./relating.js";

/** No honest Follow or Delete is larger, and a request counts once more for each time this size. */
const SMALL = 16 * 1024;
/** What a row takes beside its text. */
const ROW_BYTES = 512;

/** Keeps each other server to its share of this one. With rate limits off, nothing is counted. */
export interface Shares {
  /** Counts work at other servers that a remote actor causes. Throws 429 when its domain has had enough. */
  spendLookUps(actor: string, amount?: number): Promise<void>;
  /** The same for one look-up, and for what that stores. `spender` is in place of its domain. */
  lookUp<Found extends { id?: unknown }>(
    actor: string,
    fetch: () => Promise<Found>,
    spender?: string,
  ): Promise<Found>;
  /** An actor can name anyone's inbox as its own, and its answers then wait in line with posts for there. */
  spendAnswer(on: StoreReader, actor: string): Promise<void>;
  /** Counts the preview of a link in a remote actor's post. False when its domain, or the link's, has had enough. */
  mayPreview(actor: string, url: string): Promise<boolean>;
  /** What a relay passes on has larger budgets, as an admin has asked for it. */
  recogniseRelays(check: (actor: string) => Promise<boolean>): void;
  /** Until its signature has been checked, a request can only be put down to where it came from. */
  noteAddress(request: Request, address: () => string | undefined): void;
}

export function createShares(
  platform: Platform,
  engine: Engine<SqlWriter>,
  store: SqlStore,
): Shares {
  const { db, clock, config } = platform;
  if (!config.rateLimit)
    return {
      async spendLookUps() {},
      lookUp: (_, fetch) => fetch(),
      async spendAnswer() {},
      mayPreview: async () => true,
      recogniseRelays() {},
      noteAddress() {},
    };
  const budgets = createBudgets(platform);
  const addresses = new WeakMap<Request, () => string | undefined>();

  let isRelay = async (_actor: string): Promise<boolean> => false;

  /** What comes from someone whom a member follows has been asked for. */
  const isAskedFor = async (actor: string): Promise<boolean> => isFollowedHere(db, actor);

  /** It can take a thing away only once, so there is always room for it. */
  async function deletesSomething(activity: JsonObject, actor: string): Promise<boolean> {
    const stored = typeOf(activity) === "Delete" && (await getOne(store, idOf(activity.object)));
    return Boolean(
      stored && !isTombstone(stored) && !isActivity(stored) && ownersOf(stored)[0] === actor,
    );
  }

  engine.step("screen", async (input, next) => {
    const { box, actor, activity, bytes } = input;
    if (box !== "inbox") return next(input);
    const listed = Math.max(listOf(activity.object).length, listOf(activity.target).length);
    const parts = hasSeveral(activity) ? Math.min(listed, MAX_PARTS) : 1;
    const own = parts === 1 && bytes <= SMALL && idOf(activity.actor) === actor;
    const relating = own && (await isAboutRelationship(store, activity));
    const spender = relating ? relationshipShareOf(actor) : registeredDomainOf(actor);
    const passedOn = idOf(activity.actor) !== actor || typeOf(activity) === "Announce";
    const share = passedOn && (await isRelay(actor)) ? "relay_" : "";
    await budgets.spend(`${share}requests`, spender, parts + Math.floor(bytes / SMALL));
    if (!(await isAskedFor(actor)) && !(own && (await deletesSomething(activity, actor)))) {
      await budgets.spend(
        `${share}bytes`,
        spender,
        bytes + ROW_BYTES * idsOf(activity.object).length,
      );
    }
    return next(input);
  });

  async function storedSince(time: number, uris: string[]): Promise<number> {
    const rows = await db.query
      .selectFrom("documents")
      .select(sql<number>`length(cast(document as text))`.as("size"))
      .where(oneOf("uri", uris))
      .where("stored_at", ">=", time)
      .execute();
    return rows.reduce((total, { size }) => total + size + ROW_BYTES, 0);
  }

  const spendLookUps: Shares["spendLookUps"] = (actor, amount = 1) =>
    budgets.spend("look_ups", registeredDomainOf(actor), amount);

  const lookUp: Shares["lookUp"] = async (actor, fetch, spender = registeredDomainOf(actor)) => {
    const share = (await isRelay(actor)) ? "relay_" : "";
    await budgets.spend(`${share}look_ups`, spender, 1);
    if (await isAskedFor(actor)) return fetch();
    const startedAt = clock.now();
    await budgets.spend(`${share}bytes`, spender, ROW_BYTES);
    const found = await fetch();
    // Fetching a post fetches its author too.
    const uris = [String(found.id), ...ownersOf(found as JsonObject).slice(0, 1)];
    await budgets.charge(`${share}bytes`, spender, await storedSince(startedAt, uris));
    return found;
  };
  engine.step("fetchFor", (input, next) => lookUp(input.signer, () => next(input)));

  const spendAnswer: Shares["spendAnswer"] = async (on, actor) => {
    const { inbox, endpoints } = (await getOne(on, actor)) ?? ({} as JsonObject);
    const inboxes = [httpIdOf(inbox), httpIdOf(objectOf(endpoints)?.sharedInbox)];
    const domain = registeredDomainOf(actor);
    if (inboxes.some((url) => url && registeredDomainOf(url) !== domain))
      await budgets.spend("answers", domain, 1);
  };

  const mayPreview: Shares["mayPreview"] = async (actor, url) => {
    // Strangers' posts cannot use up the previews of those whom members follow.
    const whose = (await isAskedFor(actor)) ? "followed" : "others";
    try {
      await budgets.spend("previews", `${registeredDomainOf(actor)} (posts of ${whose})`, 1);
      await budgets.spend("previews", `${registeredDomainOf(url)} (linked by ${whose})`, 1);
      return true;
    } catch (error) {
      if (error instanceof KithError) return false;
      throw error;
    }
  };

  /** Anyone can name any key, so its domain must not be made to pay for a forgery. */
  async function fetchKey(
    { original, body }: IncomingRequest,
    url: string,
    fetch: () => Promise<JsonObject>,
  ): Promise<JsonObject> {
    const activity = body?.length && body.length <= SMALL && normalize(parseDocument(body));
    if (activity && (await isFarewellOfStranger(activity)))
      throw new KithError(404, "unknown_account", "its account is not known here");
    const sender = (original && addresses.get(original)?.()) ?? registeredDomainOf(url);
    const relating = activity && (await isAboutRelationship(store, activity));
    const spender = `${sender} (keys${relating ? " for relationships" : ""})`;
    await budgets.spend("look_ups", spender, 1);
    await budgets.spend("bytes", spender, 0);
    const document = await fetch();
    const stored = await getOne(store, idOf(document));
    const growth = JSON.stringify(document).length - JSON.stringify(stored ?? {}).length;
    await budgets.charge("bytes", spender, Math.max(growth, 0));
    return document;
  }

  /** A large server sends these by the thousand, and there is nothing here for them to remove. */
  async function isFarewellOfStranger(activity: JsonObject): Promise<boolean> {
    return isFarewell(activity) && !(await getOne(store, idOf(activity.actor)));
  }

  engine.step("authenticateServer", ({ request }, next) =>
    next({ request: { ...request, fetchKey: (url, fetch) => fetchKey(request, url, fetch) } }),
  );

  return {
    spendLookUps,
    lookUp,
    spendAnswer,
    mayPreview,
    recogniseRelays(check) {
      isRelay = check;
    },
    noteAddress: (request, of) => void addresses.set(request, of),
  };
}
