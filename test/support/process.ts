import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { createRestAPIClient } from "masto";
import { inject, onTestFinished } from "vitest";
import { DEFAULT_SCOPES } from "../../src/features/auth/index.js";
import { createKith } from "../../src/library/index.js";
import { enforceSchemasIn, WATCHED } from "./api/enforce.js";
import { createTestStorage } from "./database.js";
import { freePort } from "./postgres.js";

const BIN = fileURLToPath(new URL("../../bin/kith.js", import.meta.url));

type Env = Record<string, string | undefined>;

/** Without the machine's own Kith or PostgreSQL settings, and with no calls on the hosts that posts link to. */
const cleanEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(KITH_|PG|DATABASE_)/.test(name)),
  ),
  KITH_ENV_FILE: "none",
  KITH_LINK_PREVIEWS: "off",
};

/** Runs the built command to its end. */
export function runKith(env: Env, ...args: string[]) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    execFile(
      process.execPath,
      [BIN, ...args],
      { env: { ...cleanEnv, ...env } },
      (error, stdout, stderr) =>
        resolve({ code: error ? Number(error.code ?? 1) : 0, stdout, stderr }),
    );
  });
}

/** `kith serve` as a process of its own, once it is ready. It is killed when the test ends. */
export async function serveKith(env: Env, ...args: string[]) {
  const child = spawn(process.execPath, [...WATCHED, BIN, "serve", ...args], {
    env: { ...cleanEnv, ...env },
  });
  const exited = once(child, "close").then(([code]) => code as number | null);
  const stop = (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    return exited;
  };
  const output = { stdout: "", stderr: "" };
  enforceSchemasIn(output);
  onTestFinished(async () => void (await stop("SIGKILL")));
  child.stdout.on("data", (chunk) => (output.stdout += chunk));
  await new Promise<void>((resolve, reject) => {
    child.stderr.on("data", (chunk) => {
      output.stderr += chunk;
      if (String(chunk).includes('"msg":"ready"')) resolve();
    });
    void exited.then((code) =>
      reject(new Error(`kith serve ended with ${code}: ${output.stderr}`)),
    );
  });
  return { pid: child.pid, output, stop };
}

/** Returns its token. In this process, which spares the start of two others. */
async function createAccount(env: Env, username: string) {
  const kith = await createKith({ env: { ...env, KITH_LOG_LEVEL: "warn" } });
  try {
    const account = await kith.accounts.create({ username });
    return await kith.accounts.createToken(account, { scopes: DEFAULT_SCOPES });
  } finally {
    await kith.close();
  }
}

/** A fresh installation on a free port, driven through the command line as an operator would. */
export async function install(overrides: Env = {}) {
  const storage = await createTestStorage({ empty: inject("dialect") === "sqlite" });
  onTestFinished(storage.remove);
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const env = {
    KITH_ORIGIN: url,
    KITH_PORT: String(port),
    KITH_DATA_DIR: storage.dataDir,
    DATABASE_URL: storage.databaseUrl,
    KITH_ALLOW_PRIVATE_NETWORK: "true",
    KITH_LINK_PREVIEWS: "off",
    KITH_RATE_LIMIT: "off",
    ...overrides,
  };
  const kith = (...args: string[]) => runKith(env, ...args);
  let lastAccount = Promise.resolve("");
  return {
    url,
    env,
    kith,
    serve: (...args: string[]) => serveKith(env, ...args),
    /** A further web node, on a port of its own. */
    async serveBeside(more: Env = {}) {
      const KITH_PORT = String(await freePort());
      const node = await serveKith({ ...env, ...more, KITH_PORT }, "--role", "web");
      return { ...node, url: `http://127.0.0.1:${KITH_PORT}` };
    },
    async user(name: string) {
      // In turn, since two writers to SQLite in one process would block each other.
      lastAccount = lastAccount.then(() => createAccount(env, name));
      const token = await lastAccount;
      const masto = createRestAPIClient({ url, accessToken: token });
      return { token, masto, handle: `${name}@127.0.0.1:${port}`, uri: `${url}/users/${name}` };
    },
  };
}

export type Site = Awaited<ReturnType<typeof install>>;
export type SiteUser = Awaited<ReturnType<Site["user"]>>;

/** For `vi.waitFor`, when other processes have work to do. */
export const PATIENCE = { timeout: 40_000, interval: 100 };
