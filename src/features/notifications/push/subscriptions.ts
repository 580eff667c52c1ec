import { ECDH } from "node:crypto";
import { checkPublicUrl, parseHttpUrl } from "../../../activitypub/transport/guard.js";
import { DAY } from "../../../base/clock.js";
import { invalid, KithError, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { toJson } from "../../../platform/database/columns.js";
import type { Database, Transaction } from "../../../platform/database/database.js";
import type { PushPolicy } from "../../../platform/database/schema/notifications.js";
import type { Platform } from "../../../platform/platform.js";
import type { NotificationType } from "../notification.js";
import { SEPARATOR, type Sealing } from "./sealing.js";

/** One more than this ends the account's oldest, which is most likely of an app that is gone. */
const MAX_SUBSCRIPTIONS = 30;
const MAX_ENDPOINT_LENGTH = 4096;
const PUBLIC_KEY_BYTES = 65;
const AUTH_SECRET_BYTES = 16;
const SEALED_AT_ONCE = 200;
const COLUMNS = ["id", "endpoint", "standard", "alerts", "policy"] as const;

export interface PushSettings {
  alerts: NotificationType[];
  policy: PushPolicy;
}

export interface PushSubscription extends PushSettings {
  id: Id;
  endpoint: string;
  /** Encrypted as RFC 8291 says (`aes128gcm`), not as its draft did (`aesgcm`). */
  standard: boolean;
}

export interface NewPushSubscription extends Omit<PushSubscription, "id"> {
  /** In base64, of either alphabet. */
  keys: { p256dh: string; auth: string };
}

/** A token has at most one subscription, which ends with it. */
export interface PushSubscriptions {
  subscribe(
    owner: { accountId: Id; tokenId: Id; accessToken: string },
    subscription: NewPushSubscription,
  ): Promise<PushSubscription>;
  find(tokenId: Id): Promise<PushSubscription | undefined>;
  get(tokenId: Id): Promise<PushSubscription>;
  /** Changes only what is given. */
  update(tokenId: Id, settings: Partial<PushSettings>): Promise<PushSubscription>;
  unsubscribe(tokenId: Id): Promise<void>;
}

export function createSubscriptions(
  { db, ids, jobs, config }: Platform,
  sealing: Sealing,
): PushSubscriptions {
  jobs.every("notifications.seal-tokens", DAY, async () => {
    while (await sealSome(db, sealing));
  });
  const missing = (): KithError => notFound("Push subscription");
  const ofToken = (tokenId: Id) =>
    db.query.selectFrom("push_subscriptions").select(COLUMNS).where("token_id", "=", tokenId);
  return {
    async subscribe({ accountId, tokenId, accessToken }, subscription) {
      const { endpoint, keys, standard, alerts, policy } = subscription;
      checkEndpoint(endpoint, config.allowPrivateNetwork);
      const row = {
        id: ids.next(),
        endpoint,
        p256dh: readPublicKey(keys.p256dh),
        auth: readAuthSecret(keys.auth),
        standard,
        alerts: toJson(alerts),
        policy,
        access_token: await sealing.seal(tokenId, accessToken),
      };
      await db.transaction(async (tx) => {
        await tx.query
          .insertInto("push_subscriptions")
          .values({ ...row, token_id: tokenId, account_id: accountId })
          .onConflict((conflict) => conflict.column("token_id").doUpdateSet(row))
          .execute();
        await dropOldest(tx, accountId);
      });
      return { id: row.id, endpoint, standard, alerts, policy };
    },

    find: (tokenId) => ofToken(tokenId).executeTakeFirst(),
    get: (tokenId) => ofToken(tokenId).executeTakeFirstOrThrow(missing),

    update: (tokenId, { alerts, policy }) =>
      db.transaction(({ query }) =>
        query
          .updateTable("push_subscriptions")
          .set({ token_id: tokenId, alerts: alerts && toJson(alerts), policy })
          .where("token_id", "=", tokenId)
          .returning(COLUMNS)
          .executeTakeFirstOrThrow(missing),
      ),

    async unsubscribe(tokenId) {
      await db.transaction(({ query }) =>
        query.deleteFrom("push_subscriptions").where("token_id", "=", tokenId).execute(),
      );
    },
  };
}

/** Converts tokens that an earlier version stored in clear. Says whether there were any. */
async function sealSome(db: Database, sealing: Sealing): Promise<boolean> {
  const clear = await db.query
    .selectFrom("push_subscriptions")
    .select(["id", "token_id", "access_token"])
    .where("access_token", "not like", `%${SEPARATOR}%`)
    .limit(SEALED_AT_ONCE)
    .execute();
  for (const { id, token_id, access_token } of clear) {
    const sealed = { access_token: await sealing.seal(token_id, access_token) };
    await db.transaction(({ query }) =>
      query.updateTable("push_subscriptions").set(sealed).where("id", "=", id).execute(),
    );
  }
  return clear.length > 0;
}

async function dropOldest({ query }: Transaction, accountId: Id): Promise<void> {
  const newest = query
    .selectFrom("push_subscriptions")
    .select("id")
    .where("account_id", "=", accountId)
    .orderBy("id", "desc")
    .limit(MAX_SUBSCRIPTIONS);
  await query
    .deleteFrom("push_subscriptions")
    .where("account_id", "=", accountId)
    .where("id", "not in", newest)
    .execute();
}

/** Says now what the network would refuse later, where nobody would see it. */
function checkEndpoint(endpoint: string, allowPrivateNetwork: boolean): void {
  if (endpoint.length > MAX_ENDPOINT_LENGTH) {
    throw invalid(`subscription[endpoint] is over the limit of ${MAX_ENDPOINT_LENGTH} characters`);
  }
  try {
    const url = parseHttpUrl(endpoint);
    if (!allowPrivateNetwork) checkPublicUrl(url);
  } catch (error) {
    throw error instanceof KithError ? invalid(`subscription[endpoint]: ${error.message}`) : error;
  }
}

function readPublicKey(text: string): string {
  const key = Buffer.from(text, "base64");
  if (key.length === PUBLIC_KEY_BYTES && isOnCurve(key)) return key.toString("base64url");
  throw invalid("subscription[keys][p256dh] must be a P-256 public key, in base64");
}

function isOnCurve(key: Buffer): boolean {
  try {
    ECDH.convertKey(key, "prime256v1");
    return true;
  } catch {
    return false;
  }
}

function readAuthSecret(text: string): string {
  const secret = Buffer.from(text, "base64");
  if (secret.length === AUTH_SECRET_BYTES) return secret.toString("base64url");
  throw invalid(`subscription[keys][auth] must be ${AUTH_SECRET_BYTES} bytes, in base64`);
}
