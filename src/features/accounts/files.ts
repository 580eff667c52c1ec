import type { Account } from "./account.js";
import type { AccountsContext } from "./context.js";

/** Tells the media proxy which files each profile shows. */
export function recordProfileFiles({ hooks, media }: AccountsContext): void {
  hooks.changed.add(async (tx, account, previous) => {
    const [files, before] = [filesOf(account), previous ? filesOf(previous) : []];
    if (files.join(" ") === before.join(" ")) return;
    await media.setShown(tx, { accountId: account.id, postId: null }, files);
  });
}

function filesOf({ avatarUrl, headerUrl, emojis }: Account): string[] {
  return [avatarUrl, headerUrl, ...emojis.map(({ url }) => url)].filter((url) => url !== null);
}
