// Expected values come from the raw JSON, by rules that share no code with the readers.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DomUtils, parseDocument as parseHtml } from "htmlparser2";
import { describe, expect, test } from "vitest";
import { readActor } from "../../../src/activitypub/vocabulary/actor.js";
import { normalize } from "../../../src/activitypub/vocabulary/normalize.js";
import { parseDocument } from "../../../src/activitypub/vocabulary/parse.js";
import { readPost } from "../../../src/activitypub/vocabulary/post.js";
import { readImport } from "../../../src/base/csv/import.js";
import { readEveryWay } from "./documents.js";

const CORPUS = join(import.meta.dirname, "../../../../shared/corpus");
const isAbsent = !existsSync(CORPUS);
if (isAbsent) console.warn("The corpus test was skipped: ../shared/corpus is absent.");

type Raw = ReturnType<typeof JSON.parse>;

const bytesOf = (file: string) => readFileSync(join(CORPUS, file));
const filesIn = (folder: string) =>
  (isAbsent ? [] : readdirSync(join(CORPUS, folder), { recursive: true, encoding: "utf8" }))
    .filter((name) => name.endsWith(".json"))
    .map((name) => join(folder, name));
const all = (value: Raw): Raw[] => [value ?? []].flat();
const ids = (value: Raw): string[] => all(value).map((item) => item.id ?? item);
const urls = (value: Raw): string[] =>
  all(value).flatMap((item) => item.href ?? (item.url ? urls(item.url) : item));
const time = (text?: string) =>
  text ? Date.parse(/Z$|[+-]\d\d:?\d\d$/.test(text) ? text : `${text}Z`) : undefined;
