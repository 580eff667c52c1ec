import { messageOf } from "../../base/errors.js";
import type { Platform } from "../../platform/platform.js";
import { senderOf, trySmtp } from "../mail/index.js";
import { type Finding, findingsOn } from "./finding.js";

const { ok, failed } = findingsOn("email");

export async function* checkEmail({ config }: Platform): AsyncGenerator<Finding, void> {
  if (!config.smtp) return;
  const server = `${config.smtp.host}:${config.smtp.port}`;
  yield await trySmtp(config).then(
    () => ok(`${server} is ready to take email, which is sent from ${senderOf(config)}.`),
    (error) =>
      failed(
        `${server} cannot be used: ${messageOf(error)}`,
        "Check KITH_SMTP_URL, and that your host lets you reach that port. Emails wait for four days.",
      ),
  );
}
