import { describe, expect, test } from "vitest";
import type { ImportType } from "../../../src/base/csv/formats.js";
import { readImport } from "../../../src/base/csv/import.js";

const read = (type: ImportType, file: string | Buffer) => readImport(type, Buffer.from(file));
const values = async (type: ImportType, file: string | Buffer) =>
  (await read(type, file)).map((row) => (row.status === "valid" ? row.value : row.reason));
const refusal = (code: string, text = "") => ({ code, message: expect.stringContaining(text) });

const HEADER = "Account address,Show boosts,Notify on new posts,Languages\n";
const BODY = 'ann@a.example,true,false,\nbob@127.0.0.1:4002,false,true,"en, pt-BR"\n';
const CLEAN = HEADER + BODY;
const FOLLOWS = [
  { address: "ann@a.example", showBoosts: true, notify: false, languages: [] },
  { address: "bob@127.0.0.1:4002", showBoosts: false, notify: true, languages: ["en", "pt-BR"] },
];
const delimited = (mark: string) => CLEAN.replace(/,(?! )/g, mark).replaceAll('"', "");

describe("a file as people save it", () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      "byte-order mark": `\uFEFF${CLEAN}`,
      "UTF-16LE": Buffer.from(`\uFEFF${CLEAN}`, "utf16le"),
      "UTF-16BE": Buffer.from(`\uFEFF${CLEAN}`, "utf16le").swap16(),
      "UTF-16LE, unmarked": Buffer.from(CLEAN, "utf16le"),
      "UTF-16BE, unmarked": Buffer.from(CLEAN, "utf16le").swap16(),
      CRLF: CLEAN.replaceAll("\n", "\r\n"),
      CR: CLEAN.replaceAll("\n", "\r"),
      "mixed line ends": CLEAN.replace("\n", "\r\n"),
      "no last line end": CLEAN.trim(),
      "Ctrl-Z": `${CLEAN}\x1A`,
      semicolons: delimited(";"),
      "semicolons, no header": delimited(";").replace(/.*\n/, ""),
      "sep line": `sep=;\n${delimited(";")}`,
      tabs: delimited("\t"),
      "spaces around cells": CLEAN.replace(/,(?! )/g, " , "),
      "upper-case header": HEADER.toUpperCase() + BODY,
      "other order, extra column":
        "languages,Notes,notify,ACCOUNT_ADDRESS,show boosts\n,x,no,ann@a.example,yes\nEN pt_br,,1,bob@127.0.0.1:4002,0",
      "no header": BODY,
      title: `My follows, 2026\n\n${CLEAN}`,
      "title, no header": `My follows\n${BODY}`,
      "joined files": HEADER + BODY.replace("\n", `\n${HEADER}`),
      comments: `# exported\n${CLEAN}# end\n`,
      "blank rows": `\n${CLEAN.replaceAll("\n", "\n\n,,,\n  \n")}`,
      "a spreadsheet's empty rows": CLEAN + ",,,\r\n".repeat(300_000),
      "TRUE and FALSCH": CLEAN.replaceAll("true", "TRUE").replaceAll("false", "FALSCH"),
      "leading @": CLEAN.replace("ann", "@ann").replace("bob", "'@bob"),
      "unquoted languages": CLEAN.replaceAll('"', ""),
      "profile URLs": CLEAN.replace("ann@a.example", "https://A.example/@ann/").replace(
        "bob@127.0.0.1:4002",
        "http://127.0.0.1:4002/users/bob",
      ),
    }),
  )("%s", async (_, file) => {
    expect(await values("following", file)).toEqual(FOLLOWS);
  });

  test("Windows-1252", async () => {
    const file = Buffer.from("Caf\xE9 \x96 5 \x80;ann@a.example\r\n", "latin1");
    expect(await values("lists", file)).toEqual([{ list: "Café – 5 €", address: "ann@a.example" }]);
  });

  test.each([
    ["blocks", "ann@a.example", { address: "ann@a.example" }],
    ["mutes", "ann@a.example", { address: "ann@a.example", hideNotifications: true }],
    ["following", "Account address\nann@a.example", FOLLOWS[0]],
    ["lists", "List name,ann@a.example", { list: "List name", address: "ann@a.example" }],
    ["lists", "#art,ann@a.example", { list: "#art", address: "ann@a.example" }],
    ["lists", "Account,List\nann@a.example,Art", { list: "Art", address: "ann@a.example" }],
    ["notes", "ann@a.example,'tis a; b", { address: "ann@a.example", note: "'tis a; b" }],
    ["lists", "```csv\nArt,ann@a.example,a remark\n```", { list: "Art", address: "ann@a.example" }],
    ["domain_blocks", "a.example,spam", { domain: "a.example" }],
    ["bookmarks", "#uri\nhttps://a.example/?p=1", { url: "https://a.example/?p=1" }],
    ["domain_blocks", "https://Bücher.example/", { domain: "xn--bcher-kva.example" }],
    ["domain_blocks", "#domain,#severity\n*.a.example,suspend", { domain: "a.example" }],
    ["domain_rules", "a.example", { domain: "a.example", severity: "suspend", obfuscate: false }],
    [
      "domain_rules",
      "domain,reject_media,severity,public_comment\na.example,True,Silence,spam",
      { severity: "silence", rejectMedia: true, rejectReports: false, publicComment: "spam" },
    ],
  ] as const)("%s: %j", async (type, file, value) => {
    expect(await values(type, file)).toMatchObject([value]);
  });

  test.each([
    ["acct:Ann@A.Example", "Ann@a.example"],
    ["\u202A@ann@a.example\u202C", "ann@a.example"],
    ["a.example/@ann?utm=1", "ann@a.example"],
    ["https://home.example/deck/@ann@a.example", "ann@a.example"],
    ["https://a.example/users/9abcdefgh1", "https://a.example/users/9abcdefgh1"],
    ["https://a.example/c/art", "https://a.example/c/art"],
    ["https://www.a.example/@ann", "https://www.a.example/@ann"],
  ])("the address %s", async (typed, address) => {
    expect(await values("blocks", typed)).toEqual([{ address }]);
  });
});

