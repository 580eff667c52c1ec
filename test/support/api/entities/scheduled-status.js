import { z } from "zod";
import { Upload } from "./attachment.js";
import { Status } from "./status.js";
import { flag, id, quotePolicy, text, time, visibility } from "./values.js";

export const ScheduledStatus = z.object({
  id,
  scheduled_at: time,
  params: z.object({
    text,
    spoiler_text: text.nullable(),
    sensitive: flag.nullable(),
    visibility: visibility.nullable(),
    language: text.nullable(),
    media_ids: z.array(id).nullable(),
    poll: z.object({ options: z.array(text) }).nullable(),
    quote_approval_policy: quotePolicy,
  }),
  media_attachments: z.array(Upload),
});

/** Unlike a union, it names the field that is wrong. */
export const NewStatus = z.looseObject({}).superRefine((answer, context) => {
  const { error } = ("params" in answer ? ScheduledStatus : Status).safeParse(answer);
  for (const { path, message } of error?.issues ?? [])
    context.addIssue({ code: "custom", path, message });
});
