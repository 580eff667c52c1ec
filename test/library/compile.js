// Compiles the examples and the docs' snippets as a user would: in strict TypeScript, in a project of their own.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

const ROOT = join(import.meta.dirname, "../..");
const BORROWED = [
  "express",
  "fastify",
  "@types/express",
  "@types/better-sqlite3",
  "@types/node",
  "hono",
  "@hono/node-server",
  "zod",
  "better-sqlite3",
];
/** What a snippet may take for granted. */
const GIVEN = `import type { Account, Kith, KithPost } from "kith-server";
import type { KeyPair } from "kith-server/protocol";
declare global {
  const kith: Kith, news: Account, alice: Account, bob: Account, post: KithPost, keys: KeyPair;
}`;

export function snippets() {
  const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
  return pages
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) => {
      const blocks = readFileSync(join(ROOT, page), "utf8").matchAll(
        /^```(?:ts|js|typescript|javascript)\n(.*?)^```/gms,
      );
      return [...blocks].map(([, code], at) => ({
        name: /^\/\/ (\w+)\.ts\n/.exec(code)?.[1] ?? `${page.replace(/\W/g, "-")}-${at + 1}`,
        // A bundler needs no extension, and Node does.
        code: code.replace(/"(\.\/\w+)"/g, '"$1.js"'),
      }));
    });
}

/** Into `folder`/out. Where the folder has no Kith installed, it gets this checkout's. */
export function compileInto(folder) {
  for (const [name, source] of [
    ["kith-server", ROOT],
    ...BORROWED.map((each) => [each, join(ROOT, "node_modules", each)]),
  ]) {
    const place = join(folder, "node_modules", name);
    mkdirSync(dirname(place), { recursive: true });
    if (!existsSync(place)) symlinkSync(source, place);
  }
  const source = join(folder, "source");
  cpSync(join(ROOT, "examples"), source, { recursive: true });
  cpSync(join(ROOT, "test/library/misspelt.ts"), join(source, "misspelt.ts"));
  writeFileSync(join(source, "given.d.ts"), GIVEN);
  for (const { name, code } of snippets())
    writeFileSync(join(source, `${name}.ts`), `${code}\nexport {};`);
  const compilerOptions = {
    strict: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: true,
    module: "nodenext",
    target: "es2023",
    types: ["node"],
    rootDir: "source",
    outDir: "out",
  };
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions, include: ["source"] }),
  );
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  execFileSync(join(ROOT, "node_modules/.bin/tsc"), [], { cwd: folder, stdio: "inherit" });
  return join(folder, "out");
}
