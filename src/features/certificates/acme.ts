import { X509Certificate } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import acme from "acme-client";
import { SECOND } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";
import type { TlsConfig } from "../../platform/settings/config.js";
import type { Certificate } from "./store.js";

export interface OrderOptions {
  tls: TlsConfig;
  accountKey: string;
  signal: AbortSignal;
  /** Resolves once every node gives these answers, by token. */
  publish(challenges: Record<string, string>): Promise<unknown>;
}

export async function newKey(): Promise<string> {
  return String(await acme.crypto.createPrivateEcdsaKey());
}

/** One order, by HTTP-01. Not the library's `auto`, whose waits cannot be cut short. */
export async function orderCertificate(options: OrderOptions): Promise<Certificate> {
  const { tls, accountKey, signal, publish } = options;
  prepareRequests(signal);
  const client = new acme.Client({ directoryUrl: tls.directory, accountKey });
  await register(client, tls.email);
  const identifiers = tls.names.map((value) => ({ type: "dns", value }));
  const order = await client.createOrder({ identifiers });

  const answers: Record<string, string> = {};
  const challenges = [];
  for (const authorization of await client.getAuthorizations(order)) {
    if (authorization.status === "valid") continue;
    const challenge = authorization.challenges.find(({ type }) => type === "http-01");
    if (!challenge) throw new Error("The authority offers no HTTP-01 challenge");
    answers[challenge.token] = await client.getChallengeKeyAuthorization(challenge);
    challenges.push(challenge);
  }
  await publish(answers);
  for (const challenge of challenges) await client.completeChallenge(challenge);
  await reach(client, order, "ready", signal);

  const key = await newKey();
  const [, request] = await acme.crypto.createCsr({ altNames: tls.names }, key);
  await client.finalizeOrder(order, request);
  const chain = await client.getCertificate(await reach(client, order, "valid", signal));
  const { validFrom, validTo } = new X509Certificate(chain);
  return {
    key,
    chain,
    names: tls.names,
    validFrom: Date.parse(validFrom),
    validTo: Date.parse(validTo),
  };
}

/**
 * The library has one HTTP client for the process, which has one order under way at most. Its own
 * retries go: they sleep for as long as the authority says, and lose the cause of a network error.
 */
function prepareRequests(signal: AbortSignal): void {
  const { defaults, interceptors } = acme.axios;
  Object.assign(defaults, {
    signal,
    timeout: 30 * SECOND,
    maxContentLength: 2 ** 20,
    proxy: false,
  });
  interceptors.request.clear();
  interceptors.response.clear();
  interceptors.response.use((response) => {
    const { status, headers, data } = response;
    if (status !== 429 && status !== 503) return response;
    const asked = String(headers["retry-after"]);
    const wait = /^\d+$/.test(asked) ? Number(asked) * SECOND : Date.parse(asked) - Date.now();
    const message = data?.detail ?? `The authority answered ${status}`;
    throw new KithError(503, "authority_busy", message, { retryAfter: wait || undefined });
  });
}

/** The library updates an account that exists, which an authority may refuse if nothing changes. */
async function register(client: acme.Client, email?: string): Promise<void> {
  const contact = email ? [`mailto:${email}`] : undefined;
  await client.createAccount({ termsOfServiceAgreed: true, contact }).catch((error) => {
    try {
      client.getAccountUrl();
    } catch {
      throw error;
    }
  });
}

async function reach(
  client: acme.Client,
  placed: acme.Order,
  status: acme.Order["status"],
  signal: AbortSignal,
): Promise<acme.Order> {
  for (let pause = 100; ; pause = Math.min(pause * 2, 5 * SECOND)) {
    await sleep(pause, undefined, { signal });
    const order = await client.getOrder(placed);
    if (order.status === status) return order;
    if (order.status === "invalid") throw new Error(await refusalOf(client, order));
  }
}

async function refusalOf(client: acme.Client, order: acme.Order): Promise<string> {
  const challenges = (await client.getAuthorizations(order)).flatMap((each) => each.challenges);
  const problems = [...challenges, order].map(
    ({ error }) => error as { detail?: string } | undefined,
  );
  return problems.find((problem) => problem?.detail)?.detail ?? "The authority refused the order";
}
