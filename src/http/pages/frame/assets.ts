import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Hono } from "hono";
import { digest } from "../../../features/auth/index.js";

const FOLDER = new URL("../../../../assets/", import.meta.url);
const SCRIPT = "text/javascript; charset=utf-8";

/** The sheet begins with these, so that the others, in any order, win over them. */
const FIRST_STYLES = ["theme", "elements", "forms", "frame", "blocks", "people", "posts"].map(
  (name) => `${name}.css`,
);

const read = (file: string): string => readFileSync(new URL(file, FOLDER), "utf8");
const filesIn = (folder: string): string[] => readdirSync(new URL(folder, FOLDER)).sort();
const versionOf = (text: string): string => digest(text).slice(0, 10);

interface Asset {
  path: string;
  url: string;
  type: string;
  text: string;
}

function asset(name: string, type: string, text = read(name)): Asset {
  const path = `/assets/kith/${name}`;
  return { path, url: `${path}?${versionOf(text)}`, type, text };
}

const styles = [...new Set([...FIRST_STYLES, ...filesIn("styles/")])];
const scripts = filesIn("scripts/").map((name) => ({ name, text: read(`scripts/${name}`) }));
/** The modules import each other by name, so the version is in their folder. */
const scriptsUrl = `/assets/kith/${versionOf(JSON.stringify(scripts))}`;

/** Each URL changes with its content, so browsers may keep it. */
export const ASSETS = {
  style: asset(
    "style.css",
    "text/css; charset=utf-8",
    styles.map((name) => read(`styles/${name}`)).join("\n"),
  ),
  script: { url: `${scriptsUrl}/main.js` },
  icon: asset("icon.svg", "image/svg+xml"),
};

export function assetRoutes(app: Hono): void {
  const modules = scripts.map(({ name, text }) => ({
    path: `${scriptsUrl}/${name}`,
    type: SCRIPT,
    text,
  }));
  for (const { path, type, text } of [ASSETS.style, ASSETS.icon, ...modules]) {
    let zipped: Uint8Array<ArrayBuffer> | undefined;
    app.get(path, (c) => {
      const headers = {
        "content-type": type,
        "cache-control": "public, max-age=31536000, immutable",
        "x-content-type-options": "nosniff",
        vary: "Accept-Encoding",
      };
      if (!/\bgzip\b(?!;q=0(\.0*)?(,|$))/.test(c.req.header("accept-encoding") ?? ""))
        return c.body(text, 200, headers);
      zipped ??= new Uint8Array(gzipSync(text));
      return c.body(zipped, 200, { ...headers, "content-encoding": "gzip" });
    });
  }
}
