export { createMail, type Mail } from "./mail.js";
export { type Letter, senderOf, trySmtp } from "./smtp.js";
