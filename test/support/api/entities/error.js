import { z } from "zod";
import { Account } from "./account.js";
import { text } from "./values.js";

export const ApiError = z.object({
  error: text.min(1),
  error_description: text.optional(),
  unexpected_accounts: z.array(Account).optional(),
});
