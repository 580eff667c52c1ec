export { type Certificates, createCertificates } from "./certificates.js";
export { askForRenewal, attemptFor, renewalTime } from "./schedule.js";
export { readStandings, servedOf } from "./store.js";
