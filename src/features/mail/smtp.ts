import { SECOND } from "../../base/clock.js";
import { KithError, messageOf } from "../../base/errors.js";
import type { Config, SmtpConfig } from "../../platform/settings/config.js";
import type { MailDeps } from "./context.js";

/** In plain text. */
export interface Letter {
  subject: string;
  text: string;
}

/** A job that waits on a silent server holds a worker, and the shutdown too. */
const PATIENCE = 15 * SECOND;

async function transportTo(
  { host, port, tls, verifyCertificate, auth }: SmtpConfig,
  origin: string,
) {
  const { createTransport } = await import("nodemailer");
  return createTransport({
    host,
    port,
    auth,
    name: new URL(origin).hostname,
    secure: tls === "implicit",
    requireTLS: tls === "required",
    ignoreTLS: tls === "never",
    tls: { rejectUnauthorized: verifyCertificate },
    connectionTimeout: PATIENCE,
    greetingTimeout: PATIENCE,
    socketTimeout: 2 * PATIENCE,
  });
}

export function senderOf({ smtp, origin }: Config): string {
  return smtp?.from ?? `kith@${new URL(origin).hostname}`;
}

/** Connects and signs in, without sending. Throws what went wrong. */
export async function trySmtp({ smtp, origin }: Config): Promise<void> {
  if (smtp) await (await transportTo(smtp, origin)).verify();
}

export async function sendLetter(
  { config, settings }: MailDeps,
  to: string,
  { subject, text }: Letter,
): Promise<void> {
  if (!config.smtp) {
    const message = "An email waits, and this process has no KITH_SMTP_URL. Every node needs it";
    throw new KithError(503, "email_not_sent", message);
  }
  const { title } = await settings.read();
  const transport = await transportTo(config.smtp, config.origin);
  try {
    await transport.sendMail({
      from: { name: title, address: senderOf(config) },
      to: { name: "", address: to },
      subject,
      text: `${text}\n\n-- \n${title}\n${config.origin}\n`,
      headers: { "auto-submitted": "auto-generated" },
    });
  } catch (error) {
    // Only a mailbox that does not exist is final. The operator can mend anything else.
    const { response = "", command } = error as { response?: string; command?: string };
    const retryable = command !== "RCPT TO" || !/^55[0-3][ -](?!5\.7\.)/.test(response);
    const message = `The SMTP server did not take an email: ${messageOf(error)}`;
    throw new KithError(502, "email_not_sent", message, { retryable });
  }
}
