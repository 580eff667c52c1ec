// Joins the command's many modules into a few, which halves the time that it takes to start.
// Packages stay as they are, and the library is still imported from its own files.
import { relative } from "node:path";
import { build } from "rolldown";

const FOLDER = "dist/bundle";

/** Modules find assets and helper programs from where their own file is. */
const keepPlaces = {
  name: "keep-places",
  transform: {
    filter: { code: "import.meta.url" },
    handler(code, file) {
      const place = JSON.stringify(relative(FOLDER, file).replaceAll("\\", "/"));
      return code.replaceAll("import.meta.url", `new URL(${place}, import.meta.url)`);
    },
  },
};

await build({
  input: "dist/cli/main.js",
  platform: "node",
  external: (id, _importer, resolved) =>
    !resolved && !id.startsWith(".") && !id.startsWith("dist/"),
  plugins: [keepPlaces],
  output: { dir: FOLDER, format: "esm" },
});
