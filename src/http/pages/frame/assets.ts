import { readFileSync } from "node:fs";
import type { Hono } from "hono";
import { digest } from "../../../features/auth/index.js";

const TYPES = {
  "style.css": "text/css; charset=utf-8",
  "script.js": "text/javascript; charset=utf-8",
  "icon.svg": "image/svg+xml",
};

/** Served as one sheet, in which later rules win. */
const STYLES = [
  "theme",
  "elements",
  "forms",
  "frame",
  "blocks",
  "people",
  "posts",
  "about",
  "charts",
];

function read(file: string): string {
  return readFileSync(new URL(`../../../../assets/${file}`, import.meta.url), "utf8");
}

function load(
  name: keyof typeof TYPES,
  text = read(name),
): { path: string; url: string; type: string; text: string } {
  const path = `/assets/kith/${name}`;
  return { path, url: `${path}?${digest(text).slice(0, 10)}`, type: TYPES[name], text };
}

/** Each URL changes with its content, so browsers may keep it. */
export const ASSETS = {
  style: load("style.css", STYLES.map((part) => read(`styles/${part}.css`)).join("\n")),
  script: load("script.js"),
  icon: load("icon.svg"),
};

export function assetRoutes(app: Hono): void {
  for (const { path, type, text } of Object.values(ASSETS)) {
    app.get(path, (c) =>
      c.body(text, 200, {
        "content-type": type,
        "cache-control": "public, max-age=31536000, immutable",
        "x-content-type-options": "nosniff",
      }),
    );
  }
}
