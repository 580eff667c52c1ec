import { Argument, type Command } from "commander";
import { HIDEABLE, type Hideable } from "../../features/trends/index.js";
import { withFeatures } from "../installation.js";
import { printRow } from "../listing.js";

export function trendCommands(program: Command): void {
  const command = program.command("trends").description("See and control what trends");
  command
    .command("list")
    .description("List what trends, and what is hidden")
    .action(() =>
      withFeatures(async ({ trends }) => {
        console.log(`Trends are ${(await trends.isOn()) ? "on" : "off"}`);
        for (const { name } of await trends.tags({})) printRow("tag", `#${name}`);
        for (const { uri } of await trends.posts({})) printRow("post", uri);
        for (const { card } of await trends.links({})) printRow("link", card.url, card.title);
        for (const { kind, label } of await trends.hidden()) printRow(kind, label, "hidden");
      }),
    );
  for (const [verb, hidden] of Object.entries({ hide: true, show: false })) {
    command
      .command(verb)
      .description(hidden ? "Keep something out of trends" : "Let it trend again")
      .addArgument(new Argument("<kind>").choices(HIDEABLE))
      .argument("<name>", "a hashtag, a post's id or URL, a link, or a domain")
      .action((kind: Hideable, name: string) =>
        withFeatures(async ({ trends }) =>
          printRow(
            kind,
            await trends.setHidden(null, kind, name, hidden),
            hidden ? "hidden" : "may trend",
          ),
        ),
      );
  }
  for (const state of ["on", "off"]) {
    command
      .command(state)
      .description(`Turn trends ${state}`)
      .action(async () => {
        await withFeatures(({ trends }) => trends.turn(null, state === "on"));
        console.log(`Trends are ${state}`);
      });
  }
}
