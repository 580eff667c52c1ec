// What the simulation needs of Kith. To simulate another build, name a module like this in SIMULATED_BUILD.
export { RemoteError } from "../../../dist/activitypub/transport/errors.js";
export { openFeatures } from "../../../dist/features/features.js";
export { createApp } from "../../../dist/http/app.js";
export { withDefaults } from "../../../dist/platform/settings/options.js";
