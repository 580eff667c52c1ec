import type { Command } from "commander";
import { invalid } from "../../base/errors.js";
import { localAccount, withFeatures } from "../installation.js";
import { promptForPassword } from "../prompt.js";

type CreateOptions = { password?: string; locked?: boolean; admin?: boolean };
type ResetOptions = { password?: string; clearTwoFactor?: boolean };

async function passwordFrom(given: string | undefined): Promise<string | undefined> {
  return given ?? (process.stdin.isTTY ? promptForPassword() : undefined);
}

export function accountCommands(account: Command): void {
  account
    .command("create <name>")
    .description("Create an account")
    .option("--password <password>", "asked for on a terminal if not given")
    .option("--locked", "hold follow requests for approval")
    .option("--admin", "let it moderate the server")
    .action(async (username: string, options: CreateOptions) => {
      const password = await passwordFrom(options.password);
      const { handle } = await withFeatures(({ accounts }) =>
        accounts.create({ ...options, username, password }),
      );
      console.log(`Created @${handle}`);
      if (password === undefined) {
        console.log(
          `It has no password, so it cannot sign in until: kith account password ${username}`,
        );
      }
    });

  account
    .command("password <name>")
    .description("Set a new password, and sign the account out everywhere")
    .option("--password <password>", "asked for on a terminal if not given")
    .option("--clear-two-factor", "turn two-factor sign-in off too")
    .action(async (name: string, { clearTwoFactor, ...options }: ResetOptions) => {
      const password = await passwordFrom(options.password);
      if (password === undefined) throw invalid("Give --password, or run this on a terminal");
      await withFeatures(async (features) => {
        const { id, handle } = await localAccount(features, name);
        await features.auth.passwords.reset(id, password, { clearTwoFactor });
        console.log(`Set a new password for @${handle}`);
      });
    });
}
