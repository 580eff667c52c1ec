// The import rules. They read the build, with its declarations, as the parser cannot read JSX.

/** Each folder of src/, and the others that it may import. */
const MAY_IMPORT = {
  base: [],
  activitypub: ["base"],
  platform: ["base", "activitypub"],
  features: ["base", "activitypub", "platform"],
  http: ["base", "activitypub", "platform", "features"],
  library: ["base", "activitypub", "platform", "features", "http"],
  cli: ["base", "activitypub", "platform", "features", "http"],
};

const FEATURE = "^dist/features/([^/]+)/";
const ENTRY = "^dist/features/[^/]+/index[.](js|d[.]ts)$";

const under = (...folders) => `^dist/(${folders.join("|")})/`;
const packages = (...names) => `node_modules/(${names.join("|")})/`;
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, others]) =>
      forbid(
        "layer",
        { path: under(folder) },
        { path: "^dist/", pathNot: under(folder, ...others) },
      ),
    ),
    forbid("unknown-folder", { path: "^dist/", pathNot: under(...Object.keys(MAY_IMPORT)) }, {}),
    forbid(
      "past-an-entry-file",
      { path: "^dist/", pathNot: FEATURE },
      { path: FEATURE, pathNot: ENTRY },
    ),
    forbid(
      "past-an-entry-file",
      { path: FEATURE },
      { path: "^dist/features/", pathNot: ["^dist/features/$1/", ENTRY] },
    ),
    forbid("features-need-each-other", { path: ENTRY }, { circular: true }),
    forbid(
      "pages-import-the-api",
      { path: under("http/pages") },
      { path: under("http/api"), reachable: true },
    ),
    forbid("cycle", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    forbid(
      "sql-at-an-edge",
      { path: under("http", "library") },
      { path: under("platform/database") },
    ),
    forbid(
      "sql-at-an-edge",
      { path: under("http", "library", "cli") },
      { path: packages("kysely") },
    ),
    forbid(
      "driver-outside-the-platform",
      { path: "^dist/", pathNot: under("platform") },
      { path: packages("better-sqlite3", "pg", "pg-copy-streams", "graphile-worker") },
    ),
  ],
  options: {
    parser: "swc",
    doNotFollow: { path: "node_modules" },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "default"],
    },
  },
};
