// Seeds with the code of the Kith that is served, if it comes with any, so that `--kith` can name
// a checkout with another schema. A copy without `bench/` must have the schema of this one.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { kithFolder } from "./settings.js";

const theirs = kithFolder && join(kithFolder, "bench/support/seed.js");

export const { addCommunity, addMembers, addRemoteFollowers, withFeatures } = await import(
  theirs && existsSync(theirs) ? pathToFileURL(theirs).href : "./seed.js"
);
