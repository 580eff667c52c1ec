import type { Command } from "commander";
import type { ServerRule } from "../../features/settings/index.js";
import { withFeatures } from "../installation.js";
import { printRow } from "../listing.js";

type Options = { hint?: string; position?: number };

export function ruleCommands(program: Command): void {
  const command = program.command("rules").description("The rules that members agree to");
  const writing = (usage: string): Command =>
    command
      .command(usage)
      .option("--hint <text>", "more about it")
      .option("--position <number>", "its place in the list, from 1", Number);
  command
    .command("list")
    .description("List the rules, with their ids")
    .action(() =>
      withFeatures(async ({ settings }) => (await settings.read()).rules.forEach(printRule)),
    );
  writing("add <text>")
    .description("Add a rule")
    .action((text: string, options: Options) =>
      withFeatures(({ about }) => about.rules.add(null, { text, ...options })).then(printRule),
    );
  writing("edit <id> [text]")
    .description("Reword or move a rule, which keeps its id")
    .action((id: string, text: string | undefined, options: Options) =>
      withFeatures(({ about }) => about.rules.edit(null, id, { text, ...options })).then(printRule),
    );
  command
    .command("remove <id>")
    .description("Remove a rule")
    .action((id: string) =>
      withFeatures(async ({ about }) =>
        printRow((await about.rules.remove(null, id)).id, "removed"),
      ),
    );
}

function printRule({ id, text, hint }: ServerRule): void {
  printRow(id, text, hint);
}
