import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import {
  type OutgoingRequest,
  REPAIR_DESCRIPTIONS,
  type Repair,
  type ServerDelivery,
} from "../../../features/healing/index.js";
import type { SeveredRelationship } from "../../../features/relationships/index.js";
import type { Presenter } from "../presenter.js";
import { timeOrNull } from "./relationship.js";

export function outgoingEntity(request: OutgoingRequest, present: Presenter): JsonObject {
  return {
    id: request.id,
    account: present.briefAccount(request.account),
    state: request.state,
    last_error: request.lastError,
    next_attempt_at: timeOrNull(request.nextAttemptAt),
    resends: request.resends,
    created_at: isoTime(request.createdAt),
  };
}

export function deliveryEntity(delivery: ServerDelivery): JsonObject {
  return {
    server: delivery.server,
    state: delivery.state,
    last_error: delivery.lastError,
    next_attempt_at: timeOrNull(delivery.nextAttemptAt),
  };
}

export function repairEntity(repair: Repair, present: Presenter): JsonObject {
  return {
    id: repair.id,
    kind: repair.kind,
    description: REPAIR_DESCRIPTIONS[repair.kind],
    account: present.briefAccount(repair.account),
    created_at: isoTime(repair.createdAt),
  };
}

export function severedEntity(
  { account, listIds, ...severed }: SeveredRelationship,
  present: Presenter,
): JsonObject {
  return { account: present.briefAccount(account), ...severed, list_ids: listIds };
}
