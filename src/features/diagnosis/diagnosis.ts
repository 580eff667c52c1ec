import { readSetting } from "../../platform/database/settings.js";
import type { DiagnosisDeps } from "./context.js";
import { lookUp, type Report } from "./lookup.js";
import { isProbeSecret } from "./probe.js";

/** What a running installation can tell of itself. `examine` checks one that may not even open. */
export interface Diagnosis {
  /** Whether the database answers. */
  isReady(): Promise<boolean>;
  isProbeSecret(given: string): Promise<boolean>;
  lookUp(address: string, report: Report): Promise<void>;
}

export function createDiagnosis(deps: DiagnosisDeps): Diagnosis {
  return {
    isReady: () => readSetting(deps.db, "origin").then(Boolean, () => false),
    isProbeSecret: (given) => isProbeSecret(deps.db, given),
    lookUp: (address, report) => lookUp(deps, address, report),
  };
}
