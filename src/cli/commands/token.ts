import type { Command } from "commander";
import { DEFAULT_SCOPES } from "../../features/auth/index.js";
import { localAccount, withFeatures } from "../installation.js";

export function tokenCommands(program: Command): void {
  program
    .command("token")
    .description("Make API tokens")
    .command("create <name>")
    .description("Print a bearer token for an account")
    .option("--scopes <scopes>", "separated by spaces", DEFAULT_SCOPES)
    .action((name: string, { scopes }: { scopes: string }) =>
      withFeatures(async (features) => {
        const { id } = await localAccount(features, name);
        console.log(await features.auth.tokens.create({ accountId: id, scopes }));
      }),
    );
}
