export type { ServerDelivery } from "./deliveries.js";
export { createHealing, type Healing } from "./healing.js";
export type { Alias } from "./moves/aliases.js";
export type { MoveStatus } from "./moves/out.js";
export { claims, MAX_HOPS } from "./moves/successor.js";
export type { OutgoingRequest, RequestState } from "./outgoing.js";
export { REPAIR_DESCRIPTIONS, type Repair } from "./repairs.js";
