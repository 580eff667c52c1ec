import type { Command } from "commander";
import { isoTime } from "../../base/clock.js";
import { notFound } from "../../base/errors.js";
import { parseUrl } from "../../base/text/domain.js";
import type { BlockList } from "../../features/moderation/index.js";
import { withFeatures } from "../installation.js";
import { everyItem, printRow } from "../listing.js";
import { printImpact } from "./domains.js";

export function allowListCommands(command: Command): void {
  command
    .command("on")
    .description("Pause every domain that is not on the list")
    .option("--dry-run", "only show who would be affected")
    .action(({ dryRun }: { dryRun?: boolean }) =>
      withFeatures(async ({ moderation: { allowList } }) => {
        printImpact(await allowList.preview());
        if (dryRun) return;
        await allowList.turn(null, true);
        console.log("Allow-list mode is on");
      }),
    );

  command
    .command("off")
    .description("Federate with other domains again")
    .action(async () => {
      await withFeatures(({ moderation }) => moderation.allowList.turn(null, false));
      console.log("Allow-list mode is off");
    });

  command
    .command("add <domains...>")
    .description("Allow domains, with their subdomains")
    .action((domains: string[]) =>
      withFeatures(async ({ moderation: { allowList } }) => {
        for (const typed of domains) {
          console.log(`Allowed ${(await allowList.add(null, typed)).domain}`);
        }
      }),
    );

  command
    .command("remove <domain>")
    .description("Take a domain off the list")
    .action((typed: string) =>
      withFeatures(async ({ moderation: { allowList } }) => {
        const allowed = await allowList.find(typed);
        if (!allowed) throw notFound("Allowed domain");
        console.log(`Removed ${(await allowList.remove(null, allowed.id)).domain}`);
      }),
    );

  command
    .command("show")
    .description("Show the mode and the list")
    .action(() =>
      withFeatures(async ({ moderation: { allowList } }) => {
        console.log(`Allow-list mode is ${(await allowList.isOn()) ? "on" : "off"}`);
        for await (const { domain } of everyItem(allowList.list)) console.log(domain);
      }),
    );
}

export function subscriptionCommands(domain: Command): void {
  domain
    .command("subscribe <url>")
    .description("Follow a block list, and pause or limit what it names")
    .option("--dry-run", "only show who would be affected")
    .action((url: string, { dryRun }: { dryRun?: boolean }) =>
      withFeatures(async ({ moderation: { blockLists } }) => {
        if (dryRun) printImpact(await blockLists.preview(url));
        else printList(await blockLists.subscribe(null, url));
      }),
    );

  domain
    .command("unsubscribe <url>")
    .description("Stop following a block list, and lift what it did")
    .action((typed: string) =>
      withFeatures(async ({ moderation: { blockLists } }) => {
        const list = (await blockLists.list()).find(({ url }) => url === parseUrl(typed)?.href);
        if (!list) throw notFound("Block list");
        await blockLists.unsubscribe(null, list.id);
        console.log(`Unsubscribed from ${list.url}`);
      }),
    );

  domain
    .command("subscriptions")
    .description("List the block lists that are followed")
    .option("--refresh", "fetch them first")
    .action(({ refresh }: { refresh?: boolean }) =>
      withFeatures(async ({ moderation: { blockLists } }) => {
        for (const list of await blockLists.list()) {
          printList(refresh ? await blockLists.refresh(null, list.id) : list);
        }
      }),
    );
}

function printList({ url, entries, limited, fetchedAt, error }: BlockList): void {
  const effect = `${entries - limited} paused${limited > 0 ? `, ${limited} limited` : ""}`;
  printRow(url, effect, `fetched ${isoTime(fetchedAt)}`, error);
}
