import { createNetwork } from "../../activitypub/transport/network.js";
import { messageOf } from "../../base/errors.js";
import type { Basics, OpenRuntime } from "../../platform/open.js";
import { checkBacklog } from "./backlog.js";
import { checkClock } from "./clock.js";
import { checkDatabase } from "./database.js";
import { type Finding, findingsOn } from "./finding.js";
import { checkOrigin, checkWebFinger, type Site } from "./origin.js";
import { probeSecret } from "./probe.js";
import { checkProxy } from "./proxy.js";

const ON_SITE = ["proxy", "webfinger"];

/**
 * Checks an installation, talking to nothing but its database and its origin. It neither creates
 * nor migrates the database. `origin` is the one that the operator has set, if any.
 */
export async function* examine(basics: Basics, origin?: string): AsyncGenerator<Finding, void> {
  const runtime = yield* checkDatabase(basics);
  if (!runtime) {
    return yield* skip(["origin", ...ON_SITE, "clock", "backlog"], "It needs the database");
  }
  // The origin is the operator's own, and may well resolve to a private address from here.
  const network = createNetwork({ allowPrivateNetwork: true });
  try {
    const site: Site = { config: runtime.config, network, secret: await probeSecret(runtime.db) };
    yield* checkAll(runtime, site, origin);
  } catch (error) {
    const remedy = "Run this again once the database and the server are steady.";
    yield findingsOn("doctor").failed(`A check broke off: ${messageOf(error)}`, remedy);
  } finally {
    await network.close();
    await runtime.close();
  }
}

async function* checkAll(
  runtime: OpenRuntime,
  site: Site,
  origin?: string,
): AsyncGenerator<Finding, void> {
  const probe = yield* checkOrigin(site, origin);
  const serverAhead = probe && probe.time - runtime.clock.now();
  if (probe) {
    yield* checkProxy(site, probe);
    yield await checkWebFinger(site);
  } else {
    yield* skip(ON_SITE, "It needs the origin");
  }
  yield await checkClock(runtime, serverAhead);
  yield* checkBacklog(runtime);
}

function skip(subjects: string[], reason: string): Finding[] {
  return subjects.map((subject) => findingsOn(subject).skipped(reason));
}
