#!/usr/bin/env node
import { createRequire } from "node:module";
import "./check-node.js";

// Node 20 loads a large tree of ES modules a quarter faster when it is required than imported.
const { main } = createRequire(import.meta.url)("../dist/bundle/main.js");

await main(process.argv);
