import { join } from "node:path";
import Database from "better-sqlite3";

/**
 * Kith's SQLite database, opened beside the running server to change a follow or a post without telling
 * anyone, as a restored backup or a lost message does.
 */
export function openDatabase(dataDir) {
  const db = new Database(join(dataDir, "kith.sqlite"), { fileMustExist: true, timeout: 30_000 });
  db.defaultSafeIntegers(true);
  const PAIR = "follower_id = :follower_id and followed_id = :followed_id";
  const read = (pair) => db.prepare(`select * from follows where ${PAIR}`).get(pair);

  const write = db.transaction((pair, row) => {
    const change = Number(row?.accepted ?? 0) - Number(read(pair)?.accepted ?? 0);
    db.prepare(`delete from follows where ${PAIR}`).run(pair);
    if (row) {
      const columns = Object.keys(row);
      const values = columns.map((column) => `:${column}`);
      db.prepare(`insert into follows (${columns}) values (${values})`).run(row);
    }
    const count = (column, id) =>
      db
        .prepare(`update account_stats set ${column} = ${column} + ? where account_id = ?`)
        .run(BigInt(change), id);
    count("following", pair.follower_id);
    count("followers", pair.followed_id);
  });

  return {
    has: ({ id, username }) =>
      db.prepare("select username from accounts where id = ?").pluck().get(BigInt(id)) === username,

    /** The row of a follow between a member and an account of the peer. */
    async follow(follower, followed) {
      const member = follower.server.underTest ? follower : followed;
      const pair = {
        follower_id: BigInt(await member.idOf(follower)),
        followed_id: BigInt(await member.idOf(followed)),
      };
      return { read: () => read(pair), write: (row) => write.immediate(pair, row) };
    },

    /** Makes a member's post older by this many days. */
    age: (post, days) =>
      db
        .prepare("update posts set created_at = created_at - ? where id = ?")
        .run(BigInt(days * 86_400_000), BigInt(post.id)),

    close: () => db.close(),
  };
}
