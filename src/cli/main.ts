import { Command } from "commander";
import { KithError } from "../base/errors.js";
import { loadEnvFile } from "../platform/settings/env-file.js";
import { VERSION } from "../platform/version.js";
import { accountCommands } from "./commands/account.js";
import { announcementCommands } from "./commands/announcements.js";
import { importCommands } from "./commands/imports.js";
import { joiningCommands } from "./commands/joining.js";
import { moderationCommands } from "./commands/moderation.js";
import { operationsCommands } from "./commands/operations.js";
import { relayCommands } from "./commands/relays.js";
import { ruleCommands } from "./commands/rules.js";
import { serveCommand } from "./commands/serve.js";
import { settingsCommands } from "./commands/settings.js";
import { tokenCommands } from "./commands/token.js";
import { trendCommands } from "./commands/trends.js";

export async function main(argv: string[]): Promise<void> {
  const program = new Command("kith").description("A fediverse server").version(VERSION);
  program.hook("preAction", () => loadEnvFile(process.env));
  serveCommand(program);
  const account = program.command("account").description("Create and manage accounts");
  accountCommands(account);
  tokenCommands(program);
  importCommands(program);
  moderationCommands(program, account);
  settingsCommands(program);
  ruleCommands(program);
  joiningCommands(program, account);
  announcementCommands(program);
  relayCommands(program);
  trendCommands(program);
  operationsCommands(program);
  try {
    await program.parseAsync(argv);
  } catch (error) {
    // What is expected gets its one line. Anything else is a bug, and keeps its stack.
    console.error(error instanceof KithError ? `kith: ${error.message}` : error);
    process.exitCode = 1;
  }
}
