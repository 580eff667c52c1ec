export type { DomainAction } from "../../platform/database/schema/moderation.js";
export { type Decision, decide, decideAsStaff } from "./audit.js";
export { checkComment } from "./context.js";
export type { AccountFilter, Standing } from "./directory.js";
export type { AllowedDomain } from "./domains/allow-list.js";
export type { BlockList } from "./domains/block-lists.js";
export { actionOf, type RuleImportOptions, SEVERITY_OF } from "./domains/csv.js";
export { copyRulings } from "./domains/enforce.js";
export type { Impact } from "./domains/preview.js";
export { type DomainRule, describeRule, type RuleSettings } from "./domains/rules.js";
export {
  ALLOW_LIST_MODE,
  DOMAIN_ACTIONS,
  isCutOff,
  isShunned,
  loadRulings,
  rulingFor,
} from "./domains/ruling.js";
export { createModeration, type Moderation } from "./moderation.js";
export { REPORT_CATEGORIES } from "./reports/category.js";
export type { ReportNote } from "./reports/notes.js";
export { type Report, reportsByIds } from "./reports/queue.js";
export {
  activeAdmins,
  activeStaff,
  keptFrom,
  type Moderator,
  ROLE_NAMES,
  requireAdmin,
  roleOf,
} from "./roles.js";
export { type Case, MAX_APPEAL_LENGTH } from "./warnings/appeals.js";
export {
  appealOutcome,
  WARNING_TITLES,
  WARNINGS_PATH,
  type Warning,
  warningsByIds,
} from "./warnings/warning.js";
