import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { KeyPair } from "../../activitypub/signatures/keys.js";
import { generateKeyPair } from "../../activitypub/signatures/keys.js";
import type { Clock } from "../../base/clock.js";
import { systemClock } from "../../base/clock.js";
import { invalid, KithError } from "../../base/errors.js";
import type { Json } from "../../base/json.js";
import type { Logger } from "../../base/log.js";
import { check, flag, options as shape, text } from "../arguments.js";
import { openKith } from "../open.js";
import type { KithOptions } from "../types/kith.js";
import { createFediverse } from "./fediverse.js";
import type { Stage } from "./remote-actor.js";
import { createRemoteActor } from "./remote-actor.js";
import type { TestKith, TestKithOptions } from "./types.js";

/** Two handlers that answer each other would otherwise hang the test. */
const MAX_ACTIVITIES = 2000;

/** Making a key takes longer than most tests, so every actor of the process has the same one. */
let keys: Promise<KeyPair> | undefined;

export async function createTestKith<Context extends Json = Json>(
  options: TestKithOptions<Context> = {},
): Promise<TestKith<Context>> {
  for (const name of ["dataDir", "databaseUrl", "env", "clock", "allowPrivateNetwork"])
    if (name in options) throw invalid(`A test's Kith takes no ${name}`);
  keys ??= generateKeyPair();
  const pair = await keys;
  const fediverse = createFediverse();
  const [failures, answers]: [unknown[], (() => Promise<unknown>)[]] = [[], []];
  let ahead = 0;
  const clock: Clock = { now: () => Date.now() + ahead, after: systemClock.after };
  const given = options.log;
  const log: Logger = {
    debug: (...entry) => given?.debug(...entry),
    info: (...entry) => given?.info(...entry),
    warn: (...entry) => given?.warn(...entry),
    error(fields, message) {
      failures.push("err" in fields ? fields.err : new Error(message));
      given?.error(fields, message);
    },
  };
  // Only uploads go there.
  const dataDir = await mkdtemp(join(tmpdir(), "kith-test-"));
  const remove = (): Promise<void> => rm(dataDir, { recursive: true, force: true });
  const settings = {
    origin: "https://kith.test",
    ...options,
    dataDir,
    databaseUrl: ":memory:",
    clock,
    log,
    env: { KITH_RATE_LIMIT: "off", KITH_LINK_PREVIEWS: "off" },
  };
  const { kith, features } = await openKith(settings as KithOptions, {
    network: fediverse,
    generateKeys: async () => pair,
  }).catch(async (error) => {
    await remove();
    throw error;
  });
  const stage: Stage = { kith, features, fediverse, keys: pair, later: (act) => answers.push(act) };

  let applied = -Infinity;
  features.federation.engine.step("notify", async (input, next) => {
    if (++applied <= MAX_ACTIVITIES) return next(input);
    failures.push(
      new KithError(500, "never_idle", `${MAX_ACTIVITIES} activities have led to more`),
    );
  });

  async function idle(): Promise<void> {
    applied = 0;
    for (let worked = 1; worked > 0; ) {
      worked =
        (await features.jobs.runDue({ oneByOne: true })) +
        (await features.delivery.dispatcher.runDue()) +
        answers.length;
      for (const answer of answers.splice(0)) await answer();
    }
    applied = -Infinity;
    if (failures.length > 0) throw failures.splice(0)[0];
  }

  const test: TestKith = {
    ...kith,
    sent: fediverse.sent,
    async remote(handle, profile) {
      check("options", shape({ locked: flag, type: text }), profile);
      const actor = createRemoteActor(stage, handle, profile);
      return Object.assign(actor, { id: (await kith.accounts.resolve(actor.handle)).id });
    },
    idle,
    async advance(milliseconds) {
      if (!(milliseconds >= 0 && Number.isFinite(milliseconds)))
        throw invalid("milliseconds must be a number from 0 up");
      ahead += Math.round(milliseconds);
      await idle();
    },
    async start() {},
    close: () => kith.close().finally(remove),
  };
  return test as TestKith<Context>;
}
