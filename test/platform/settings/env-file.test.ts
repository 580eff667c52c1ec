import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadEnvFile, parseEnvFile } from "../../../src/platform/settings/env-file.js";

const parse = (text: string | Buffer) =>
  Object.fromEntries(parseEnvFile(Buffer.from(text), ".env"));

test.each([
  ["\uFEFFKITH_A=b\r\n", "b"],
  [Buffer.from("\uFEFFKITH_A=b\r\n", "utf16le"), "b"],
  ["# note\r\rexport  KITH_A = b c  # why", "b c"],
  ["KITH_A=a\nKITH_A=b", "b"],
  ["KITH_A=postgres://u:p#1$x@h/d?a=b", "postgres://u:p#1$x@h/d?a=b"],
  ["KITH_A= # nothing", ""],
  ['KITH_A=" b # \\"c\\" " # why', ' b # "c" '],
  ['KITH_A="C:\\new\\table"', "C:\\new\\table"],
  ["KITH_A='$HOME \\\"'", '$HOME \\"'],
  ["PATH=$HOME/bin\nNODE_OPTIONS=--inspect\nKITH_A=b", "b"],
])("%j is read", (text, value) => {
  expect(parse(text)).toEqual({ KITH_A: value });
});

test.each([
  ["hunter2", "expected NAME=value"],
  ["KITH_A: hunter2", "expected NAME=value"],
  ['KITH_A="hunter2', "KITH_A has a quote that does not close"],
  ["KITH_A='hunter2' more", "KITH_A has a quote that does not close"],
  ["KITH_A=“hunter2”", "KITH_A is in curly quotes"],
  ["KITH_A=hunter2$HOME", "KITH_A names a variable"],
  ["kith_a=hunter2", "kith_a must be written KITH_A"],
])("%s is refused by its line, showing no value", (line, cause) => {
  const read = () => parse(`KITH_B=1\r\n\r\n${line}\r\n`);
  expect(read).toThrow(`.env, line 3: ${cause}`);
  expect(read).not.toThrow("hunter2");
});

test("the environment wins, and only a file that was named has to be there", async () => {
  const folder = await mkdtemp(join(tmpdir(), "kith-env-"));
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(folder);
  onTestFinished(() => {
    cwd.mockRestore();
    return rm(folder, { recursive: true });
  });
  const loaded = (env: Record<string, string>) => {
    loadEnvFile(env);
    return env;
  };
  expect(loaded({})).toEqual({});
  await mkdir(join(folder, ".env"));
  expect(loaded({})).toEqual({});
  await rm(join(folder, ".env"), { recursive: true });
  await writeFile(join(folder, ".env"), "KITH_A=file\nKITH_B=file\nPGHOST=file\n");
  expect(loaded({ KITH_A: "real", PGHOST: "" })).toEqual({
    KITH_A: "real",
    KITH_B: "file",
    PGHOST: "",
  });
  expect(loaded({ KITH_ENV_FILE: "none" })).toEqual({ KITH_ENV_FILE: "none" });
  expect(() => loaded({ KITH_ENV_FILE: "other" })).toThrow(/^KITH_ENV_FILE cannot be read.*other/);
});
