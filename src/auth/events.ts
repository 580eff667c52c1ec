import type { Id } from "../core/ids.js";
import type { Topic } from "../events/events.js";

/** A token has stopped working: whatever it holds open should be closed. */
export const TOKEN_REVOKED: Topic<{ tokenId: Id }> = "token.revoked";
