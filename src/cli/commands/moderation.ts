import type { Command } from "commander";
import { KithError } from "../../base/errors.js";
import { quoted } from "../../base/text/excerpt.js";
import type { AccountFilter, Standing } from "../../features/moderation/index.js";
import { withFeatures } from "../installation.js";
import { everyItem, printRow } from "../listing.js";
import { allowListCommands, subscriptionCommands } from "./domain-lists.js";
import { domainCommands } from "./domains.js";

/** These leave a member a warning. */
const SANCTIONS = [
  ["warn", "warn", "Give a member a warning, which they can appeal"],
  ["sensitive", "sensitize", "Mark all of an account's media as sensitive"],
  ["disable", "disable", "Lock a member out, keeping their profile and posts"],
  ["limit", "limit", "Keep an account from those who do not follow it"],
  ["suspend", "suspend", "Hide an account and stop its traffic, keeping its relationships"],
] as const;
const OTHER_ACTIONS = [
  ["reinstate", "reinstate", "Lift whatever is in force against an account"],
  ["delete", "delete", "Delete a suspended account for good"],
  ["promote", "grantAdmin", "Make a member an admin"],
  ["appoint", "grantModerator", "Make a member a moderator"],
  ["demote", "demote", "Take the admin or moderator role away"],
] as const;

type ListOptions = {
  [Flag in "remote" | "limited" | "suspended" | "disabled" | "admins" | "moderators"]?: boolean;
};

export function moderationCommands(program: Command, account: Command): void {
  accountActions(account);
  const domain = program.command("domain").description("Set rules for other servers");
  domainCommands(domain);
  subscriptionCommands(domain);
  allowListCommands(domain.command("allow-list").description("Federate only with listed domains"));
}

function accountActions(account: Command): void {
  for (const [verb, action, description] of [...SANCTIONS, ...OTHER_ACTIONS]) {
    const command = account
      .command(`${verb} <account>`)
      .description(description)
      .option("--reason <text>", "for the audit log")
      .action((address: string, grounds: { reason?: string; message?: string }) =>
        withFeatures(async ({ accounts, moderation }) => {
          const { id } = await accounts.resolve(address).catch((error) => {
            if (!(error instanceof KithError && error.status === 404)) throw error;
            throw new KithError(404, "unknown_account", `There is no account ${quoted(address)}`);
          });
          printStanding(await moderation.accounts[action](null, id, grounds));
        }),
      );
    if (SANCTIONS.some(([name]) => name === verb))
      command.option("--message <text>", "for the member, in their warning");
  }

  account
    .command("list [search]")
    .description("List this server's accounts, newest first")
    .option("--remote", "list other servers' accounts instead")
    .option("--limited", "only those that are limited")
    .option("--suspended", "only those that are suspended")
    .option("--disabled", "only those that are disabled")
    .option("--admins", "only admins")
    .option("--moderators", "only moderators")
    .action((search: string | undefined, options: ListOptions) =>
      withFeatures(async ({ moderation }) => {
        const filter: AccountFilter = {
          search,
          origin: options.remote ? "remote" : "local",
          status: (["suspended", "disabled", "limited"] as const).find((status) => options[status]),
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
    account.deleted && "deleted",
    account.disabled && "disabled",
    account.sensitized && "sensitive",
    limitedAt !== null && "limited",
    account.suspendedBy === "admin" && "suspended",
    account.suspendedBy === "origin" && "suspended by its server",
    account.domainPolicy && `domain: ${account.domainPolicy}`,
  ];
  printRow(`@${account.handle}`, marks.filter(Boolean).join(", ") || "active");
}
