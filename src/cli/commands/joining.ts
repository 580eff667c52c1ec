import { Argument, type Command, Option } from "commander";
import { DAY, isoTime, SECOND } from "../../base/clock.js";
import { invalid, KithError } from "../../base/errors.js";
import { quoted } from "../../base/text/excerpt.js";
import type { Features } from "../../features/features.js";
import {
  type Applicant,
  BLOCK_EFFECTS,
  BLOCK_KINDS,
  type BlockEffect,
  type BlockKind,
} from "../../features/joining/index.js";
import { localAccount, withFeatures } from "../installation.js";
import { everyItem, printRow } from "../listing.js";

type BlockOptions = { effect: BlockEffect; days?: string; comment?: string };

export function joiningCommands(program: Command, account: Command): void {
  recoveryCommands(account);
  applicantCommands(program.command("applicant").description("Decide who joins"));
  blockCommands(program.command("sign-up-block").description("Keep people from signing up"));
}

function recoveryCommands(account: Command): void {
  account
    .command("reset-link <name>")
    .description("Print a link with which a member can choose a new password")
    .action((name: string) =>
      withFeatures(async (features) => {
        const { id } = await localAccount(features, name);
        console.log(await features.joining.recovery.handOut(null, id));
      }),
    );

  account
    .command("email <name> [address]")
    .description("Show a member's email address, or set it, as confirmed")
    .option("--remove", "forget it")
    .action((name: string, address: string | undefined, { remove }: { remove?: boolean }) =>
      withFeatures(async (features) => {
        if (address && remove) throw invalid("Give an address or --remove, not both");
        const { id } = await localAccount(features, name);
        const { emails } = features.joining;
        if (address || remove) await emails.set(id, address || null);
        const { confirmed, awaited } = await emails.get(id);
        if (confirmed) printRow(confirmed, "confirmed");
        if (awaited) printRow(awaited, "not confirmed");
      }),
    );
}

async function applicantNamed({ joining }: Features, name: string): Promise<Applicant> {
  const applicant = await joining.applicants.find({ username: name.replace(/^@/, "") });
  if (applicant) return applicant;
  throw new KithError(404, "not_found", `There is no applicant called ${quoted(name)}`);
}

function applicantCommands(applicant: Command): void {
  applicant
    .command("list")
    .description("Show who is waiting, and for what")
    .action(() =>
      withFeatures(async ({ joining }) => {
        for await (const each of everyItem((page) => joining.applicants.list({}, page))) {
          const awaited = [!each.approved && "approval", each.awaitsEmail && "email"].filter(
            Boolean,
          );
          printRow(
            each.username,
            isoTime(each.createdAt),
            `awaits ${awaited.join(" and ")}`,
            each.email,
            each.address,
            each.reason,
          );
        }
      }),
    );

  applicant
    .command("approve <name>")
    .description("Let an applicant in")
    .option("--unconfirmed", "even if they have not confirmed their email address")
    .action((name: string, { unconfirmed }: { unconfirmed?: boolean }) =>
      withFeatures(async (features) => {
        const { id, username } = await applicantNamed(features, name);
        const { applicants } = features.joining;
        await applicants.approve(null, id, { waived: unconfirmed });
        const waiting = await applicants.find({ id });
        console.log(
          waiting
            ? `Approved @${username}, who has yet to confirm their email address`
            : `@${username} is now a member`,
        );
      }),
    );

  applicant
    .command("reject <name>")
    .description("Forget an applicant, and free the name")
    .action((name: string) =>
      withFeatures(async (features) => {
        const { id, username } = await applicantNamed(features, name);
        await features.joining.applicants.reject(null, id);
        console.log(`Rejected @${username}`);
      }),
    );
}

function blockCommands(block: Command): void {
  const kind = (): Argument => new Argument("<kind>").choices(BLOCK_KINDS);
  block
    .command("add")
    .description("Block an IP address or range, an email domain, an email address or a name")
    .addArgument(kind())
    .argument("<value>", "like 192.0.2.0/24, example.org, name@example.org, admin or *admin*")
    .addOption(new Option("--effect <effect>").choices(BLOCK_EFFECTS).default("refuse"))
    .option("--days <days>", "how long it lasts")
    .option("--comment <text>", "for admins")
    .action((of: BlockKind, value: string, { days, ...choices }: BlockOptions) =>
      withFeatures(async ({ joining }) => {
        const expiresIn = days === undefined ? null : (Number(days) * DAY) / SECOND;
        const made = await joining.blocks.add(null, of, { ...choices, value, expiresIn });
        console.log(`Blocked ${made.value}`);
      }),
    );

  block
    .command("remove")
    .description("Lift a block")
    .addArgument(kind())
    .argument("<value>")
    .action((of: BlockKind, value: string) =>
      withFeatures(async ({ joining }) => {
        const found = await joining.blocks.find(of, value);
        if (!found)
          throw new KithError(404, "not_found", `${quoted(value)} has no block of its own`);
        await joining.blocks.remove(null, found.id);
        console.log(`Lifted the block of ${found.value}`);
      }),
    );

  block
    .command("list")
    .description("Show the blocks")
    .action(() =>
      withFeatures(async ({ joining }) => {
        for await (const each of everyItem((page) => joining.blocks.list(undefined, page))) {
          printRow(
            each.kind,
            each.value,
            each.effect,
            each.expiresAt && `until ${isoTime(each.expiresAt)}`,
            each.comment,
          );
        }
      }),
    );
}
