import type { Command } from "commander";
import { examine, type Finding } from "../../features/diagnosis/index.js";
import { readSettings } from "../../platform/settings/environment.js";
import { basicsFromEnvironment, withFeatures } from "../installation.js";

export function diagnosisCommands(program: Command): void {
  program
    .command("doctor")
    .description("Check the database, origin, certificate, proxy, WebFinger, clock and backlog")
    .action(async () => {
      const set = readSettings(process.env);
      for await (const finding of examine(basicsFromEnvironment(), set)) show(finding);
    });

  program
    .command("lookup <handle-or-url>")
    .description("Show each step of resolving a remote account")
    .action(async (address: string) => {
      await withFeatures(({ diagnosis }) => diagnosis.lookUp(address, show));
    });
}

function show({ level, subject, text, remedy }: Finding): void {
  const head = `${level.padEnd(8)} ${subject.padEnd(10)}`;
  console.log(head, printable(text));
  if (remedy) console.log(" ".repeat(head.length), `To mend: ${printable(remedy)}`);
  if (level === "failed") process.exitCode = 1;
}

/** Other servers wrote some of this, and must not get to steer the terminal. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, "\uFFFD");
}
