// Installs and builds, each only if it is out of date, so that a fresh clone needs no other step.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import "../bin/check-node.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function fingerprint(files) {
  const hash = createHash("sha1");
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

function run(command) {
  // Standard output belongs to whatever runs next.
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function installed() {
  if (!existsSync("node_modules/.package-lock.json")) return false;
  const read = (file) => JSON.parse(readFileSync(file, "utf8")).packages;
  const present = read("node_modules/.package-lock.json");
  return Object.entries(read("package-lock.json")).every(
    ([path, { version, optional }]) => !path || optional || present[path]?.version === version,
  );
}

function build() {
  const sources = readdirSync("src", { recursive: true }).filter((file) =>
    /^[^.].*\.tsx?$/.test(basename(file)),
  );
  const inputs = [
    ...sources.sort().map((file) => join("src", file)),
    "tsconfig.json",
    "scripts/bundle.js",
  ];
  const [stamp, wanted] = ["dist/.built", fingerprint(inputs)];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  console.error("Building…");
  rmSync("dist", { recursive: true, force: true });
  run("npx --no-install tsc");
  run("node scripts/bundle.js");
  writeFileSync(stamp, wanted);
}

// As npm's own `prepare` step, it is called with the packages just installed.
if (!process.argv.includes("--build-only") && !installed()) {
  console.error("Installing packages. The first time, this can take a few minutes…");
  run("npm ci --include=dev --no-audit --no-fund --loglevel=error");
}
build();
