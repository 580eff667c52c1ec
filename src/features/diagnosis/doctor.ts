import { createNetwork } from "../../activitypub/transport/network.js";
import { messageOf } from "../../base/errors.js";
import type { Basics, OpenPlatform } from "../../platform/open.js";
import type { Names } from "../../platform/settings/own-domain.js";
import { checkBacklog } from "./backlog.js";
import { checkCertificate } from "./certificate.js";
import { checkClock } from "./clock.js";
import { checkDatabase } from "./database.js";
import { checkEmail } from "./email.js";
import { type Finding, findingsOn } from "./finding.js";
import { checkHandleDomain } from "./handles.js";
import { checkVideo } from "./media.js";
import { checkOrigin, checkWebFinger, type Site } from "./origin.js";
import { probeSecret } from "./probe.js";
import { checkProxy } from "./proxy.js";

const ON_SITE = ["proxy", "webfinger"];

/**
 * Checks an installation, talking to nothing but its database, its own domains and its SMTP server.
 * It neither creates nor migrates the database. `set` has the names that the operator has set, if any.
 */
export async function* examine(
  basics: Basics,
  set: Partial<Names> = {},
): AsyncGenerator<Finding, void> {
  const platform = yield* checkDatabase(basics);
  if (!platform) {
    return yield* skip(
      ["origin", ...ON_SITE, "clock", "backlog", "video"],
      "It needs the database",
    );
  }
  // The origin is the operator's own, and may well resolve to a private address from here.
  const network = createNetwork({ allowPrivateNetwork: true });
  try {
    const site: Site = { config: platform.config, network, secret: await probeSecret(platform.db) };
    yield* checkAll(platform, site, set);
  } catch (error) {
    const remedy = "Run this again once the database and the server are steady.";
    yield findingsOn("doctor").failed(`A check broke off: ${messageOf(error)}`, remedy);
  } finally {
    await network.close();
    await platform.close();
  }
}

async function* checkAll(
  platform: OpenPlatform,
  site: Site,
  set: Partial<Names>,
): AsyncGenerator<Finding, void> {
  const probe = yield* checkOrigin(site, set.origin);
  const serverAhead = probe && probe.time - platform.clock.now();
  yield* checkCertificate(platform, probe?.encrypted ?? false);
  if (probe) {
    yield* checkProxy(site, probe);
    yield await checkWebFinger(site);
    yield* checkHandleDomain(site, set.handleDomain);
  } else {
    yield* skip(ON_SITE, "It needs the origin");
  }
  yield await checkClock(platform, serverAhead);
  yield* checkBacklog(platform);
  yield* checkVideo(platform);
  yield* checkEmail(platform);
}

function skip(subjects: string[], reason: string): Finding[] {
  return subjects.map((subject) => findingsOn(subject).skipped(reason));
}
