import { type Database, type Queryable, statement, type Transaction } from "./database.js";

const settingByName = statement<{ name: string }>()((query, { name }) =>
  query.selectFrom("settings").select("value").where("name", "=", name),
);

export async function readSetting(on: Queryable, name: string): Promise<string | undefined> {
  const [row] = await on.run(settingByName, { name });
  return row?.value;
}

export async function writeSetting(tx: Transaction, name: string, value: string): Promise<void> {
  await tx.query
    .insertInto("settings")
    .values({ name, value })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ value }))
    .execute();
}

/** The setting, made first if it is missing. Processes that race all get the same value. */
export async function rememberSetting(
  db: Database,
  name: string,
  make: () => string | Promise<string>,
): Promise<string> {
  const known = await readSetting(db, name);
  if (known !== undefined) return known;
  const value = await make();
  const kept = await db.transaction((tx) =>
    tx.query
      .insertInto("settings")
      .values({ name, value })
      .onConflict((conflict) => conflict.column("name").doUpdateSet({ name }))
      .returning("value")
      .executeTakeFirstOrThrow(),
  );
  return kept.value;
}

/** 1 the first time, and one more at each call from any process. */
export function countUp(db: Database, name: string): Promise<number> {
  return db.transaction(async (tx) => {
    await tx.lock(`setting:${name}`);
    const count = Number((await readSetting(tx, name)) ?? 0) + 1;
    await writeSetting(tx, name, String(count));
    return count;
  });
}
