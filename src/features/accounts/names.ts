import { invalid, KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import { storedHandle } from "../../platform/settings/own-domain.js";
import { accountByHandle } from "./find.js";

const USERNAME = /^[a-z0-9_]{1,30}$/i;

type Server = Pick<Platform, "config">;

const handleOf = ({ config }: Server, username: string): string => storedHandle(config, username);

/** Throws unless a new member could have the name. An applicant has theirs until they are rejected. */
export async function checkName(
  server: Server,
  on: Queryable,
  username: string,
  applicantId?: Id,
): Promise<void> {
  if (typeof username !== "string" || !USERNAME.test(username)) {
    throw invalid("username must be 1 to 30 letters, digits or underscores");
  }
  const applicant = await on.query
    .selectFrom("applicants")
    .select(["id", "username"])
    .where("name", "=", username.toLowerCase())
    .executeTakeFirst();
  const holder =
    (await accountByHandle(on, handleOf(server, username))) ??
    (applicant?.id === applicantId ? undefined : applicant);
  if (holder) throw new KithError(409, "username_taken", `The name ${holder.username} is taken`);
}

/** The same, and nobody else can take it until `tx` ends. */
export async function holdName(
  server: Server,
  tx: Transaction,
  username: string,
  applicantId?: Id,
): Promise<void> {
  await tx.lock(handleOf(server, username));
  await checkName(server, tx, username, applicantId);
}
