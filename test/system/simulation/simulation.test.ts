import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const RUN = fileURLToPath(new URL("run.js", import.meta.url));

function simulate(...args: string[]) {
  return new Promise<{ failed: boolean; output: string }>((resolve) => {
    execFile(process.execPath, [RUN, "--processes", "1", ...args], (error, stdout, stderr) =>
      resolve({ failed: error !== null, output: stdout + stderr }),
    );
  });
}

/** Some checks apply to few seeds, so each test starts where all of its own do. */
async function expectSeedsToPass(others: string, from: number, seeds: number, checks: string[]) {
  const { output } = await simulate("--with", others, "--from", `${from}`, "--seeds", `${seeds}`);
  expect(output).toContain(`${seeds} of ${seeds} seeds passed`);
  for (const check of checks) expect(output).toContain(`  ${check}: `);
}

test("once the network heals, three servers agree on what their users asked for", async () => {
  await expectSeedsToPass("kith", 264, 24, [
    "wanted",
    "ended",
    "carried by a move",
    "swallowed Reject",
    "followers-only post shown",
  ]);
}, 600_000);

test("beside other kinds of server, nothing leaks, and they agree or the member is told", async () => {
  const peers = "mastodon,gotosocial,snac,gotosocial,snac,misskey,friendica";
  await expectSeedsToPass(peers, 77, 35, [
    "gotosocial: post shown",
    "snac: told (follower_may_remain)",
    "mastodon: follow agreed",
    "mastodon: swallowed Undo",
    "snac: swallowed Undo",
  ]);
}, 600_000);

test.each(["kith", "gotosocial", "snac"])(
  "with repair switched off, Kith and %s diverge",
  async (other) => {
    const { failed, output } = await simulate(
      "--with",
      other,
      "--seeds",
      "200",
      "--without-repair",
    );
    expect(output).toMatch(/Seed \d+ failed: (divergence|leak)/);
    expect(failed).toBe(true);
  },
  600_000,
);

test("a seed gives the same run every time, alone or after others", async () => {
  const trace = async (from: string, seeds: string) =>
    (
      await simulate("--with", "kith,gotosocial", "--from", from, "--seeds", seeds, "--trace")
    ).output.split(/^\d+ of/m)[0];
  const alone = await trace("3", "1");
  expect(alone).toContain("-> ");
  expect((await trace("2", "2")).slice(-alone.length)).toBe(alone);
});
