export type { BlockEffect, BlockKind } from "../../platform/database/schema/joining.js";
export type { Applicant } from "./applicants/rows.js";
export type { BlockChoices, SignUpBlock } from "./blocks/blocks.js";
export { BLOCK_EFFECTS, BLOCK_KINDS, blockValue } from "./blocks/values.js";
export { createJoining, type Joining } from "./joining.js";
export { MAX_REASON_LENGTH } from "./sign-up.js";
