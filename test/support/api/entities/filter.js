import { z } from "zod";
import { flag, id, text, time } from "./values.js";

const Scope = z.object({
  id,
  context: z.array(z.enum(["home", "notifications", "public", "thread", "account"])),
  expires_at: time.nullable(),
});
const Head = Scope.extend({ title: text, filter_action: z.enum(["warn", "hide", "blur"]) });

export const FilterKeyword = z.object({ id, keyword: text, whole_word: flag });
export const FilterStatus = z.object({ id, status_id: id });
export const Filter = Head.extend({
  keywords: z.array(FilterKeyword),
  statuses: z.array(FilterStatus),
});
export const FilterV1 = Scope.extend({ phrase: text, whole_word: flag, irreversible: flag });

export const FilterResult = z.object({
  filter: Head,
  keyword_matches: z.array(text).nullable(),
  status_matches: z.array(id).nullable(),
});