describe("rows", () => {
  test.each(["\n", "\r\n", "\r"])("have physical lines, with the line end %j", async (end) => {
    const file = 'My notes\n\nAccount address,Note\na@a.example,"x\n\ny"\n\n,\nb@a.example,z';
    expect(await read("notes", file.replaceAll("\n", end))).toMatchObject([
      { line: 4, value: { note: "x\n\ny" } },
      { line: 9, value: { note: "z" } },
    ]);
  });

  test("that repeat are duplicates", async () => {
    const file = "a@a.example,true\n@A@a.example,yes\nhttps://a.example/@a,false";
    expect(await read("mutes", file)).toMatchObject([
      { status: "valid" },
      { status: "duplicate", line: 2, reason: "Repeats line 1" },
      { status: "duplicate", line: 3, reason: expect.stringContaining("other values") },
    ]);
    expect(await values("lists", "One,a@a.example\nTwo,a@a.example")).toMatchObject([
      { list: "One" },
      { list: "Two" },
    ]);
  });

  test.each([
    ["following", "ann", '"ann" is not an account address'],
    ["following", "b@a.example,maybe", 'Show boosts: "maybe" is neither true nor false'],
    ["following", "b@a.example,,,English", '"English" is not a language code'],
    ["following", "https://a.example/@b/1", "is a post, not an account"],
    ["notes", "b@a.example,one, two", '"two" is past the last column'],
    ["domain_rules", "b@a.example", "is an account, not a domain"],
    ["domain_rules", "ba*.example", "hidden by asterisks"],
    ["domain_rules", "b.example,ban", '"ban" is not suspend, silence or noop'],
  ] as const)("of %s explain %s", async (type, row, reason) => {
    const valid = { following: "a@a.example", notes: "a@a.example,x", domain_rules: "a.example" };
    const rows = await read(type, `${row}\n${valid[type]}`);
    expect(rows[0]).toMatchObject({ line: 1, status: "invalid" });
    expect(rows[0]).toHaveProperty("reason", expect.stringContaining(reason));
    expect(rows[1]?.status).toBe("valid");
  });

  test("that are invalid still say whom they are about", async () => {
    const rows = await read("following", `${CLEAN}@cy@A.example,maybe`);
    expect(rows[2]).toMatchObject({ status: "invalid", line: 4, address: "cy@a.example" });
  });
});

