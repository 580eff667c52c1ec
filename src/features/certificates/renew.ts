import { createSecureContext } from "node:tls";
import { isoTime } from "../../base/clock.js";
import { KithError, messageOf } from "../../base/errors.js";
import { rememberSetting } from "../../platform/database/settings.js";
import type { CertificatesDeps } from "./context.js";
import {
  attemptFor,
  isDue,
  ORDER_TIMEOUT,
  waitAfterFailure,
  waitAfterSuccess,
} from "./schedule.js";
import { type Certificate, changeStanding } from "./store.js";

/** Orders a certificate, unless another node has got there first, and records how that went. */
export async function renew(deps: CertificatesDeps, stopping: AbortSignal): Promise<void> {
  const { clock, log } = deps;
  const { names, directory } = deps.tls;
  // Recorded as a failure beforehand, so that neither other nodes nor a crash loop order again.
  const claimed = await changeStanding(deps, (standing) => {
    const at = clock.now();
    if (!isDue(standing, names, at)) return undefined;
    const last = attemptFor(standing, names);
    const failures = (last?.failures ?? 0) + 1;
    const nextAt = at + waitAfterFailure(failures);
    return { attempt: { ...last, names, at, nextAt, failures, placing: true } };
  });
  const attempt = claimed?.attempt;
  if (!attempt) return;

  log.info({ names, directory }, "Ordering a certificate");
  const timeout = AbortSignal.timeout(ORDER_TIMEOUT);
  try {
    const certificate = await order(deps, AbortSignal.any([stopping, timeout]));
    const nextAt = clock.now() + waitAfterSuccess(certificate);
    await changeStanding(deps, () => ({
      certificate,
      attempt: { names, at: attempt.at, nextAt, failures: 0 },
      challenges: undefined,
      wanted: undefined,
    }));
    log.info({ names, validTo: isoTime(certificate.validTo) }, "Got a certificate");
  } catch (cause) {
    // Only the message: the error holds the signed request.
    const error = timeout.aborted ? "The authority took too long" : reasonOf(cause);
    const asked = cause instanceof KithError ? cause.retryAfter : undefined;
    const ended = stopping.aborted
      ? { ...attempt, failures: attempt.failures - 1, nextAt: clock.now() }
      : { ...attempt, error, nextAt: clock.now() + waitAfterFailure(attempt.failures, asked) };
    await changeStanding(deps, () => ({
      attempt: { ...ended, placing: undefined },
      challenges: undefined,
    }));
    if (stopping.aborted) return;
    log.error(
      { names, error, nextAt: isoTime(ended.nextAt) },
      "Cannot get a certificate. Check that DNS leads here and that port 80 is open, then run `kith certificate renew`",
    );
  }
}

async function order(deps: CertificatesDeps, signal: AbortSignal): Promise<Certificate> {
  const { newKey, orderCertificate } = await import("./acme.js");
  const certificate = await orderCertificate({
    tls: deps.tls,
    accountKey: await rememberSetting(deps.db, "acme_account_key", newKey),
    signal,
    publish: (challenges) => changeStanding(deps, () => ({ challenges })),
  });
  // One that cannot be served must not replace one that can.
  createSecureContext({ key: certificate.key, cert: certificate.chain });
  return certificate;
}

/** A connection that fails on several addresses has a code, but no message. */
function reasonOf(cause: unknown): string {
  const reason = messageOf(cause) || (cause as NodeJS.ErrnoException).code;
  return reason?.slice(0, 500) ?? "The authority gave no reason";
}