const letters = (html: string) =>
  DomUtils.innerText(parseHtml(html).children)
    .replace(/:[\w-]+:|&\w+;/g, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
const hrefs = (html: string) =>
  DomUtils.getElementsByTagName("a", parseHtml(html))
    .flatMap(({ attribs }) => attribs.href ?? [])
    .filter((href) => href.startsWith("http"));
const within = (value: Raw): Raw[] =>
  typeof value === "object" && value ? [value, ...Object.values(value).flatMap(within)] : [];

const objects = filesIn("fediverse").flatMap((file) =>
  within(JSON.parse(bytesOf(file).toString())).map((raw) => ({ file, raw })),
);
const actors = objects.filter(({ raw }) => raw.inbox);
const posts = objects.filter(
  ({ raw }) =>
    raw.id &&
    (raw.attributedTo ?? raw.actor) &&
    /^(Note|Page|Article|Question|Event|Video|Audio|Image|ChatMessage)$/.test(raw.type),
);

describe.skipIf(isAbsent)("the corpus in ../shared/corpus", () => {
  test("holds actors and posts", () => {
    expect(actors.length).toBeGreaterThan(45);
    expect(posts.length).toBeGreaterThan(75);
  });

  test.each(actors)("the actor in $file", ({ raw }) => {
    const actor = readActor(raw);
    expect(actor).toMatchObject({
      id: raw.id,
      username: raw.preferredUsername,
      name: raw.name?.trim() ?? "",
      inbox: raw.inbox,
      sharedInbox: raw.endpoints?.sharedInbox ?? raw.sharedInbox,
      followers: raw.followers ?? undefined,
      locked: raw.manuallyApprovesFollowers === true,
      published: raw.published?.startsWith("1970") ? undefined : time(raw.published),
      publicKeys: all(raw.publicKey).map((key) => ({ id: key.id, pem: key.publicKeyPem })),
    });
    expect(letters(actor.summary)).toBe(letters(raw.summary ?? ""));
    expect(hrefs(actor.summary)).toEqual(hrefs(raw.summary ?? ""));
    for (const [read, offered] of [
      [actor.avatar, raw.icon],
      [actor.header, raw.image],
      [actor.url, raw.url],
    ]) {
      expect(offered ? urls(offered) : [undefined]).toContain(read);
    }
    for (const { name } of all(raw.attachment).filter(({ type }) => type === "PropertyValue")) {
      expect(actor.fields.map((field) => field.name)).toContain(name.trim());
    }
  });

  test.each(posts)("the post in $file", ({ raw }) => {
    const post = readPost(raw);
    const tags = (type: string) => all(raw.tag).filter((tag) => tag.type === type);
    expect(post).toMatchObject({
      id: raw.id,
      author: ids(raw.attributedTo ?? raw.actor)[0],
      to: [...new Set(ids(raw.to))],
      cc: [...new Set(ids(raw.cc))],
      inReplyTo: ids(raw.inReplyTo)[0],
      published: time(raw.published),
      updated: time(raw.updated),
      sensitive: raw.sensitive === true,
      mentions: [...new Set(urls(tags("Mention")))].map((href) => ({ href })),
    });
    expect(post.recipients).toEqual(expect.arrayContaining(ids(raw.audience)));
    const hashtags = tags("Hashtag").map(({ name }) => name.toLowerCase().replace(/[#. -]/g, ""));
    expect(post.hashtags).toEqual([...new Set(hashtags)]);

    // Markdown's link targets and list numbers are not part of its text.
    const isMarkdown = raw.mediaType === "text/markdown";
    const content = (raw.content ?? "").replace(isMarkdown ? /\]\([^)]*\)|^\d+\./gm : /$^/, "");
    expect(letters(post.html.replaceAll("[picture]", ""))).toContain(letters(content));
    expect(letters(post.html)).toContain(letters(raw.name ?? ""));
    expect(hrefs(post.html)).toEqual(expect.arrayContaining(hrefs(content)));

    const files = post.attachments.map(({ url }) => decodeURI(url));
    for (const attachment of all(raw.attachment).filter((item) => item.url ?? item.href)) {
      const [url = ""] = urls(attachment);
      if (attachment.type === "Link") expect([...files, ...hrefs(post.html)]).toContain(url);
      else expect(files).toContain(decodeURI(url));
    }
    if (/Video|Audio|Image/.test(raw.type))
      expect(post.attachments[0]?.kind).toBe(raw.type.toLowerCase());
    else {
      const pictures = content.split("<img").length - 1 + all(raw.image).length;
      expect(files.length).toBeLessThanOrEqual(all(raw.attachment).length + pictures);
    }
    for (const { attribs } of DomUtils.getElementsByTagName("img", parseHtml(content))) {
      const [file] = attribs.src.split("?");
      if (!/^:.*:$/.test(attribs.alt))
        expect([...files, ...hrefs(post.html)].join()).toContain(file.replace(/\.\w+$/, ""));
    }
  });

  test("a round trip loses no property, known or not", () => {
    const respelled = /^(?:as|toot|schema|sc):|^type$|^@value$|^@type$/;
    const entries = (document: Raw) =>
      within(document).flatMap((object) =>
        Object.entries(object).flatMap(([key, value]) =>
          respelled.test(key) || (value && typeof value === "object") ? [] : `${key}=${value}`,
        ),
      );
    for (const file of filesIn("fediverse")) {
      const kept = new Set(
        entries(JSON.parse(JSON.stringify(normalize(parseDocument(bytesOf(file)))))),
      );
      const lost = entries(JSON.parse(bytesOf(file).toString())).filter(
        (entry) => !kept.has(entry),
      );
      expect(lost, file).toEqual([]);
    }
  });

  test("nothing throws an untyped error", () => {
    const files = [...filesIn("fediverse"), ...filesIn("as2")];
    expect(files.length).toBeGreaterThan(300);
    for (const file of files) expect(() => readEveryWay(bytesOf(file)), file).not.toThrow();
    for (const { file, raw } of objects.filter(({ raw }) => raw.type))
      expect(() => readEveryWay(JSON.stringify(raw)), file).not.toThrow();
  });

  test("only W3C's documents that are no JSON objects fail to parse", () => {
    const fails = (file: string) => {
      try {
        return !normalize(parseDocument(bytesOf(file)));
      } catch {
        return true;
      }
    };
    const expected = filesIn("as2").filter((file) => /-at-top|bad-character-set|ex196/.test(file));
    expect(filesIn("as2").filter(fails)).toEqual(expected);
  });

  test.each([
    ["following", "following_accounts", [3, 5]],
    ["mutes", "muted_accounts", [3, 5]],
    ["lists", "lists", [1, 2, 3]],
    ["domain_rules", "domain_blocks", [2, 3, 4]],
    ["domain_blocks", "domain_allows", [1, 2]],
  ] as const)("Mastodon's %s file", async (type, name, lines) => {
    const rows = await readImport(type, bytesOf(`csv/${name}.csv`));
    expect(rows).toMatchObject(lines.map((line) => ({ line, status: "valid" })));
    await expect(readImport(type, bytesOf("csv/filters.csv"))).rejects.toHaveProperty(
      "status",
      422,
    );
  });
});
