import { generateKeyPair, type KeyPair } from "../activitypub/signatures/keys.js";
import { createNetwork, type Network } from "../activitypub/transport/network.js";
import { withoutOwnOrigin } from "../activitypub/transport/own-origin.js";
import { KithError } from "../base/errors.js";
import { openPlatform } from "../platform/open.js";
import type { Platform } from "../platform/platform.js";
import { VERSION } from "../platform/version.js";
import { type About, createAbout } from "./about/index.js";
import { type Accounts, createAccounts } from "./accounts/index.js";
import { type Announcements, createAnnouncements } from "./announcements/index.js";
import { type Auth, createAuth } from "./auth/index.js";
import { type Cleanup, createCleanup } from "./cleanup/index.js";
import { createDelivery, type Delivery } from "./delivery/index.js";
import { createDiagnosis, type Diagnosis } from "./diagnosis/index.js";
import { createDiscovery, type Discovery } from "./discovery/index.js";
import { createFederation, type Federation } from "./federation/index.js";
import type { Groups } from "./groups/index.js";
import { createGroups } from "./groups/index.js";
import { createHealing, type Healing } from "./healing/index.js";
import { createImports, type Imports } from "./imports/index.js";
import { createJoining, type Joining } from "./joining/index.js";
import { createMail, type Mail } from "./mail/index.js";
import { createMedia, type Media } from "./media/index.js";
import { createModeration, type Moderation } from "./moderation/index.js";
import { createNotifications, type Notifications } from "./notifications/index.js";
import { createPosts, type Posts } from "./posts/index.js";
import { createPreviews, type Previews } from "./previews/index.js";
import { createRelationships, type Relationships } from "./relationships/index.js";
import { createRelays, type Relays } from "./relays/index.js";
import { createRetention } from "./retention/index.js";
import { createScheduling, type Scheduling } from "./scheduling/index.js";
import { createSearch, type Search } from "./search/index.js";
import { createServerSettings, type ServerSettings } from "./settings/index.js";
import { createStatistics, type Statistics } from "./statistics/index.js";
import { createTimelines, type Timelines } from "./timelines/index.js";
import { createTrends, type Trends } from "./trends/index.js";

interface Wired {
  settings: ServerSettings;
  mail: Mail;
  federation: Federation;
  delivery: Delivery;
  auth: Auth;
  media: Media;
  accounts: Accounts;
  relationships: Relationships;
  posts: Posts;
  cleanup: Cleanup;
  groups: Groups;
  timelines: Timelines;
  search: Search;
  moderation: Moderation;
  about: About;
  joining: Joining;
  announcements: Announcements;
  previews: Previews;
  trends: Trends;
  discovery: Discovery;
  relays: Relays;
  healing: Healing;
  imports: Imports;
  notifications: Notifications;
  scheduling: Scheduling;
  diagnosis: Diagnosis;
  statistics: Statistics;
}

/** Every feature, wired together. The edges each take the few that they need. */
export interface Features extends Platform, Wired {
  network: Network;
  /** An edge hands what these give to the features, so that a request's reads share it. */
  reads: Pick<Platform["db"], "view" | "glance">;
  /** Starts delivering and running jobs. */
  startWorkers(): Promise<void>;
  /** Waits for the work that is under way, then closes everything. */
  close(): Promise<void>;
}

/** SQL belongs in a feature. */
export type EdgeFeatures = Omit<Features, "db">;

/** What an edge holds of the database, only to hand it on. */
export type { Derived, Queryable, View } from "../platform/database/database.js";

export interface FeaturesOptions extends Pick<Platform, "config" | "clock" | "log" | "metrics"> {
  /** In place of the real one. */
  network?: Network;
  generateKeys?: () => Promise<KeyPair>;
}

/** How long deliveries that are under way get to finish. What is cut off is tried again later. */
const GRACE = 3000;

