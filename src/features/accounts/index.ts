export type {
  CustomEmoji,
  QuotePolicy,
  ReplyRules,
} from "../../platform/database/schema/accounts.js";
export { type Account, accountOf, isAvailable, whyUnavailable } from "./account.js";
export { type Accounts, createAccounts } from "./accounts.js";
export type { AccountColumns } from "./context.js";
export { firstDocument } from "./create.js";
export { profileColumns } from "./document.js";
export {
  accountByHandle,
  accountById,
  accountByUri,
  accountPage,
  accountsByIds,
  accountsByUris,
  isAvailableSql,
  readAccountAhead,
  requireAccount,
  requireLocalAccount,
  unknownAccount,
  withAccounts,
} from "./find.js";
export { claimOf, isNamesake, placeholderName } from "./handles.js";
export { hashtagUrl, MAX_MENTIONS, type TextLinks } from "./links.js";
export { checkName, holdName } from "./names.js";
export {
  checkProfile,
  checkProfileLimits,
  checkVisibility,
  fieldHtml,
  PROFILE_LIMITS,
  type ProfileChanges,
  type Settings,
  VISIBILITIES,
} from "./profile.js";
export { keepMove, keptMoveOf, successorNamedBy } from "./successors.js";
export type { Usage } from "./usage.js";
