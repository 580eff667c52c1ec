import type { Command } from "commander";
import { KithError } from "../../base/errors.js";
import { quoted } from "../../base/text/excerpt.js";
import type { AccountFilter, Standing } from "../../features/moderation/index.js";
import { withFeatures } from "../installation.js";
import { everyItem, printRow } from "../listing.js";
import { allowListCommands, subscriptionCommands } from "./domain-lists.js";
import { domainCommands } from "./domains.js";

const ACTIONS = [
  ["limit", "limit", "Keep an account from those who do not follow it"],
  ["suspend", "suspend", "Hide an account and stop its traffic, keeping its relationships"],
  ["reinstate", "reinstate", "Lift a suspension and a limit"],
  ["promote", "grantAdmin", "Make a member an admin"],
  ["appoint", "grantModerator", "Make a member a moderator"],
  ["demote", "demote", "Take the admin or moderator role away"],
] as const;

type ListOptions = {
  [Flag in "remote" | "limited" | "suspended" | "admins" | "moderators"]?: boolean;
};

export function moderationCommands(program: Command, account: Command): void {
  accountActions(account);
  const domain = program.command("domain").description("Set rules for other servers");
  domainCommands(domain);
  subscriptionCommands(domain);
  allowListCommands(domain.command("allow-list").description("Federate only with listed domains"));
}

function accountActions(account: Command): void {
  for (const [verb, action, description] of ACTIONS) {
    account
      .command(`${verb} <account>`)
      .description(description)
      .option("--reason <text>", "for the audit log")
      .action((address: string, { reason }: { reason?: string }) =>
        withFeatures(async ({ accounts, moderation }) => {
          const { id } = await accounts.resolve(address).catch((error) => {
            if (!(error instanceof KithError && error.status === 404)) throw error;
            throw new KithError(404, "unknown_account", `There is no account ${quoted(address)}`);
          });
          printStanding(await moderation.accounts[action](null, id, { reason }));
        }),
      );
  }

  account
    .command("list [search]")
    .description("List this server's accounts, newest first")
    .option("--remote", "list other servers' accounts instead")
    .option("--limited", "only those that are limited")
    .option("--suspended", "only those that are suspended")
    .option("--admins", "only admins")
    .option("--moderators", "only moderators")
    .action((search: string | undefined, options: ListOptions) =>
      withFeatures(async ({ moderation }) => {
        const filter: AccountFilter = {
          search,
          origin: options.remote ? "remote" : "local",
          status: (["suspended", "limited"] as const).find((status) => options[status]),
          roles: (["admin", "moderator"] as const).filter((role) => options[`${role}s`]),
        };
        for await (const each of everyItem((page) => moderation.accounts.list(filter, page))) {
          printStanding(each);
        }
      }),
    );
}

function printStanding({ account, role, limitedAt }: Standing): void {
  const marks = [
    role !== "member" && role,
    limitedAt !== null && "limited",
    account.suspendedBy === "admin" && "suspended",
    account.suspendedBy === "origin" && "suspended by its server",
    account.domainPolicy && `domain: ${account.domainPolicy}`,
  ];
  printRow(`@${account.handle}`, marks.filter(Boolean).join(", ") || "active");
}
