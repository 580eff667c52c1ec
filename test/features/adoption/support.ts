import { createECDH, createPrivateKey, createPublicKey } from "node:crypto";
import { hashSync } from "bcryptjs";
import { onTestFinished } from "vitest";
import { DAY, systemClock } from "../../../src/base/clock.js";
import { noMetrics } from "../../../src/base/metrics.js";
import { type AdoptOptions, createAdoption } from "../../../src/features/adoption/index.js";
import type { Dialect } from "../../../src/platform/database/database.js";
import { password } from "../../http/pages/support.js";
import { createTestStorage } from "../../support/database.js";
import { testKeys } from "../../support/keys.js";
import { createMastodon, encrypt } from "../../support/mastodon/stopped.js";
import { startPeer } from "../../support/peer.js";
import { silentLog, testConfig } from "../../support/platform.js";
import { freePort } from "../../support/postgres.js";
import { startServer } from "../../support/server.js";

const SCOPES = "read write follow push admin:read admin:write";
export const [UNLISTED, PRIVATE, DIRECT, LIMITED] = [1, 2, 3, 4];

/** Both ends of an adoption, and a peer. Ids are as Mastodon makes them: some counted from 1, some from the time. */
export async function setUp(version: "4.3" | "5.0" = "5.0", dialect: Dialect = "sqlite") {
  const [theirs, ours] = await Promise.all([
    createTestStorage({ dialect: "postgres", empty: true }),
    createTestStorage({ dialect, empty: dialect === "sqlite" }),
  ]);
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const vapid = createECDH("prime256v1");
  const vapidKey = vapid.generateKeys().toString("base64url");
  const mastodon = await createMastodon({
    url: theirs.databaseUrl,
    folder: theirs.dataDir,
    version,
    settings: {
      RAILS_ENV: "development",
      LOCAL_DOMAIN: `127.0.0.1:${port}`,
      VAPID_PUBLIC_KEY: `${vapidKey}=`,
      VAPID_PRIVATE_KEY: Buffer.from(vapid.getPrivateKey("hex").padStart(64, "0"), "hex").toString(
        "base64",
      ),
    },
  });
  onTestFinished(async () => {
    await mastodon.close();
    await Promise.all([theirs.remove(), ours.remove()]);
  });
  const { add } = mastodon;
  const peer = await startPeer();
  const app = await add("oauth_applications", {
    name: "Phone",
    uid: "client-id_1",
    secret: "client-secret",
    redirect_uri: "phone://done",
    scopes: SCOPES,
  });

  let time = Date.now() - DAY;
  const timedId = () => {
    time += 1000;
    return { id: String(BigInt(time) << 16n), created_at: new Date(time) };
  };

  /** On 5.0, one with a timed id is as new accounts are, and one with a counted id as upgraded ones. */
  async function withKey(row: { id?: string; username: string }) {
    const privateKey = createPrivateKey((await testKeys()).rsa);
    const private_key = privateKey.export({ type: "pkcs1", format: "pem" });
    const public_key = createPublicKey(privateKey).export({ type: "spki", format: "pem" });
    const numeric = version === "5.0" && Number(row.id) > 0;
    const id = await add("accounts", {
      ...row,
      ...(version === "4.3" ? { private_key, public_key } : { id_scheme: Number(numeric) }),
    });
    const fragment = numeric ? "#rsa-0a1b" : "#main-key";
    if (version === "5.0")
      await add("keypairs", {
        account_id: id,
        local_fragment: fragment,
        public_key,
        private_key: encrypt(private_key),
      });
    const uri = numeric ? `${origin}/ap/users/${id}` : `${origin}/users/${row.username}`;
    return { id, uri, fragment, publicKey: public_key };
  }

  async function member(username: string, account = {}, user = {}) {
    const made = await withKey({ username, ...account });
    const email = `${username}@mail.test`;
    const userId = await add("users", {
      account_id: made.id,
      email,
      encrypted_password: hashSync(password, 4),
      ...user,
    });
    const token = `token-of_${username}`;
    const tokenId = await add("oauth_access_tokens", {
      token,
      scopes: SCOPES,
      application_id: app,
      resource_owner_id: userId,
    });
    return { ...made, username, userId, token, tokenId };
  }

  async function remote(username: string, account = {}) {
    const actor = await peer.actor(username);
    const { uri } = actor;
    const id = await add("accounts", {
      username,
      domain: peer.host,
      uri,
      inbox_url: `${uri}/inbox`,
      shared_inbox_url: `${peer.origin}/inbox`,
      followers_url: `${uri}/followers`,
      public_key: actor.document.publicKey.publicKeyPem,
      last_webfingered_at: new Date(),
      ...account,
    });
    return { ...actor, id, remote: true };
  }

  async function post(author, text: string, more = {}) {
    const row = { ...timedId(), account_id: author.id, text, ...more };
    const uri = `${author.uri}/statuses/${row.id}`;
    await add("statuses", author.remote ? { uri, ...row } : row);
    return { id: row.id, uri };
  }

  const config = testConfig({ ...ours, origin, rateLimit: false });
  const adopt = (options: Partial<AdoptOptions> = {}) =>
    createAdoption({ config, clock: systemClock, log: silentLog, metrics: noMetrics }).mastodon({
      folder: mastodon.folder,
      ...options,
    });

  async function serve(more = {}) {
    const server = await startServer({ port, config: { ...config, ...more } });
    const as = ({ token }) => {
      const request = (method: string, path: string, body?: unknown) =>
        server.request(method, `/api/${path}`, body, { authorization: `Bearer ${token}` });
      const get = async (path: string) => (await request("GET", path)).body;
      return { request, get, ids: async (path: string) => (await get(path)).map(({ id }) => id) };
    };
    const document = async (url: string) =>
      (await server.request("GET", url, undefined, { accept: "application/activity+json" })).body;
    return { ...server, as, document };
  }

  return {
    ...mastodon,
    origin,
    vapidKey,
    peer,
    app,
    ours,
    timedId,
    withKey,
    member,
    remote,
    post,
    between: (table: string, one, other, more = {}) =>
      add(table, { account_id: one.id, target_account_id: other.id, ...more }),
    mark: (table: string, who, what, more = {}) =>
      add(table, { account_id: who.id, status_id: what.id, ...more }),
    adopt,
    serve,
    adopted: () => adopt().then(() => serve()),
  };
}

export const BOTH_WAYS = [
  ["4.3", "sqlite"],
  ["5.0", "postgres"],
] as const;

export const lossesOf = ({ losses }) =>
  losses
    .map(({ what, why, count, examples = [] }) => `${what} ${count ?? ""}: ${why} ${examples}`)
    .join("\n");
