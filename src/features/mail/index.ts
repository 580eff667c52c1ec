export { createMail, type Mail } from "./mail.js";
export { senderOf, trySmtp } from "./smtp.js";
