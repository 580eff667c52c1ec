import { isDeepStrictEqual } from "node:util";
import { invalid } from "../../../base/errors.js";
import { checkProfile, type ProfileChanges } from "../../accounts/index.js";
import type { Ready } from "../kinds/kind.js";
import type { ProfileItem } from "./items.js";
import { claimFile, settled, type Turn } from "./turn.js";

const KEPT = "What you have here is kept";
const LOCKED = "New followers will need your approval, as they did there";

/** Fills in what is empty, and replaces the rest only when told to overwrite. */
export async function prepareProfile(turn: Turn, item: ProfileItem): Promise<Ready> {
  const { deps, record, account } = turn;
  const overwrites = record.mode === "overwrite";
  if (item.part === "settings") {
    const { discoverable, indexable, bot } = item;
    // Unlocking would accept everyone who waits, and tell them.
    const locks = item.locked && !account.locked;
    const current = [account.discoverable, account.indexable, account.type === "Service"];
    const differs = !isDeepStrictEqual(current, [discoverable, indexable, bot]);
    if (!locks && !(differs && overwrites)) return settled("unchanged", differs ? KEPT : undefined);
    await update(turn, {
      locked: locks || undefined,
      ...(overwrites && { discoverable, indexable, bot }),
    });
    return settled("updated", locks ? LOCKED : undefined);
  }

  if ("file" in item) {
    const present = account[`${item.part}Url`] !== null;
    if (present && !overwrites) return settled("unchanged", KEPT);
    const file = await claimFile(turn, item.file);
    if (!file) throw invalid(`The archive lacks ${item.file}`);
    await update(turn, { [item.part]: file, [`${item.part}Description`]: item.description ?? "" });
    return settled(present ? "updated" : "added");
  }

  const { note, fields } = await deps.accounts.settings(account.id);
  const current = { name: account.displayName, bio: note, fields }[item.part];
  if (isDeepStrictEqual([current], Object.values(item.changes))) return settled("unchanged");
  if (current.length > 0 && !overwrites) return settled("unchanged", KEPT);
  await update(turn, item.changes);
  return settled(current.length > 0 ? "updated" : "added");
}

async function update({ deps, record, account }: Turn, changes: ProfileChanges): Promise<void> {
  if (record.dry_run) checkProfile(changes, await deps.settings.read());
  else await deps.accounts.update(account.id, changes, { quiet: true });
}
