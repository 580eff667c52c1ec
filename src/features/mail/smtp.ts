import type { MailDeps } from "./context.js";

/** In plain text. */
export interface Letter {
  subject: string;
  text: string;
}

export async function sendLetter(
  { config, settings }: MailDeps,
  to: string,
  letter: Letter,
): Promise<void> {
  if (!config.smtp) return;
  const { createTransport } = await import("nodemailer");
  const { title } = await settings.read();
  await createTransport(config.smtp.url).sendMail({
    ...letter,
    to,
    from: { name: title, address: config.smtp.from ?? "" },
  });
}
