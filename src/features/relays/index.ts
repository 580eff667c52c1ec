export { createRelays, type Relays } from "./relays.js";
export { RELAY_STYLES, type Relay } from "./rows.js";
