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
    forbid("cycle", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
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
