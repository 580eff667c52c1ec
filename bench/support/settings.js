import { parseArgs } from "node:util";

const SUITES = ["speed", "growth", "limits", "soak", "workers", "cost", "adopt"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "" },
    profile: { type: "string" },
    kith: { type: "string" },
    seed: { type: "string", default: "1" },
  },
});
const unknown = positionals.find((name) => !SUITES.includes(name));
if (unknown) {
  console.error(`There is no suite called ${unknown}. Choose from ${SUITES.join(", ")}.`);
  process.exit(1);
}

export const suites = positionals.length > 0 ? positionals : ["speed"];
/** Where Kith's processes write their CPU profiles. */
export const profileFolder = values.profile;
/** Another built copy of Kith to serve, such as a release. It must have the same schema. */
export const kithFolder = values.kith;
export const seed = Number(values.seed);
export const isWanted = (name) => new RegExp(values.only, "i").test(name);
