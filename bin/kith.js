#!/usr/bin/env node
import { createRequire } from "node:module";

// Node 20 loads a large tree of ES modules a quarter faster when it is required than imported.
const { main } = createRequire(import.meta.url)("../dist/bundle/main.js");

await main(process.argv);
