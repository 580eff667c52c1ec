import { existsSync } from "node:fs";
import { readFile, utimes } from "node:fs/promises";
import { dirname } from "node:path";
import { expect, it, vi } from "vitest";
import { MEBIBYTE } from "../../../src/features/media/limits.js";
import { runProgram } from "../../../src/features/media/programs/run.js";
import { sweepScratch, withScratch } from "../../../src/features/media/programs/scratch.js";

const node = (code: string, limits = {}) =>
  runProgram(process.execPath, ["-e", code], { field: "file", seconds: 50, ...limits });

it("ends a program that goes on for too long", async () => {
  await expect(node("setInterval(() => {}, 99)", { seconds: 0.2 })).rejects.toThrow("0.2 seconds");
});

it.runIf(process.platform === "linux")("refuses a program more memory than the limit", async () => {
  const greedy = node(`Buffer.alloc(${600 * MEBIBYTE})`, { memory: 500 * MEBIBYTE });
  await expect(greedy).rejects.toThrow("more memory than the limit of 500 MiB");
});

it("does not blame the file for a program that was stopped", async () => {
  await expect(node("process.kill(process.pid)")).rejects.toMatchObject({ retryable: true });
});

it("keeps Kith's settings from a program", async () => {
  vi.stubEnv("KITH_METRICS_TOKEN", "secret");
  const printed = node("console.log(process.env)").finally(() => vi.unstubAllEnvs());
  expect((await printed).stdout).not.toContain("secret");
});

it("removes scratch files after a failure, and old ones that were left", async () => {
  const failed = await withScratch(Buffer.of(1), ({ input }) => Promise.reject(input)).catch(
    String,
  );
  expect(existsSync(dirname(failed))).toBe(false);
  await withScratch(Buffer.of(1), async ({ input }) => {
    await sweepScratch();
    expect(await readFile(input)).toEqual(Buffer.of(1));
    await utimes(dirname(input), 0, 0);
    await sweepScratch();
    expect(existsSync(input)).toBe(false);
  });
});
