export { type Certificates, createCertificates } from "./certificates.js";
export { askForRenewal, attemptFor, renewalTime } from "./schedule.js";
export { type Certificate, readStandings, type Standing, servedOf } from "./store.js";
