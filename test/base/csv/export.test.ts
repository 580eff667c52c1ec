import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeExport } from "../../../src/base/csv/export.js";
import { IMPORT_TYPES } from "../../../src/base/csv/formats.js";
import { readImport } from "../../../src/base/csv/import.js";
import { KithError } from "../../../src/base/errors.js";

const address = "ann@a.example";
const textOf = (pieces: string[]) =>
  fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 12 });
const PIECES = [..."'\"=+-@,;|#\t\r\n \u00A0\uFEFF\x1A＝é😀a", "b@b.example", "true", "List name"];

test.each([
  [
    "following",
    { address, showBoosts: false, notify: true, languages: ["en", "fr"] },
    'Account address,Show boosts,Notify on new posts,Languages\nann@a.example,false,true,"en, fr"\n',
  ],
  ["blocks", { address }, "ann@a.example\n"],
  [
    "mutes",
    { address, hideNotifications: false },
    "Account address,Hide notifications\nann@a.example,false\n",
  ],
  ["domain_blocks", { domain: "[::1]:4002" }, "[::1]:4002\n"],
  ["lists", { list: "=1+1", address }, "'=1+1,ann@a.example\n"],
  ["bookmarks", { url: "https://a.example/x,y;z" }, '"https://a.example/x,y;z"\n'],
  ["notes", { address, note: "'=1" }, "Account address,Note\nann@a.example,''=1\n"],
  [
    "domain_rules",
    {
      domain: "a.example",
      severity: "noop",
      rejectMedia: true,
      rejectReports: false,
      publicComment: "@all",
      obfuscate: true,
    },
    "#domain,#severity,#reject_media,#reject_reports,#public_comment,#obfuscate\na.example,noop,true,false,'@all,true\n",
  ],
])("%s is written in Mastodon's format and read back", async (name, value, file) => {
  const type = name as (typeof IMPORT_TYPES)[number];
  expect(await writeExport(type, [value as never])).toBe(file);
  expect(await readImport(type, Buffer.from(file))).toMatchObject([{ value }]);
});

test("followers have a header, even when there are none", async () => {
  expect(await writeExport("followers", [])).toBe("Account address\n");
  expect(await writeExport("followers", [{ address }])).toBe(`Account address\n${address}\n`);
});

test.each([
  ["notes", "note"],
  ["lists", "list"],
] as const)("any text in %s round-trips, and starts no formula", async (type, field) => {
  const property = fc.asyncProperty(
    fc.array(textOf(PIECES), { minLength: 1, maxLength: 3 }),
    async (texts) => {
      const rows = texts.map((text, at) => ({ address: `u${at}@a.example`, [field]: text }));
      const file = await writeExport(type, rows as never);
      expect(await readImport(type, Buffer.from(file))).toMatchObject(
        rows.map((value) => ({ value })),
      );
      for (const cell of parse(file).flat()) expect(cell).not.toMatch(/^[\t\r]|^ *[=+\-@＝]/);
      // As split by a spreadsheet that expects semicolons or tabs.
      expect(file).not.toMatch(/[;\t\r\n]"*[=+\-@＝]/);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 250 });
});

test("any bytes give rows in order, or a typed error", async () => {
  const pieces = [...PIECES, "\n", "a.example", "https://a.example/", "Account address", "#domain"];
  const file = fc.oneof(
    fc.uint8Array(),
    fc.array(textOf(pieces)).map((lines) => Buffer.from(lines.join("\n"))),
    textOf(pieces).map((text) => Buffer.from(text, "utf16le")),
  );
  const property = fc.asyncProperty(fc.constantFrom(...IMPORT_TYPES), file, async (type, bytes) => {
    const rows = await readImport(type, bytes).catch((error) => {
      expect(error).toBeInstanceOf(KithError);
    });
    if (!rows) return;
    expect(rows.some((row) => row.status === "valid")).toBe(true);
    expect(rows.every((row, at) => row.line > (rows[at - 1]?.line ?? 0))).toBe(true);
  });
  await fc.assert(property, { seed: 2, numRuns: 600 });
});
