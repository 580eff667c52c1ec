export { createDiagnosis, type Diagnosis } from "./diagnosis.js";
export { examine } from "./doctor.js";
export type { Finding } from "./finding.js";
export { PROBE_PATH, type Probe } from "./probe.js";
