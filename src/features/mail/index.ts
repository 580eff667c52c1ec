export { createMail, type Mail } from "./mail.js";
export type { Letter } from "./smtp.js";
