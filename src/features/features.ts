import { generateKeyPair, type KeyPair } from "../activitypub/signatures/keys.js";
import { createNetwork, type Network } from "../activitypub/transport/network.js";
import { withoutOwnOrigin } from "../activitypub/transport/own-origin.js";
import { openRuntime } from "../platform/open.js";
import type { Runtime } from "../platform/platform.js";
import { VERSION } from "../platform/version.js";
import { type Accounts, createAccounts } from "./accounts/accounts.js";
import { type Auth, createAuth } from "./auth/auth.js";
import { createFederation, type Federation } from "./federation/federation.js";
import { createHealing, type Healing } from "./healing/healing.js";
import { createImports, type Imports } from "./imports/imports.js";
import { createMedia, type Media } from "./media/media.js";
import { createModeration, type Moderation } from "./moderation/moderation.js";
import { createNotifications, type Notifications } from "./notifications/notifications.js";
import { createPosts, type Posts } from "./posts/posts.js";
import { createRelationships, type Relationships } from "./relationships/relationships.js";
import { fitOversized } from "./retention/oversized.js";
import { scheduleRetention } from "./retention/retention.js";
import { createSearch, type Search } from "./search/search.js";
import { createTimelines, type Timelines } from "./timelines/timelines.js";

/** Every feature, wired together. The edges each take the few that they need. */
export interface Services extends Runtime {
  network: Network;
  federation: Federation;
  auth: Auth;
  media: Media;
  accounts: Accounts;
  relationships: Relationships;
  posts: Posts;
  timelines: Timelines;
  search: Search;
  moderation: Moderation;
  healing: Healing;
  imports: Imports;
  notifications: Notifications;
  /** Starts delivering and running jobs. */
  startWorkers(): Promise<void>;
  /** Waits for the work that is under way, then closes everything. */
  close(): Promise<void>;
}

export interface ServicesOptions extends Pick<Runtime, "config" | "clock" | "log" | "metrics"> {
  /** In place of the real one. */
  network?: Network;
  generateKeys?: () => Promise<KeyPair>;
}

/** How long deliveries that are under way get to finish. What is cut off is tried again later. */
const GRACE = 3000;

export async function openServices(options: ServicesOptions): Promise<Services> {
  const { config, clock, log, metrics, generateKeys = generateKeyPair } = options;
  const runtime = await openRuntime({ config, clock, log, metrics });
  const userAgent = `Kith/${VERSION} (+${config.origin}/)`;
  const network = withoutOwnOrigin(
    options.network ?? createNetwork({ ...config, userAgent }),
    config.origin,
  );
  try {
    const features = await createFeatures({ ...runtime, network, generateKeys });
    const { dispatcher } = features.federation;
    let closing: Promise<void> | undefined;
    const close = async (): Promise<void> => {
      const cutOff = setTimeout(() => void network.close(), GRACE);
      await Promise.all([dispatcher.stop(), runtime.jobs.stop()]);
      clearTimeout(cutOff);
      await network.close();
      await runtime.close();
    };
    return {
      ...features,
      async startWorkers() {
        await runtime.jobs.start();
        dispatcher.start();
      },
      close: () => (closing ??= close()),
    };
  } catch (error) {
    await runtime.close();
    throw error;
  }
}

/** Each feature is given all that came before it, so this order is the direction of dependency. */
async function createFeatures(
  base: Runtime & { network: Network; generateKeys(): Promise<KeyPair> },
): Promise<Omit<Services, "startWorkers" | "close">> {
  const federation = await createFederation(base);
  const ground = { ...base, federation, auth: createAuth(base), media: await createMedia(base) };
  const people = { ...ground, accounts: createAccounts(ground) };
  const related = { ...people, ...createRelationships(people) };
  const posting = { ...related, posts: createPosts(related) };
  const reading = {
    ...posting,
    timelines: createTimelines(posting),
    search: createSearch(posting),
  };
  const tending = {
    ...reading,
    moderation: createModeration(reading),
    healing: createHealing(reading),
  };
  scheduleRetention(tending);
  await fitOversized(tending);
  return {
    ...tending,
    imports: createImports(tending),
    notifications: createNotifications(tending),
  };
}
