import { existsSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";

// What `npm run lint` cannot see from the imports.

const ROOT = join(import.meta.dirname, "../..");
const foldersIn = (folder: string, recursive = false) =>
  readdirSync(join(ROOT, folder), { recursive, withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => relative(join(ROOT, folder), join(entry.parentPath, entry.name)));

test("the source is seven folders", () => {
  expect(readdirSync(join(ROOT, "src")).join(" ")).toBe(
    "activitypub base cli features http library platform",
  );
});

test.each(foldersIn("src/features"))("%s has the three files of a feature", (feature) => {
  expect(readdirSync(join(ROOT, "src/features", feature))).toEqual(
    expect.arrayContaining(["index.ts", "context.ts", `${feature}.ts`]),
  );
});

test("a folder of tests is named after a folder of the source", () => {
  const mirrors = foldersIn("test", true).filter((folder) => !/^(support|system)\b/.test(folder));
  expect(mirrors).toContain(join("features", "relationships"));
  expect(mirrors.filter((folder) => !existsSync(join(ROOT, "src", folder)))).toEqual([]);
});

test("no folder of the source holds only one or two files", () => {
  const small = (folder: string) => readdirSync(join(ROOT, "src", folder)).length < 3;
  expect(foldersIn("src", true).filter(small)).toEqual([]);
});
