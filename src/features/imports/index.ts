export type {
  ImportMode,
  ItemKind,
  MemberImportType,
  RowOutcome,
} from "../../platform/database/schema/imports.js";
export { createImports, type Imports } from "./imports.js";
export { MEMBER_EXPORT_TYPES, MEMBER_IMPORT_TYPES, type MemberExportType } from "./kinds/kinds.js";
export { type Import, ROW_OUTCOMES } from "./queries.js";
export { IMPORT_MODES } from "./start.js";
