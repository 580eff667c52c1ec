import type { Selectable } from "kysely";
import type { Schema } from "../../platform/database/schema/index.js";
import type { HealingDeps } from "../healing/context.js";

export type ImportsDeps = HealingDeps;
export type ImportRecord = Selectable<Schema["imports"]>;
export type RowRecord = Selectable<Schema["import_rows"]>;
