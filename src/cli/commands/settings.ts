import type { Command } from "commander";
import { invalid } from "../../base/errors.js";
import { truncate } from "../../base/text/excerpt.js";
import { checkKey, SETTING_KEYS, type SettingChanges } from "../../features/about/index.js";
import { readFileOrInput, readTypedText } from "../files.js";
import { withFeatures } from "../installation.js";
import { printRow } from "../listing.js";

const LISTED_LENGTH = 100;

export function settingsCommands(program: Command): void {
  const command = program.command("settings").description("The server's name, texts and limits");
  command
    .command("list")
    .description("List every setting, with the start of its value")
    .action(() =>
      withFeatures(async ({ about }) => {
        for (const key of SETTING_KEYS) {
          const value = await about.get(key);
          const long = key !== "picture" && value.length > LISTED_LENGTH;
          printRow(key, long ? `${truncate(value, LISTED_LENGTH)}…` : value);
        }
      }),
    );
  command
    .command("get <key>")
    .description("Print a setting's value")
    .action(async (name: string) => {
      const key = checkKey(name);
      console.log(await withFeatures(({ about }) => about.get(key)));
    });
  command
    .command("set <key> [value]")
    .description("Change a setting, at once on every node. The picture's value is its file")
    .option("--file <path>", "read the value from a file, or with - from standard input")
    .action(async (name: string, value: string | undefined, { file }: { file?: string }) => {
      const key = checkKey(name);
      if (key !== "picture") return change({ [key]: await readTypedText("value", value, file) });
      const path = file ?? value;
      if (path === undefined) throw invalid("Name the picture's file");
      await change({ picture: path ? new Blob([await readFileOrInput(path)]) : null });
    });
  command
    .command("reset <key>")
    .description("Bring back a setting's default")
    .action((name: string) => change({ [checkKey(name)]: name === "picture" ? null : "" }));
}

function change(changes: SettingChanges): Promise<void> {
  return withFeatures(({ about }) => about.change(null, changes));
}
