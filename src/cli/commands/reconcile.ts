import type { Command } from "commander";
import { localAccount, withFeatures } from "../installation.js";

export function reconcileCommand(program: Command): void {
  program
    .command("reconcile")
    .description("Compare follows with the servers at their other end, as after a restore")
    .option("--account <name>", "only this account's follows")
    .option("--domain <domain>", "only those with this server")
    .action(({ account, domain }: { account?: string; domain?: string }) =>
      withFeatures(async (features) => {
        const accountId = account && (await localAccount(features, account)).id;
        await features.healing.reconcile({ accountId, domain });
        console.log("Queued. The server works through it, and shows each member their repairs.");
      }),
    );
}
