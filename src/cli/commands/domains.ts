import type { Command } from "commander";
import { KithError } from "../../base/errors.js";
import {
  type DomainAction,
  describeRule,
  type Impact,
  type RuleImportOptions,
  type RuleSettings,
} from "../../features/moderation/index.js";
import { readFileOrInput } from "../files.js";
import { withFeatures } from "../installation.js";
import { everyItem, printRow } from "../listing.js";

const ACTIONS: [verb: string, action: DomainAction, description: string][] = [
  ["limit", "limit", "Keep a domain's accounts from those who do not follow them"],
  ["pause", "pause", "Stop all traffic with a domain and hide it, keeping relationships"],
  ["sever", "sever", "Stop all traffic with a domain, and end its relationships"],
  ["exempt", "none", "Leave a domain be, whatever a wider rule or a block list says"],
];

type RuleOptions = Partial<RuleSettings> & { dryRun?: boolean };

export function printImpact({ accounts, members, memberCount, ...totals }: Impact): void {
  const describe = (of: typeof totals): string =>
    `following ${of.following}, followers ${of.followers}, requests ${of.requests}`;
  console.log(`Affected: remote accounts ${accounts}, members ${memberCount}, ${describe(totals)}`);
  for (const member of members) printRow(`  @${member.account.username}`, describe(member));
  if (memberCount > members.length) console.log(`  and ${memberCount - members.length} more`);
}

export function domainCommands(domain: Command): void {
  for (const [verb, action, description] of ACTIONS) {
    domain
      .command(`${verb} <domain>`)
      .description(description)
      .option("--reject-media", "show none of its images and files")
      .option("--no-reject-media")
      .option("--reject-reports", "ignore its reports")
      .option("--no-reject-reports")
      .option("--public-comment <text>", "goes into exports")
      .option("--private-comment <text>", "for admins only")
      .option("--dry-run", "only show who would be affected")
      .action((typed: string, { dryRun, ...settings }: RuleOptions) =>
        withFeatures(async ({ moderation: { domains } }) => {
          printImpact(await domains.preview(typed));
          if (dryRun) return;
          const rule = await domains.set(null, typed, { ...settings, action });
          printRow(rule.domain, describeRule(rule));
        }),
      );
  }

  domain
    .command("lift <domain>")
    .description("Remove a domain's rule")
    .action((typed: string) =>
      withFeatures(async ({ moderation: { domains } }) => {
        const rule = await domains.find(typed);
        if (rule) await domains.remove(null, rule.id);
        const left = await domains.ruling(typed);
        const origin = left.source?.replace("_", " ");
        const note = origin ? `. Still in force: ${left.action} (${origin}, ${left.domain})` : "";
        if (!rule)
          throw new KithError(404, "not_found", `That domain has no rule of its own${note}`);
        console.log(`Lifted the rule for ${rule.domain}${note}`);
      }),
    );

  domain
    .command("list")
    .description("List the rules, newest first")
    .action(() =>
      withFeatures(async ({ moderation: { domains } }) => {
        for await (const rule of everyItem((page) => domains.list({}, page))) {
          printRow(rule.domain, describeRule(rule), rule.publicComment, rule.privateComment);
        }
      }),
    );

  domain
    .command("import <file>")
    .description("Add rules from Mastodon's CSV or a list of domains; - reads standard input")
    .option("--pause", "pause the domains that the file suspends, where they would be severed")
    .option("--overwrite", "let the file change rules that exist")
    .option("--dry-run", "only show what would happen")
    .action(importRules);

  domain
    .command("export")
    .description("Print the rules as Mastodon's CSV")
    .action(async () => {
      process.stdout.write(await withFeatures(({ moderation }) => moderation.domains.export()));
    });
}

async function importRules(path: string, options: RuleImportOptions): Promise<void> {
  const file = await readFileOrInput(path);
  const { rows, counts, impact } = await withFeatures(({ moderation }) =>
    moderation.domains.import(null, file, options),
  );
  for (const row of rows) printRow(row.line, row.domain, row.outcome, row.action, row.reason);
  printImpact(impact);
  const summary = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
  console.log(`${options.dryRun ? "Dry run, nothing changed: " : ""}${summary.join(", ")}`);
}
