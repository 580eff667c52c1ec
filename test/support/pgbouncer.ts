import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { freePort, queryPostgres, unprivilegedUser } from "./postgres.js";

const PROGRAMS = ["/usr/sbin/pgbouncer", "/usr/bin/pgbouncer", "/opt/homebrew/bin/pgbouncer"];

/** Puts PgBouncer, in transaction mode, before a database until the test ends. Returns its URL. */
export async function startPgBouncer(databaseUrl: string, skip: (reason: string) => void) {
  const program = PROGRAMS.find(existsSync);
  if (!program && process.env.CI !== "true") skip("pgbouncer is not installed");
  const { port, pathname } = new URL(databaseUrl);
  const ownPort = await freePort();
  const folder = mkdtempSync(join(tmpdir(), "kith-pgbouncer-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  chmodSync(folder, 0o755);
  const settings = join(folder, "pgbouncer.ini");
  writeFileSync(
    settings,
    `[databases]\nkith = host=127.0.0.1 port=${port} user=kith dbname=${pathname.slice(1)}
[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${ownPort}\nunix_socket_dir =
auth_type = any\npool_mode = transaction\ndefault_pool_size = 2\n`,
  );
  const options = { ...unprivilegedUser(), stdio: "ignore" } as const;
  const bouncer = spawn(program ?? "pgbouncer", [settings], options);
  await once(bouncer, "spawn");
  onTestFinished(() => void bouncer.kill("SIGKILL"));
  const url = `postgres://kith@127.0.0.1:${ownPort}/kith`;
  await vi.waitFor(() => queryPostgres(url, "select 1"), { timeout: 20_000 });
  return url;
}
