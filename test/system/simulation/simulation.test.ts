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

test("once the network heals, three servers agree on what their users asked for", async () => {
  const { output } = await simulate("--seeds", "200", "--processes", "2");
  expect(output).toContain("200 of 200 seeds passed");
  for (const check of ["wanted", "ended", "carried by a move", "swallowed Reject", "post shown"]) {
    expect(output).toContain(`${check}: `);
  }
}, 600_000);

test("with repair switched off, they diverge", async () => {
  const { failed, output } = await simulate("--seeds", "200", "--without-repair");
  expect(output).toMatch(/Seed \d+ failed: divergence/);
  expect(failed).toBe(true);
}, 600_000);

test("a seed gives the same run every time, alone or after others", async () => {
  const trace = async (from: string, seeds: string) =>
    (await simulate("--from", from, "--seeds", seeds, "--trace")).output.split(/^\d+ of/m)[0];
  const alone = await trace("3", "1");
  expect(alone).toContain("-> ");
  expect((await trace("2", "2")).slice(-alone.length)).toBe(alone);
});
