import type { Id } from "../../base/ids.js";
import type { Topic } from "../../platform/events/events.js";

/** A token has stopped working: whatever it holds open should be closed. */
export const TOKEN_REVOKED: Topic<{ tokenId: Id }> = "token.revoked";
