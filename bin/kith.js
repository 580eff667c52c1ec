#!/usr/bin/env node
import { createRequire } from "node:module";

// Node 20 loads a large tree of ES modules a quarter faster when it is required than imported.
const load = createRequire(import.meta.url);
const { main } = load("../dist/cli/main.js");
if (process.argv[2] === "serve")
  for (const part of ["http/server/server", "http/api/api"]) load(`../dist/${part}.js`);

await main(process.argv);
