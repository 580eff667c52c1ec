import { type Command, Option } from "commander";
import { notFound } from "../../base/errors.js";
import { parseUrl } from "../../base/text/domain.js";
import { RELAY_STYLES, type Relay } from "../../features/relays/index.js";
import { withFeatures } from "../installation.js";
import { printRow } from "../listing.js";

export function relayCommands(program: Command): void {
  const relay = program.command("relay").description("Exchange public posts through relays");
  relay
    .command("add <url>")
    .description("Subscribe, by a relay's inbox or for LitePub by its actor")
    .addOption(new Option("--style <style>", "if the address does not tell").choices(RELAY_STYLES))
    .action((url: string, { style }: { style?: Relay["style"] }) =>
      withFeatures(async ({ relays }) => printRelay(await relays.add(null, url, style))),
    );
  relay
    .command("list")
    .description("List the relays, with the state and last error of each")
    .action(() => withFeatures(async ({ relays }) => (await relays.list()).forEach(printRelay)));
  relay
    .command("remove <url>")
    .description("Unsubscribe")
    .action((typed: string) =>
      withFeatures(async ({ relays }) => {
        const found = (await relays.list()).find(({ url }) => url === parseUrl(typed)?.href);
        if (!found) throw notFound("Relay");
        await relays.remove(null, found.id);
        printRow(found.url, "removed");
      }),
    );
}

function printRelay({ url, style, state, error }: Relay): void {
  printRow(url, style, state, error);
}
