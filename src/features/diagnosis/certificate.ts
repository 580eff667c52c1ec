import { isoTime, MINUTE } from "../../base/clock.js";
import type { Platform } from "../../platform/platform.js";
import { attemptFor, readStandings, renewalTime, servedOf } from "../certificates/index.js";
import { type Finding, findingsOn } from "./finding.js";

const { ok, warning, failed } = findingsOn("tls");
const IDLE = "Start `kith serve` with KITH_TLS=auto, or wait for the order that is under way.";

/** Nothing, unless Kith is set to get its own certificate or has been seen to serve one. */
export async function* checkCertificate(
  { config, db, clock }: Platform,
  seenServing: boolean,
): AsyncGenerator<Finding, void> {
  if (!config.tls && !seenServing) return;
  const [all, now] = [await readStandings(db), clock.now()];
  const lastAsked = (each: string): number => all[each]?.attempt?.at ?? 0;
  const [latest = ""] = Object.keys(all).sort((a, b) => lastAsked(b) - lastAsked(a));
  const directory = config.tls?.directory ?? latest;
  const standing = all[directory] ?? {};
  const attempt = config.tls ? attemptFor(standing, config.tls.names) : standing.attempt;
  const certificate = servedOf(all, directory, now);

  const why = attempt?.error ? `. The last order failed: ${attempt.error}` : "";
  const remedy = attempt?.error
    ? `Check that DNS for ${attempt.names.join(" and ")} leads here, that port 80 is open to the internet, and that this machine can reach ${new URL(directory).host}. Kith tries again at ${isoTime(attempt.nextAt)}, or after \`kith certificate renew\`.`
    : IDLE;
  if (!certificate) return yield failed(`There is no certificate yet${why}`, remedy);
  const subject = `The certificate for ${certificate.names.join(" and ")}`;
  const [end, renewal] = [isoTime(certificate.validTo), renewalTime(certificate)];
  if (certificate.validTo <= now) return yield failed(`${subject} expired at ${end}${why}`, remedy);
  yield why || now > renewal + 10 * MINUTE
    ? warning(`${subject} is served until ${end}, but has not been renewed${why}`, remedy)
    : ok(`${subject} is valid until ${end}, and will be renewed at ${isoTime(renewal)}`);
}
