// A Mastodon server that has been stopped: its folder, and a database in its shape.
import { createCipheriv, pbkdf2Sync, randomBytes } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateSync } from "node:zlib";
import pg from "pg";
import { schemaSql } from "./schema.js";

const SECRETS = {
  ACTIVE_RECORD_ENCRYPTION_PRIMARY_KEY: "the primary key",
  ACTIVE_RECORD_ENCRYPTION_KEY_DERIVATION_SALT: "the salt",
};
const KEY = pbkdf2Sync(...Object.values(SECRETS), 2 ** 16, 32, "sha256");

/** As Rails does it, which compresses what is long. */
export function encrypt(text) {
  const [iv, long] = [randomBytes(12), text.length > 140];
  const cipher = createCipheriv("aes-256-gcm", KEY, iv);
  const sealed = Buffer.concat([cipher.update(long ? deflateSync(text) : text), cipher.final()]);
  const h = {
    iv: iv.toString("base64"),
    at: cipher.getAuthTag().toString("base64"),
    c: long || undefined,
  };
  return JSON.stringify({ p: sealed.toString("base64"), h });
}

/** `url` is that of an empty database. */
export async function createMastodon({ url, folder, version, settings }) {
  const client = new pg.Client({ connectionString: url, options: "-c timezone=utc" });
  await client.connect();
  await client.query(schemaSql(version));
  const { hostname, port, username, pathname } = new URL(url);
  const database = {
    DB_HOST: hostname,
    DB_PORT: port,
    DB_USER: username,
    DB_NAME: pathname.slice(1),
  };
  let all = { ...database, ...SECRETS };

  function configure(changes) {
    all = { ...all, ...changes };
    const lines = Object.entries(all).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}=${value}\n`,
    );
    writeFileSync(join(folder, ".env.production"), lines.join(""));
  }
  configure(settings);

  return {
    folder,
    configure,
    query: async (sql, values) => (await client.query(sql, values)).rows,
    /** Returns the row's id. */
    async add(table, row) {
      const names = Object.keys(row);
      const values = Object.values(row).map((value) =>
        value instanceof Date ? value.toISOString() : value,
      );
      const sql = `insert into ${table} ("${names.join('", "')}") values (${names.map((_, at) => `$${at + 1}`)}) returning id`;
      return (await client.query(sql, values)).rows[0].id;
    },
    addFile(path, bytes) {
      const file = join(folder, "public/system", path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, bytes);
    },
    close: () => client.end(),
  };
}
