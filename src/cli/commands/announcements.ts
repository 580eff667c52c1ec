import type { Command } from "commander";
import { isoTime } from "../../base/clock.js";
import { invalid } from "../../base/errors.js";
import type { Announcement, AnnouncementChanges } from "../../features/announcements/index.js";
import { time } from "../../http/requests/fields.js";
import { readTypedText } from "../files.js";
import { withFeatures } from "../installation.js";
import { printRow } from "../listing.js";

type Options = { file?: string; at?: string; until?: string };

export function announcementCommands(program: Command): void {
  const command = program.command("announcements").description("Tell all members something");
  const writing = (usage: string): Command =>
    command
      .command(usage)
      .option("--file <path>", "read the text from a file, or with - from standard input")
      .option("--at <time>", "when to publish it, like 2030-01-31T09:00Z, or now")
      .option("--until <time>", "when to stop showing it, or never");
  command
    .command("list")
    .description("List them, with those that are scheduled or have ended")
    .action(() =>
      withFeatures(async ({ announcements }) => (await announcements.all()).forEach(print)),
    );
  writing("add [text]")
    .description("Publish or schedule one")
    .action(async (typed: string | undefined, options: Options) => {
      const given = { text: await readTypedText("text", typed, options.file), ...timesIn(options) };
      print(await withFeatures(({ announcements }) => announcements.add(null, given)));
    });
  writing("edit <id> [text]")
    .description("Change its text or its times")
    .action(async (id: string, typed: string | undefined, options: Options) => {
      const text = options.file ? await readTypedText("text", typed, options.file) : typed;
      const changes = { text, ...timesIn(options) };
      print(await withFeatures(({ announcements }) => announcements.edit(null, id, changes)));
    });
  command
    .command("remove <id>")
    .description("Delete one, with its reactions")
    .action(async (id: string) => {
      await withFeatures(({ announcements }) => announcements.remove(null, id));
      printRow(id, "removed");
    });
}

function timesIn({ at, until }: Options): AnnouncementChanges {
  return { publishAt: timeOf("--at", at, "now"), endsAt: timeOf("--until", until, "never") };
}

function timeOf(flag: string, typed: string | undefined, none: string): number | null | undefined {
  if (typed === undefined) return undefined;
  const parsed = typed === none ? null : time.safeParse(typed).data;
  if (parsed === undefined)
    throw invalid(`${flag} must be ${none}, or a time like 2030-01-31T09:00Z`);
  return parsed;
}

function print({ id, state, publishAt, endsAt, text }: Announcement): void {
  printRow(id, state, isoTime(publishAt), endsAt === null ? "never" : isoTime(endsAt), text);
}
