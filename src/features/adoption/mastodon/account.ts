// A row of `accounts`, and what members' and other servers' have in common.
import type { Insertable } from "kysely";
import type { Id } from "../../../base/ids.js";
import type { Schema } from "../../../platform/database/schema/index.js";
import { wordsOfAccount } from "../../search/index.js";
import type { Batch } from "../batch.js";
import type { Dated } from "../step.js";
import type { Source } from "./database.js";
import type { PersonRow } from "./people.js";

const RSA = 0;

export interface AccountRow extends PersonRow, Dated {
  display_name: string;
  note: string;
  /** An early version stored an object. */
  fields: unknown;
  actor_type: string | null;
  locked: boolean;
  discoverable: boolean | null;
  indexable: boolean;
  hide_collections: boolean | null;
  also_known_as: string[] | null;
  moved_to_account_id: Id | null;
  silenced_at: number | null;
  suspended_at: number | null;
  avatar_description?: string;
  header_description?: string;
  public_key: string;
  private_key?: string | null;
  /** From 4.6, in place of the two above. */
  keys?:
    | {
        uri: string | null;
        local_fragment?: string | null;
        public_key: string;
        private_key: string | null;
      }[]
    | null;
}

/** Selects `keys`: the RSA keys that are in force, oldest first. */
export function keysColumn(source: Source): string {
  if (!source.has("keypairs")) return "null as keys";
  return `(select json_agg(k order by id) from keypairs k where account_id = t.id
    and type = ${RSA} and not revoked and (expires_at is null or expires_at > now() at time zone 'utc')) as keys`;
}

export function fieldsOf({ fields }: AccountRow): { name: string; value: string }[] {
  return (Array.isArray(fields) ? fields : []).flatMap((field) =>
    field?.name || field?.value
      ? { name: String(field.name ?? ""), value: String(field.value ?? "") }
      : [],
  );
}

/** All in which emoji and mentions count. */
export function profileText(row: AccountRow): string {
  return [
    row.display_name,
    row.note,
    ...fieldsOf(row).flatMap(({ name, value }) => [name, value]),
  ].join("\n");
}

/** Adds an account with all that hangs on its row. */
export function addAccount(
  batch: Batch,
  account: Insertable<Schema["accounts"]>,
  stats: Omit<Insertable<Schema["account_stats"]>, "account_id"> = {},
): void {
  const { id: account_id, username, domain, display_name: displayName = "" } = account;
  batch.add("accounts", account);
  batch.add("account_stats", { account_id, ...stats });
  for (const word of wordsOfAccount({ handle: `${username}@${domain}`, username, displayName }))
    batch.add("account_words", { word, account_id });
}
