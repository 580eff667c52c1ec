export { nextDueAt } from "./claim.js";
export { createDelivery, type Delivery } from "./delivery.js";
export { addHolders, holdersOf, keepHolders } from "./holders.js";
export type { FollowerInboxes } from "./ledger.js";
export { createOutcomes, type DeliveryOutcome, type HostHealth, IS_FORBIDDEN } from "./outcomes.js";
export type { Attempt, Verdict } from "./policy.js";
export {
  CARRYING_TYPES,
  mayStillSend,
  PARTING_TYPES,
  withdrawObject,
  withdrawSender,
} from "./withdrawal.js";
