export { ACTOR_CHANGED, createFederation, type Federation } from "./federation.js";
export { isFollowedHere, readFollowedAhead } from "./followed.js";
export { type Habits, SNAC_INBOX } from "./habits.js";
export { instanceActorOf } from "./instance-actor.js";
export { readersShareOf, registeredDomainOf, relationshipShareOf } from "./shares/domains.js";
export { turnLimits } from "./shares/turns.js";
export { itemsPage, positionOf, type SqlWriter } from "./store.js";
