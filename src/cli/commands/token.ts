import type { Command } from "commander";
import { DEFAULT_SCOPES } from "../../features/auth/tokens.js";
import { localAccount, withServices } from "../installation.js";

export function tokenCommands(program: Command): void {
  program
    .command("token")
    .description("Make API tokens")
    .command("create <name>")
    .description("Print a bearer token for an account")
    .option("--scopes <scopes>", "separated by spaces", DEFAULT_SCOPES)
    .action((name: string, { scopes }: { scopes: string }) =>
      withServices(async (services) => {
        const { id } = await localAccount(services, name);
        console.log(await services.auth.tokens.create({ accountId: id, scopes }));
      }),
    );
}
