import { execFile, execFileSync, spawnSync } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";

export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** PostgreSQL and PgBouncer refuse to run as root. */
export function unprivilegedUser() {
  if (process.getuid?.() !== 0) return {};
  const id = (flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

/** The folder of PostgreSQL's programs, if a version from 15 on is installed. */
export function findPostgres() {
  const debian = "/usr/lib/postgresql";
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => b - a) : [];
  const folders = [
    ...(process.env.PATH ?? "").split(delimiter).filter(Boolean),
    ...versions.map((version) => join(debian, version, "bin")),
  ];
  return folders.find((folder) => {
    const { stdout } = spawnSync(join(folder, "postgres"), ["--version"], { encoding: "utf8" });
    return Number(/\d+/.exec(stdout ?? "")?.[0]) >= 15;
  });
}

/** A throwaway server on loopback. `url` names its `postgres` database. */
export async function startPostgres({ durable = false } = {}) {
  const binaries = findPostgres();
  if (!binaries) throw new Error("Install PostgreSQL 15 or later, with its programs on the PATH");
  const user = unprivilegedUser();
  const folder = mkdtempSync(join(tmpdir(), "kith-postgres-"));
  if (user.uid && user.gid) chownSync(folder, user.uid, user.gid);
  const data = join(folder, "data");
  const port = await freePort();
  const run = (program, ...args) =>
    promisify(execFile)(join(binaries, program), ["-D", data, ...args], { ...user, cwd: folder });
  const settings = [
    `port=${port}`,
    "listen_addresses=127.0.0.1",
    `unix_socket_directories=${folder}`,
    "max_connections=300",
    ...(durable ? [] : ["fsync=off", "full_page_writes=off", "autovacuum=off"]),
  ];
  const options = settings.map((setting) => `-c ${setting}`).join(" ");
  let running = false;

  async function start() {
    await run("pg_ctl", "start", "-w", "-l", join(folder, "log"), "-o", options);
    running = true;
  }

  /** "immediate" is a crash: the next start recovers from the log. */
  async function stop(mode = "fast") {
    if (running) await run("pg_ctl", "stop", "-w", "-m", mode);
    running = false;
  }

  await run("initdb", "-U", "kith", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync");
  await start();
  return {
    url: `postgres://kith@127.0.0.1:${port}/postgres`,
    port,
    /** Holds its socket, and its files in `data`. */
    folder,
    start,
    stop,
    async restart(mode) {
      await stop(mode);
      await start();
    },
    /** Refuses plain connections from now on. Returns the file of its self-signed certificate. */
    async requireTls() {
      const [key, certificate] = [join(data, "server.key"), join(data, "server.crt")];
      const request =
        "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=localhost";
      execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], {
        stdio: "ignore",
      });
      if (user.uid && user.gid) chownSync(key, user.uid, user.gid);
      writeFileSync(join(data, "postgresql.auto.conf"), "ssl = on\n");
      writeFileSync(join(data, "pg_hba.conf"), "hostssl all all all trust\n");
      await stop();
      await start();
      return certificate;
    },
    async remove() {
      await stop("immediate");
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Runs one statement on a connection of its own. */
export async function queryPostgres(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** Makes a database on the server at `serverUrl`, and returns its URL. */
export async function createPostgresDatabase(serverUrl, name, template) {
  await queryPostgres(serverUrl, `create database ${name} template ${template} strategy file_copy`);
  return new URL(name, serverUrl).href;
}