describe("a whole file is refused", () => {
  test.each([
    ["blocks", CLEAN],
    ["mutes", CLEAN],
    ["mutes", BODY],
    ["notes", CLEAN],
    ["notes", "a@a.example,true\nb@a.example,false"],
    ["following", "Account address,Hide notifications\na@a.example,true"],
    ["following", "Art,a@a.example"],
    ["following", "a.example\nb.example\nstray@a.example"],
    ["following", "https://a.example/users/ann/statuses/1"],
    ["blocks", "a@a.example,a note"],
    ["lists", "a@a.example\nb@a.example"],
    ["domain_blocks", "a@a.example"],
    ["domain_blocks", "https://a.example/@ann/1"],
    ["domain_blocks", "a.example,b.example"],
    ["domain_rules", CLEAN],
    ["bookmarks", "https://a.example/@ann"],
  ] as const)("as %s: %j", async (type, file) => {
    await expect(read(type, file)).rejects.toMatchObject({
      code: "import_wrong_type",
      message: expect.stringMatching(/line 1\b/i),
    });
  });

  test.each([
    ["", refusal("import_no_rows")],
    [HEADER, refusal("import_no_rows")],
    ["<html>\n<body>", refusal("import_no_rows", "Line 1")],
    [`${CLEAN}\n"cy@a.example,true\nx`, refusal("import_malformed", "line 5 opens a quotation")],
    ['a@a.example\n"b@a.example\nc@a.example', refusal("import_malformed", "line 2 opens")],
    [`${CLEAN}"cy" x,true`, refusal("import_malformed", "line 4 has text after")],
    ["Account,Address\na@a.example,b@a.example", refusal("import_malformed", "two columns")],
    ["PK\x03\x04abc", refusal("import_not_text", "workbook")],
    ["\x89PNG\r\n\x1A\n\0\0", refusal("import_not_text")],
    [`${HEADER}\xCF\xF0\xE8\xE2\xE5\xF2`, refusal("import_not_text", "line 2")],
    [`${HEADER}caf\x8E`, refusal("import_not_text", "line 2")],
    [`${HEADER}caf\xC3\xA9\ncaf\xE9`, refusal("import_not_text", "line 3")],
  ])("%j", async (file, error) => {
    await expect(read("following", Buffer.from(file, "latin1"))).rejects.toMatchObject(error);
  });

  test("over a limit", async () => {
    const over = (file: string | Buffer) => expect(read("blocks", file)).rejects;
    await over(Buffer.alloc(20 * 2 ** 20 + 1)).toMatchObject(refusal("import_too_large", "20 MB"));
    await over("a\n".repeat(100_001)).toMatchObject(refusal("import_too_large", "100,000 rows"));
    await over(`${"\n".repeat(200_001)}a`).toMatchObject(refusal("import_too_large", "blank rows"));
    await over(`a${",".repeat(200_000)}a`).toMatchObject(refusal("import_malformed", "100 kB"));
  });
});

test("other work runs while 50,000 rows are read", async () => {
  const file = Array.from({ length: 50_000 }, (_, at) => `user${at}@a.example`).join("\n");
  let turns = 0;
  let ticker = setImmediate(function tick() {
    turns++;
    ticker = setImmediate(tick);
  });
  const rows = await read("blocks", file).finally(() => clearImmediate(ticker));
  expect(rows.at(-1)).toMatchObject({ line: 50_000, value: { address: "user49999@a.example" } });
  expect(turns).toBeGreaterThan(400);
});