export async function openFeatures(options: FeaturesOptions): Promise<Features> {
  const { config, clock, log, metrics, generateKeys = generateKeyPair } = options;
  const userAgent = config.userAgent ?? `Kith/${VERSION} (+${config.origin}/)`;
  const network = withoutOwnOrigin(
    options.network ?? createNetwork({ ...config, userAgent }),
    config.origin,
  );
  const platform = await openPlatform({ config, clock, log, metrics });
  try {
    if (platform.adoption?.finished === false) {
      const message =
        "This server is only partly adopted. Run `kith adopt mastodon` again to finish.";
      throw new KithError(409, "adoption_unfinished", message);
    }
    const features = await wire(platform, network, generateKeys);
    const { dispatcher } = features.delivery;
    let closing: Promise<void> | undefined;
    const close = async (): Promise<void> => {
      const cutOff = setTimeout(() => void network.close(), GRACE);
      await Promise.all([dispatcher.stop(), platform.jobs.stop()]);
      clearTimeout(cutOff);
      await network.close();
      await platform.close();
    };
    return {
      ...platform,
      reads: platform.db,
      ...features,
      network,
      async startWorkers() {
        await platform.jobs.start();
        dispatcher.start();
      },
      close: () => (closing ??= close()),
    };
  } catch (error) {
    await platform.close();
    throw error;
  }
}

/** Each gets the platform, and by name the features that it needs. */
async function wire(
  platform: Platform,
  network: Network,
  generateKeys: () => Promise<KeyPair>,
): Promise<Wired> {
  const settings = createServerSettings(platform);
  const mail = createMail({ ...platform, settings });
  const federation = await createFederation({ ...platform, network, generateKeys });
  const delivery = createDelivery({ ...platform, federation });
  const auth = createAuth(platform);
  const media = await createMedia({ ...platform, settings, network });
  const accounts = createAccounts({ ...platform, settings, federation, auth, media });
  const relationships = createRelationships({ ...platform, federation, delivery, accounts });
  const posts = createPosts({
    ...platform,
    settings,
    federation,
    delivery,
    auth,
    media,
    accounts,
    relationships,
  });
  const groups = createGroups({ ...platform, federation, posts });
  const cleanup = createCleanup({ ...platform, accounts, posts });
  const timelines = createTimelines({ ...platform, settings, accounts, relationships, posts });
  const search = createSearch({ ...platform, accounts, posts });
  const moderation = createModeration({
    ...platform,
    settings,
    mail,
    network,
    federation,
    delivery,
    media,
    accounts,
    relationships,
    posts,
  });
  const about = createAbout({ ...platform, settings, media, accounts });
  const joining = createJoining({ ...platform, settings, mail, auth, accounts });
  const announcements = createAnnouncements({ ...platform, media, accounts });
  const previews = createPreviews({ ...platform, network, federation, media, posts });
  const trends = createTrends({ ...platform, timelines });
  const discovery = createDiscovery({ ...platform, accounts });
  const relays = createRelays({ ...platform, posts, federation, delivery });
  const healing = createHealing({
    ...platform,
    federation,
    delivery,
    accounts,
    relationships,
    posts,
    timelines,
  });
  await createRetention({ ...platform, federation, posts }).fitOversized();
  const imports = createImports({
    ...platform,
    settings,
    federation,
    media,
    accounts,
    relationships,
    posts,
    cleanup,
    timelines,
  });
  const notifications = createNotifications({
    ...platform,
    network,
    media,
    accounts,
    relationships,
    posts,
    timelines,
    moderation,
    joining,
  });
  const scheduling = createScheduling({ ...platform, media, accounts, posts });
  const diagnosis = createDiagnosis({ ...platform, network, federation, accounts });
  return {
    settings,
    mail,
    federation,
    delivery,
    auth,
    media,
    accounts,
    relationships,
    posts,
    cleanup,
    groups,
    timelines,
    search,
    moderation,
    about,
    joining,
    announcements,
    previews,
    trends,
    discovery,
    relays,
    healing,
    imports,
    notifications,
    scheduling,
    diagnosis,
    statistics: createStatistics({ ...platform, media }),
  };
}
