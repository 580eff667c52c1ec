import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { breaksBetween, withProgram } from "./breaks.js";

// exports/ holds the declarations of each release. Never edit them.

const ROOT = join(import.meta.dirname, "../../..");
const RELEASES = join(import.meta.dirname, "exports");
const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));
const mapFiles = (entries: object, change: (file: string) => string) =>
  Object.fromEntries(Object.entries(entries).map(([entry, file]) => [entry, change(file)]));
const entriesOf = (folder: string) =>
  mapFiles(readJson(folder, "entries.json"), (file) => join(folder, file));

const current = Object.fromEntries(
  Object.entries<{ types?: string }>(readJson(ROOT, "package.json").exports).flatMap(
    ([entry, { types }]) => (types ? [[entry, join(ROOT, types)]] : []),
  ),
);

function record(folder: string) {
  const inBuild = (file: string) => relative(join(ROOT, "dist"), file);
  const files = withProgram(Object.values(current), (program) => program.getSourceFileNames());
  for (const file of files.filter((each) => each.startsWith(join(ROOT, "dist"))))
    cpSync(file, join(folder, inBuild(file)), { force: false, errorOnExist: true });
  writeFileSync(join(folder, "entries.json"), `${JSON.stringify(mapFiles(current, inBuild))}\n`);
}

if (process.env.RECORD_EXPORTS) record(join(RELEASES, process.env.RECORD_EXPORTS));

test.each(readdirSync(RELEASES))("no export of %s has disappeared or narrowed", (release) => {
  expect(breaksBetween(entriesOf(join(RELEASES, release)), current)).toEqual([]);
});

test.each(readdirSync(RELEASES))("a program written against %s still compiles", (release) => {
  const errors = withProgram([join(RELEASES, release, "program.ts")], (program) =>
    program.getSemanticDiagnostics(join(RELEASES, release, "program.ts")),
  );
  expect(errors.map(({ text }) => text)).toEqual([]);
});

/** Each edit is a file, a text in it, and what that becomes. */
function breaksAfter(edits: string[][]) {
  const released = join(RELEASES, "schema-11");
  const changed = mkdtempSync(join(tmpdir(), "kith-exports-"));
  onTestFinished(() => rmSync(changed, { recursive: true }));
  cpSync(released, changed, { recursive: true });
  for (const [file, from, to] of edits) {
    const text = readFileSync(join(changed, `${file}.d.ts`), "utf8");
    expect(text).toContain(from);
    writeFileSync(join(changed, `${file}.d.ts`), text.replace(from, to));
  }
  return breaksBetween(entriesOf(released), entriesOf(changed)).join("\n");
}

test("what disappears or narrows is a break", () => {
  const engine = "protocol/engine";
  const edits = [
    ["index", "export { createKith }", "export type { createKith }", "createKith is gone"],
    ["index", "Page, PageQuery", "Page", "PageQuery is gone"],
    [engine, "authorizedFetch?: boolean;", "", ".authorizedFetch is gone"],
    [engine, "clock?: Clock", "clock: Clock", ".clock is no longer undefined"],
    [engine, "origin: string;", "origin: string; name: string;", ".name is now required"],
    [engine, "post(actor: string", 'post(actor: "me"', "(actor) is no longer string"],
    [engine, "url: string, options?", "url: string, options", "(options) is no longer"],
    [engine, "): Promise<Document>", "): Promise<Document | null>", "may now be null"],
    [
      "protocol/handlers",
      "(type: string, handler: Handler<unknown, Context>): void;",
      "",
      ".on(type)",
    ],
    ["protocol/types", "Flag: unknown;", "", '(type) is no longer "Flag"'],
    ["core/errors", "410 | ", "", "is no longer 410"],
    [
      "core/log",
      "interface Logger {",
      "interface Logger { trace(): void;",
      ".trace is now required",
    ],
  ];
  const breaks = breaksAfter(edits);
  for (const [, , , said] of edits) expect.soft(breaks).toContain(said);
});

test("what only adds is no break", () => {
  const breaks = breaksAfter([
    ["protocol/engine", "origin: string;", "origin: string | URL; name?: string;"],
    ["protocol/engine", "inbox: Box<Writer>;", "inbox: Box<Writer>; close(): void;"],
    ["protocol/engine", "document: JsonObject)", "document: JsonObject, options?: object)"],
    ["library/api/relationships", '"muted" |', '"muted" | "waved" |'],
  ]);
  expect(breaks).toBe("");
});
