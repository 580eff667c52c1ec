import { createSecureContext, type SecureContext } from "node:tls";
import { isoTime, MINUTE, SECOND } from "../../base/clock.js";
import type { CertificatesDeps } from "./context.js";
import { renew } from "./renew.js";
import { attemptFor, isDue, isUnderWay } from "./schedule.js";
import { type Certificate, readStandings, type Standing, servedOf } from "./store.js";

/** The server's own certificate, which it orders and renews. Every node that speaks TLS runs this. */
export interface Certificates {
  /** Loads the stored one, and from then on keeps it fresh. `onChange` is given each to serve. */
  start(onChange: (pem: { key: string; cert: string }) => void): Promise<void>;
  /** What to serve, if there is any yet. */
  current(): SecureContext | undefined;
  /** Resolves once the check or the order that is under way has ended, however it went. */
  settled(): Promise<void>;
  /** The answer to a challenge of the authority's, whichever node has placed the order. */
  answer(token: string): Promise<string | undefined>;
  stop(): Promise<void>;
}

export function createCertificates(deps: CertificatesDeps): Certificates {
  const { db, clock, log, tls } = deps;
  const stopping = new AbortController();
  let served: (Certificate & { context: SecureContext }) | undefined;
  let announce: Parameters<Certificates["start"]>[0];
  let checking = Promise.resolve();
  let cancel = (): void => {};

  async function load(): Promise<Standing> {
    const all = await readStandings(db);
    const latest = servedOf(all, tls.directory, clock.now());
    if (latest && latest.chain !== served?.chain) {
      const pem = { key: latest.key, cert: latest.chain };
      served = { ...latest, context: createSecureContext(pem) };
      announce(pem);
    }
    return all[tls.directory] ?? {};
  }

  // Not a job: each node has to load what another has got, and there may be no worker yet.
  async function check(): Promise<void> {
    try {
      if (isDue(await load(), tls.names, clock.now())) {
        await renew(deps, stopping.signal);
        await load();
      }
    } catch (err) {
      log.warn({ err }, "The certificate could not be checked");
    }
    if (stopping.signal.aborted) return;
    cancel = clock.after(served ? MINUTE : 2 * SECOND, () => {
      checking = check();
    });
  }

  return {
    async start(onChange) {
      announce = onChange;
      const attempt = attemptFor(await load(), tls.names);
      if (attempt?.failures && attempt.nextAt > clock.now() && !isUnderWay(attempt, clock.now())) {
        log.warn(
          { error: attempt.error, nextAt: isoTime(attempt.nextAt) },
          "The last order of a certificate has not succeeded. To try again now, run `kith certificate renew`",
        );
      }
      checking = check();
    },
    current: () => served?.context,
    settled: () => checking,
    async answer(token) {
      const { challenges = {} } = (await readStandings(db))[tls.directory] ?? {};
      return Object.hasOwn(challenges, token) ? challenges[token] : undefined;
    },
    async stop() {
      stopping.abort();
      cancel();
      await checking;
    },
  };
}
