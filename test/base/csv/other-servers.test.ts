import { expect, test } from "vitest";
import { writeExport } from "../../../src/base/csv/export.js";
import { readImport } from "../../../src/base/csv/import.js";

const values = async (type, file: string | Buffer) =>
  (await readImport(type, Buffer.from(file))).map((row) =>
    row.status === "valid" ? row.value : row.reason,
  );

test("Misskey's options are read, and one that Kith lacks is remarked on", async () => {
  const usual = { showBoosts: true, notify: false, languages: [] };
  expect(
    await values("following", "a@b.example,withReplies=false\nc@b.example,withReplies=true\n"),
  ).toEqual([
    { address: "a@b.example", ...usual },
    { address: "c@b.example", ...usual, remark: 'Kith has no such option as "withReplies=true"' },
  ]);
  expect(await values("lists", "x=y,a@b.example,withReplies=false")).toEqual([
    { list: "x=y", address: "a@b.example" },
  ]);
  expect(await values("notes", "a@b.example,x=y")).toEqual([
    { address: "a@b.example", note: "x=y" },
  ]);
  for (const type of ["blocks", "mutes"])
    await expect(values(type, "a@b.example,withReplies=false")).rejects.toThrow(
      "belongs to following",
    );
});

test.each(
  Object.entries({
    "Mastodon's public list": [
      { domain: "a.example", digest: "ab", severity: "suspend", comment: "spam" },
      { domain: "b.example", digest: "cd", severity: "silence", comment: null },
    ],
    "GoToSocial's": [
      { domain: "a.example", public_comment: "spam", suspended_at: "2024-01-01T00:00:00Z" },
      { domain: "B.example", silenced_at: "2024-01-01T00:00:00Z" },
    ],
    "Misskey's": { name: "x", blockedHosts: ["a.example"], silencedHosts: ["b.example"] },
    "a wrapped one": { domain_blocks: ["a.example", { domain: "b.example", severity: "limit" }] },
  }),
)("%s is read from JSON", async (_, list) => {
  for (const file of [
    JSON.stringify(list),
    Buffer.from(`\uFEFF${JSON.stringify(list, null, 2)}\r\n`, "utf16le"),
  ]) {
    expect(await values("domain_rules", file)).toMatchObject([
      { domain: "a.example", severity: "suspend" },
      { domain: "b.example", severity: "silence" },
    ]);
    expect(await values("domain_blocks", file)).toEqual([
      { domain: "a.example" },
      { domain: "b.example" },
    ]);
  }
});

test("faults in JSON are named", async () => {
  expect(await values("domain_rules", '["a.example", 5, null, {"domain": "b**.example"}]')).toEqual(
    [
      expect.objectContaining({ domain: "a.example" }),
      ...["not a domain", "empty", "asterisks"].map((cause) => expect.stringContaining(cause)),
    ],
  );
  await expect(values("domain_rules", '[{"domain": "a.example"')).rejects.toThrow(
    "JSON that is broken",
  );
  await expect(values("domain_rules", '{"error": "No"}')).rejects.toThrow("not a list of domains");
  await expect(values("domain_rules", "[".repeat(99))).rejects.toThrow("8 deep");
  await expect(values("blocks", '["a@b.example"]')).rejects.toThrow("it is JSON");
  expect(await values("lists", "[[old]],a@b.example")).toEqual([
    { list: "[[old]]", address: "a@b.example" },
  ]);
});

test("a private comment is read, and never exported", async () => {
  const rows = await values(
    "domain_rules",
    "domain,private_comment,public_comment\na.example,hush,spam",
  );
  expect(rows).toMatchObject([{ privateComment: "hush", publicComment: "spam" }]);
  expect(await writeExport("domain_rules", rows)).not.toMatch(/hush|private/);
});

test("a severity is read under other names, and a block comes before a limit", async () => {
  const named =
    '[{"domain":"a.example","action":"silence"},{"domain":"b.example","level":"limit"}]';
  expect(await values("domain_rules", named)).toMatchObject(Array(2).fill({ severity: "silence" }));
  const both = '{"silencedHosts":["a.example"],"blockedHosts":["a.example"]}';
  expect((await values("domain_rules", both))[0].severity).toBe("suspend");
});
