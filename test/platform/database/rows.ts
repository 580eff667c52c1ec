import type { Platform } from "../../../src/platform/platform.js";

export function account(id: string) {
  const names = { uri: `https://kith.test/${id}`, username: id, domain: "", host: "" };
  return { id, local: true, ...names, created_at: 1, updated_at: 1 };
}

export async function addAccounts({ db, ids }: Platform, count: number) {
  const rows = Array.from({ length: count }, () => account(ids.next()));
  await db.transaction((tx) => tx.query.insertInto("accounts").values(rows).execute());
  return rows.map(({ id }) => id);
}
