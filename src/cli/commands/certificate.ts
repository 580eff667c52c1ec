import type { Command } from "commander";
import { askForRenewal } from "../../features/certificates/index.js";
import { badSetting } from "../../platform/settings/bad-setting.js";
import { configFromEnvironment, withFeatures } from "../installation.js";

export function certificateCommands(program: Command): void {
  program
    .command("certificate")
    .description("Manage the certificate of KITH_TLS=auto")
    .command("renew")
    .description("Have the server order a new one now, without waiting")
    .action(async () => {
      const { tls } = configFromEnvironment();
      if (!tls) throw badSetting("KITH_TLS", "is not auto, so Kith has no certificate of its own");
      await withFeatures((features) => askForRenewal({ ...features, tls }));
      console.log("A running server orders one within a minute. `kith doctor` shows the result.");
    });
}
