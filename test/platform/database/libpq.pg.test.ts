import { execFile, execFileSync } from "node:child_process";
import {
  appendFileSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { tmpdir, userInfo } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { sql } from "kysely";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { KithError } from "../../../src/base/errors.js";
import { createPool } from "../../../src/platform/database/postgres/pool.js";
import { readSettings } from "../../../src/platform/settings/environment.js";
import { destinationsOf } from "../../../src/platform/settings/libpq/destination.js";
import { withDefaults } from "../../../src/platform/settings/options.js";
import { createTestPlatform } from "../../support/platform.js";
import { findPostgres, freePort, queryPostgres, startPostgres } from "../../support/postgres.js";
import { SOON } from "./observe.js";

type Env = Record<string, string>;
type Server = Awaited<ReturnType<typeof startPostgres>>;

const WHERE = `select concat_ws('|', current_setting('port'), inet_server_addr(), current_database(),
  user, ssl, client_dn, current_setting('search_path'), current_setting('TimeZone'),
  replace(replace(current_setting('application_name'), 'psql', ''), 'kith', '')) as place
  from pg_stat_ssl where pid = pg_backend_pid()`;
const psql = join(dirname(realpathSync(join(findPostgres(), "postgres"))), "psql");
const PASSWORD = "hunter2 :'@/\\é";
const home = mkdtempSync(join(tmpdir(), "kith-libpq-"));
const silent = createServer((socket) => socket.resume());
let [plain, secure]: Server[] = [];
let words: Env = {};

/** Fills in each $WORD. */
const fill = (text: string) => text.replace(/\$([A-Z]+)/g, (_, word) => words[word]);
const write = (name: string, text: string, mode = 0o600) =>
  writeFileSync(join(home, name), fill(text), { mode });
const openssl = (command: string) =>
  execFileSync("openssl", command.split(" "), { cwd: home, stdio: "ignore" });

beforeAll(async () => {
  [plain, secure] = await Promise.all([startPostgres(), startPostgres()]);
  await new Promise<void>((resolve) => silent.listen(0, "127.0.0.1", resolve));
  for (const statement of [
    `create role guarded login password $$${PASSWORD}$$`,
    "create role certified login",
    "create role unencrypted login",
    `create role "${userInfo().username}" login`,
    'create database "a b"',
    `create database "${userInfo().username}"`,
  ]) {
    await Promise.all([plain, secure].map(({ url }) => queryPostgres(url, statement)));
  }
  await queryPostgres(secure.url, 'alter database "a b" set default_transaction_read_only = on');
  await secure.requireTls();
  const root = join(home, "root.crt");
  const key = "-newkey ec -pkeyopt ec_paramgen_curve:P-256";
  openssl(`req -x509 -nodes ${key} -subj /CN=certified -keyout client.key -out client.crt`);
  openssl("pkey -in client.key -aes128 -passout pass:hunter2 -out locked.key");
  const data = join(secure.folder, "data");
  // The server gets a certificate under the root: a newer OpenSSL never takes a root to be revoked.
  const [rootKey, served] = [join(home, "root.key"), join(data, "server.crt")];
  copyFileSync(served, root);
  copyFileSync(join(data, "server.key"), rootKey);
  openssl(
    `req -x509 -nodes ${key} -subj /CN=localhost/O=Leaf -CA ${root} -CAkey ${rootKey} -keyout ${join(data, "server.key")} -out ${served}`,
  );
  execFileSync("install", ["-m", "644", join(home, "client.crt"), data]);
  appendFileSync(join(data, "postgresql.auto.conf"), "ssl_ca_file = 'client.crt'\n");
  const rules = [
    "hostssl all guarded all scram-sha-256",
    "hostssl all certified all cert",
    "hostssl all unencrypted all reject",
    "host all unencrypted all trust",
    "hostssl all all all trust",
    "local all all trust",
  ];
  writeFileSync(join(data, "pg_hba.conf"), `${rules.join("\n")}\n`);
  await secure.restart();
  words = {
    PLAIN: String(plain.port),
    SECURE: String(secure.port),
    CLOSED: String(await freePort()),
    SILENT: String((silent.address() as { port: number }).port),
    SOCKET: secure.folder,
    ENCODEDSOCKET: encodeURIComponent(secure.folder),
    ENCODEDPASSWORD: encodeURIComponent(PASSWORD),
    ROOT: root,
    DIR: home,
  };
  const entry = `127.0.0.1:$SECURE:*:guarded:${PASSWORD.replace(/[:\\]/g, "\\$&")}\n`;
  write("pass", `# comment\n*:$PLAIN:*:*:wrong\n${entry}`);
  write("open-pass", entry, 0o644);
  write(
    ".pg_service.conf",
    "[other]\nport=$CLOSED\n\n[main]\n# a\nport=$PLAIN\ndbname=a b\n[x]\nuser=x\n",
  );
  write("index", "");
  write("ca.cnf", "[ca]\ndefault_ca=own\n[own]\ndatabase=index\ndefault_md=sha256\n");
  const authority = `ca -config ca.cnf -cert ${root} -keyfile ${rootKey}`;
  openssl(`${authority} -gencrl -crldays 1 -out empty.crl`);
  openssl(`${authority} -revoke ${served}`);
  openssl(`${authority} -gencrl -crldays 1 -out revoked.crl`);
  mkdirSync(join(home, "rooted/.postgresql"), { recursive: true });
  execFileSync("cp", [root, join(home, "rooted/.postgresql/root.crt")]);
});

afterAll(async () => {
  silent.close();
  await Promise.all([plain?.remove(), secure?.remove()]);
  rmSync(home, { recursive: true });
});
afterEach(() => void vi.unstubAllEnvs());

/** Unless told otherwise, they lead to the server that has TLS. */
function variables(env: Env): Env {
  const all = {
    HOME: home,
    PGHOST: "127.0.0.1",
    PGPORT: "$SECURE",
    PGUSER: "kith",
    PGDATABASE: "postgres",
    ...env,
  };
  const given = Object.entries(all).filter(([, value]) => value);
  return Object.fromEntries(given.map(([name, value]) => [name, fill(value)]));
}

const postgresOf = (text: string, env: Env = {}) =>
  withDefaults(readSettings({ ...variables(env), DATABASE_URL: fill(text) })).postgres;

async function askPsql(text: string, env: Env): Promise<string> {
  const flags = ["-XAtw", "-c", WHERE, ...(text ? ["-d", fill(text)] : [])];
  const asked = promisify(execFile)(psql, flags, { env: variables(env) });
  return asked.then(
    ({ stdout }) => stdout.trim(),
    // 2 is its code for a failed connection.
    (error) => (error.code === 2 ? "fails" : Promise.reject(error)),
  );
}

async function askKith(text: string, env: Env = {}): Promise<string> {
  try {
    const pool = createPool(destinationsOf(postgresOf(text, env)).pooled, 1, { readOnly: true });
    return (await pool.query(WHERE).finally(() => pool.end())).rows[0].place;
  } catch (error) {
    expect(error).toBeInstanceOf(KithError);
    expect(String(error)).not.toContain("hunter2");
    return "fails";
  }
}

const MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"];

test.each(
  MODES.flatMap((mode) =>
    [
      "port=$PLAIN",
      "port=$SECURE",
      "user=unencrypted",
      "host=$SOCKET",
      "sslrootcert=$ROOT",
      "sslrootcert=$ROOT host=localhost",
      "sslrootcert=$DIR/client.crt",
      "sslrootcert=$DIR/missing",
    ].map((rest) => `sslmode=${mode} ${rest}`),
  ),
)("%s does as it does in psql", async (text) => {
  expect(await askKith(text)).toBe(await askPsql(text, {}));
});

test.each<[string, Env?]>([
  [""],
  ["", { PGUSER: "", PGDATABASE: "" }],
  ["", { PGHOST: "localhost", PGSSLMODE: "verify-full", PGSSLROOTCERT: "$ROOT" }],
  ["", { PGAPPNAME: "app", PGOPTIONS: "-c search_path=x", PGTZ: "Asia/Tokyo" }],
  ["", { PGUSER: "guarded", PGPASSWORD: PASSWORD, PGCHANNELBINDING: "require" }],
  ["", { PGUSER: "guarded", PGPASSFILE: "$DIR/pass" }],
  ["", { PGSERVICE: "main" }],
  ["service=main dbname=postgres"],
  ["sslmode=verify-ca", { HOME: "$DIR/rooted" }],
  ["sslmode=require", { PGSSLMODE: "nonsense" }],
  ["sslmode=verify-ca sslrootcert=$ROOT sslcrl=$DIR/empty.crl"],
  ["postgresql://"],
  ["postgres://127.0.0.1:$PLAIN/a%20b?application_name=a+b%26&options=-c%20search_path%3Dy"],
  ["postgres://guarded:$ENCODEDPASSWORD@localhost?ssl=true"],
  ["postgres://$ENCODEDSOCKET/postgres"],
  ["postgres://nobody@127.0.0.1:$CLOSED/none?host=$SOCKET&port=$SECURE&user=kith&dbname=a%20b"],
  ["postgres://[::ffff:127.0.0.1]:$PLAIN"],
  ["postgres://127.0.0.1:$CLOSED,127.0.0.1:$PLAIN,127.0.0.1:$SECURE"],
  ["host=127.0.0.1,127.0.0.1 port=$SILENT,$PLAIN connect_timeout=2"],
  ["host=127.0.0.1,127.0.0.1 port=$SECURE,$PLAIN dbname='a b' target_session_attrs=read-write"],
  ["host=127.0.0.1,127.0.0.1 port=$PLAIN,$SECURE dbname='a b' target_session_attrs=read-only"],
  ["target_session_attrs=prefer-standby"],
  ["host=localhost hostaddr=127.0.0.1 sslmode=verify-full sslrootcert=$ROOT"],
  ["hostaddr=127.0.0.1", { PGHOST: "" }],
  [" dbname = a\\ b  application_name='it\\'s' user=''"],
  ["user=guarded password='hunter2 :\\'@/\\\\é'"],
  ["user=certified sslcert=$DIR/client.crt sslkey=$DIR/client.key"],
  ["user=certified sslcert=$DIR/client.crt sslkey=$DIR/locked.key sslpassword=hunter2"],
  [
    "gssencmode=disable client_encoding=UTF8 keepalives=0 keepalives_interval=10 ssl_max_protocol_version=TLSv1.2",
  ],
])("%j with %j reaches what psql reaches", async (text, env = {}) => {
  const [kith, expected] = await Promise.all([askKith(text, env), askPsql(text, env)]);
  expect(expected).not.toBe("fails");
  expect(kith).toBe(expected);
});

test.each<[string, Env?]>([
  ["user=guarded"],
  ["user=guarded password=hunter2"],
  ["user=guarded passfile=$DIR/open-pass"],
  ["user=certified"],
  ["user=certified sslcert=$DIR/client.crt sslkey=$DIR/locked.key sslpassword=wrong"],
  ["channel_binding=require"],
  ["target_session_attrs=standby"],
  ["host=127.0.0.1,127.0.0.1 port=$SECURE,$PLAIN user=guarded"],
  ["host=127.0.0.1,127.0.0.1 port=$PLAIN,$SECURE sslmode=require"],
  ["port=$PLAIN,$SECURE"],
  ["hostaddr=127.0.0.1 sslmode=verify-full sslrootcert=$ROOT", { PGHOST: "" }],
  ["", { PGSSLMODE: "require", PGSSLROOTCERT: "$DIR/client.crt" }],
  ["", { PGPORT: "$PLAIN", PGREQUIRESSL: "1" }],
  ["sslmode=verify-ca sslrootcert=$ROOT sslcrl=$DIR/revoked.crl"],
  ["service=missing"],
  ["password=a hunter2=b"],
  ["password='hunter2"],
  ["postgres://kith:hunter2@127.0.0.1?colour=blue"],
  ["postgres://127.0.0.1/a%00"],
])("%j with %j fails, as in psql", async (text, env = {}) => {
  expect([await askKith(text, env), await askPsql(text, env)]).toEqual(["fails", "fails"]);
});

test.each([
  ["postgres://127.0.0.1?sslmode=no-verify&sslrootcert=$DIR/client.crt", "|kith|t|"],
  ["postgres://unencrypted@127.0.0.1?ssl=0", "|unencrypted|f|"],
  ["postgres://127.0.0.1?options=-c+search_path=x&uselibpqcompat=true", "|x|"],
  ["socket:$SOCKET?db=a b", "|a b|"],
  ["$SOCKET template1", "|template1|"],
  ["user=guarded passfile=$DIR/pass require_auth=scram-sha-256", "|guarded|"],
  ["user=guarded passfile=$DIR/pass require_auth=!scram-sha-256", "fails"],
  ["require_auth=md5", "fails"],
])("%s, which not every psql knows, gives %s", async (text, expected) => {
  expect(await askKith(text)).toContain(expected);
});

test("no connection of a node reads process.env, and options keep the time-out", async () => {
  const hostile = {
    ...variables({ PGPORT: "$CLOSED", PGDATABASE: "template1", PGUSER: "nobody" }),
    PGOPTIONS: "-c nonsense=1",
    PGAPPNAME: "leaked",
    PGSSLMODE: "verify-full",
    PGSSLNEGOTIATION: "direct",
    PGREPLICATION: "true",
    GRAPHILE_WORKER_SCHEMA: "leaked",
  };
  for (const [name, value] of Object.entries(hostile)) vi.stubEnv(name, value);
  const start = (text: string) =>
    createTestPlatform({
      config: { dataDir: join(home, "data"), postgres: postgresOf(text, { PGPORT: "$PLAIN" }) },
    });
  const { db, jobs, events } = await start(
    "postgres://?options=-c%20work_mem%3D7MB&target_session_attrs=read-write",
  );
  const handled = vi.fn(async () => {});
  jobs.handle("chore", handled);
  await Promise.all([events.start(), jobs.start()]);
  await db.transaction((tx) => jobs.enqueue(tx, "chore", null));
  await vi.waitFor(() => expect(handled).toHaveBeenCalled(), SOON);

  const state = sql`select current_database() as name, current_setting('work_mem') as memory,
    current_setting('statement_timeout') as timeout, current_setting('transaction_read_only') as reads,
    (select count(*) from pg_stat_activity where application_name = 'leaked') as leaked`;
  expect((await state.execute(db.query)).rows).toEqual([
    { name: "postgres", memory: "7MB", timeout: "30s", reads: "on", leaked: 0 },
  ]);
  const patient = await start("options='-c statement_timeout=2min'");
  expect((await state.execute(patient.db.query)).rows).toMatchObject([{ timeout: "2min" }]);
});
