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

/** Each may import only those before it. */
const FEATURES = [
  ["certificates", "settings", "mail"],
  ["federation", "delivery", "auth", "media", "backup", "accounts", "relationships", "posts"],
  [
    "cleanup",
    "groups",
    "timelines",
    "search",
    "moderation",
    "about",
    "joining",
    "announcements",
    "previews",
    "trends",
    "discovery",
    "relays",
    "healing",
    "retention",
    "imports",
    "notifications",
    "scheduling",
    "diagnosis",
    "statistics",
    "adoption",
  ],
].flat();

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
    ...FEATURES.map((name, at) =>
      forbid(
        "feature-order",
        { path: under(`features/${name}`) },
        {
          path: FEATURE,
          pathNot: under(...FEATURES.slice(0, at + 1).map((each) => `features/${each}`)),
        },
      ),
    ),
    forbid(
      "unknown-feature",
      {},
      { path: FEATURE, pathNot: under(...FEATURES.map((each) => `features/${each}`)) },
    ),
    forbid("development-package", { path: "^dist/" }, { dependencyTypes: ["npm-dev"] }),
    forbid(
      "io-in-base",
      { path: under("base") },
      { path: "^(node:)?(fs|net|https?|child_process)" },
    ),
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
      "sql-out-of-place",
      { path: under("base", "activitypub", "http", "library", "cli") },
      { path: packages("kysely") },
    ),
    forbid(
      "driver-outside-the-platform",
      { path: "^dist/", pathNot: under("platform") },
      {
        path: [
          packages("better-sqlite3", "pg", "pg-copy-streams", "graphile-worker"),
          under("platform/database/(sqlite|postgres)"),
        ],
      },
    ),
  ],
  options: {
    parser: "swc",
    exclude: "^dist/bundle/",
    doNotFollow: { path: "node_modules" },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "default"],
    },
  },
};
