import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const root = new URL("../../", import.meta.url);
const read = (path: string | URL) => readFileSync(new URL(path, root), "utf8");

test("every test that FEDERATION.md names exists", () => {
  const named = [...read("FEDERATION.md").matchAll(/\| `([\w/.-]+)`: (.+) \|$/gm)];
  expect(named.length).toBeGreaterThan(40);
  for (const [, file, title] of named) {
    expect.soft(read(`test/${file}.test.ts`).includes(`"${title}`), title).toBe(true);
  }
});

test.each(["SECURITY.md", "CONTRIBUTING.md"])("every path that %s names is there", (page) => {
  const paths = [...read(page).matchAll(/`([a-z]+\/[\w/.-]*)`/g)].map(([, path]) => path);
  expect(paths.length).toBeGreaterThan(20);
  const missing = (path: string) =>
    ![path, `src/${path}`].some((each) => existsSync(new URL(each, root)));
  expect(paths.filter(missing)).toEqual([]);
});

test("links in the docs lead to files and headings", () => {
  const docs = readdirSync(new URL("docs", root)).filter((name) => name.endsWith(".md"));
  for (const page of [
    "README.md",
    "FEDERATION.md",
    "SECURITY.md",
    "CONTRIBUTING.md",
    ...docs.map((name) => `docs/${name}`),
  ]) {
    for (const [, link] of read(page).matchAll(/\]\((?!http)([^)]+)\)/g)) {
      const target = new URL(link, new URL(page, root));
      expect(existsSync(target), `${page}: ${link}`).toBe(true);
      const heading = new RegExp(`^#+ ${target.hash.slice(1).replaceAll("-", ".")}$`, "im");
      if (target.hash) expect(read(target), `${page}: ${link}`).toMatch(heading);
    }
  }
});

test("the configuration page has every variable that the server reads", () => {
  const files = [
    "platform/settings/environment",
    "platform/settings/env-file",
    "cli/commands/serve",
  ];
  const source = files.map((file) => read(`src/${file}.ts`)).join();
  const names = (text: string) => new Set(text.match(/\b(KITH|DATABASE)_[A-Z3_]+/g));
  expect(names(read("docs/configuration.md"))).toEqual(names(source));
});
