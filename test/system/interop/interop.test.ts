import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { install, type Site } from "../../support/process.js";

const run = promisify(execFile);
const script = (name: string) => join(import.meta.dirname, name);

function interop(...args: string[]) {
  return run(process.execPath, [script("run.js"), ...args]).then(
    (output) => ({ ...output, code: 0 }),
    (error) => error as { stdout: string; stderr: string; code: number },
  );
}

async function twoKiths(kithEnv = {}) {
  const [kith, peer] = await Promise.all([install(kithEnv), install()]);
  await Promise.all([kith.serve(), peer.serve()]);
  return { kith, peer, origins: ["--kith", kith.url, "--peer", peer.url] };
}

/** The command that makes accounts on a site. */
function maker({ url, env }: Site) {
  const settings = `KITH_ORIGIN=${url} KITH_DATA_DIR='${env.KITH_DATA_DIR}'`;
  return `env -i ${settings} '${process.execPath}' '${script("kith-accounts.js")}'`;
}

const makers = (kith: Site, peer: Site) => [
  "--kith-maker",
  maker(kith),
  "--peer-maker",
  maker(peer),
];

test("every scenario passes between two Kiths", { timeout: 240_000 }, async () => {
  const { kith, peer, origins } = await twoKiths({ KITH_AUTHORIZED_FETCH: "true" });
  const options = ["--data", kith.env.KITH_DATA_DIR, "--at-once", "30"];
  const { code, stdout, stderr } = await interop(...origins, ...makers(kith, peer), ...options);

  expect(stderr).toBe("");
  expect(stdout.match(/^- \*\*.*/gm)).toEqual([
    "- **n/a** `cleanup`, Peer → Kith: A post is aged in Kith's database, which --data names.",
    `- **n/a** \`authorized-fetch\`, Peer → Kith: ${new URL(peer.url).host} answers unsigned requests.`,
  ]);
  expect(stdout.match(/\| passes \| passes \|$/gm)?.length).toBeGreaterThan(60);
  expect(stdout).toMatch(/^- Peer: kith \d/m);
  expect(code).toBe(0);
});

test("a cell fails when the other server's user sees something else", async () => {
  const { kith, peer, origins } = await twoKiths();
  // A follow from a limited domain waits for approval, even at an open account.
  await peer.kith("domain", "limit", new URL(kith.url).host);
  const chosen = ["--patience", "5", "unfollow", "reconcile-kith-lost-open"];
  const { code, stdout } = await interop(...origins, ...makers(kith, peer), ...chosen);

  expect(stdout).toMatch(/^\| `unfollow` .* \| fails \| passes \|$/m);
  expect(stdout).toMatch(/`unfollow`, Kith → peer: Expected a follow .* Saw a request\./);
  expect(stdout).toMatch(/^\| `reconcile-kith-lost-open` .* \| n\/a \| n\/a \|$/m);
  expect(stdout).not.toContain("`block`");
  expect(code).toBe(1);
});

test("it will not play with too few accounts, or with one that has been used", async () => {
  const { kith, peer, origins } = await twoKiths();
  const { token, masto } = await kith.user("alice");
  await masto.v1.statuses.create({ status: "Mine" });
  const file = join(kith.env.KITH_DATA_DIR, "accounts.json");
  const play = async (accounts: object[]) => {
    await writeFile(file, JSON.stringify({ accounts }));
    return interop(...origins, "--kith-accounts", file, "--peer-maker", maker(peer), "mute");
  };

  const refusal = (text: string) => ({ code: 2, stderr: expect.stringContaining(text) });
  expect(await play([{ token }])).toMatchObject(refusal("need 2 accounts"));
  expect(await play([{ token }, { token }])).toMatchObject(refusal("has posts or follows"));
});
