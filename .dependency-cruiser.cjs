// It reads the build, with its declarations, as its parser cannot read JSX.
// Each folder may import from its own layer's earlier entries and from the layers above it.
const LAYERS = [
  ["core", "text", "csv", "activitystreams", "signatures", "protocol", "transport"],
  ["database", "jobs", "events", "runtime", "config"],
  ["federation", "auth", "media", "backup"],
  ["accounts", "relationships", "posts", "timelines", "search"],
  ["moderation", "healing", "retention", "imports", "notifications", "diagnosis"],
  ["services"],
  ["http", "discovery", "oauth", "api", "web"],
  ["app", "library", "server", "cli"],
];
const folders = LAYERS.flat();
const under = (names) => `^dist/(${names.join("|")})/`;
const EDGES = ["http", "discovery", "oauth", "api", "web", "app", "library", "cli"];

module.exports = {
  forbidden: [
    ...folders.slice(0, -1).map((folder, index) => ({
      name: `${folder}-imports-what-is-built-on-it`,
      severity: "error",
      from: { path: under([folder]) },
      to: { path: under(folders.slice(index + 1)) },
    })),
    {
      name: "folder-without-a-layer",
      severity: "error",
      from: { path: "^dist/[^/]+/", pathNot: under(folders) },
      to: {},
    },
    {
      name: "cycle",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
    {
      name: "sql-at-an-edge",
      severity: "error",
      from: { path: under(EDGES) },
      to: { path: "node_modules/kysely/" },
    },
    {
      name: "driver-outside-storage",
      severity: "error",
      from: { path: "^dist/", pathNot: under(["database", "jobs", "events"]) },
      to: { path: "node_modules/(better-sqlite3|pg|pg-copy-streams|graphile-worker)/" },
    },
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
