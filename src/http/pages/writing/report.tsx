import { z } from "zod";
import { isId } from "../../../base/ids.js";
import { REPORT_CATEGORIES } from "../../../features/moderation/index.js";
import { id, list, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { summaryOf } from "../reading/sharing.js";
import { Check, Form, type Option, Radios, Submit, TextArea, ticked } from "../ui/forms.js";
import { RuleChoices } from "../ui/grounds.js";
import { Page } from "../ui/page.js";
import { profilePath } from "../ui/paths.js";
import { Person } from "../ui/people.js";

const PATH = "/accounts/:id/report";
const reportForm = z.object({
  post: id.optional(),
  category: z.enum(REPORT_CATEGORIES),
  ruleIds: list(text).default([]),
  comment: text.default(""),
  forward: ticked,
});

export const CATEGORIES: Option[] = [
  ["spam", "Spam"],
  ["legal", "Against the law"],
  ["violation", "Against this server's rules"],
  ["other", "Something else"],
];

export function reportPages({ members }: Site): void {
  members.get(PATH, reportPage);
  members.post(
    PATH,
    async (visit) => {
      const { c, kith, me } = visit;
      const { post, ...form } = await readParams(c, reportForm);
      const report = { ...form, accountId: pathId(c), postIds: post ? [post] : [] };
      const { target } = await kith.moderation.reports.file(me.accountId, report);
      return go(visit, profilePath(target.account), "Your report has gone to the moderators.");
    },
    reportPage,
  );
}

async function reportPage({ c, kith, me, typed }: MemberVisit): Promise<Markup> {
  const account = await kith.accounts.get(pathId(c));
  const postId = typed?.post ?? c.req.query("post");
  const [post] = isId(postId) ? await kith.posts.getMany(me.accountId, [postId]) : [];
  const { rules } = await kith.settings.read();
  return (
    <Page title="Report">
      <Form action={`/accounts/${account.id}/report`} hidden={{ post: post?.id }} class="card">
        <Person is={account}>{post && <p>{summaryOf(post)}</p>}</Person>
        <Radios name="category" label="What is wrong" options={CATEGORIES} />
        <RuleChoices rules={rules} ticked={[typed?.ruleIds].flat()} />
        <TextArea name="comment" label="What the moderators should know" />
        {!account.local && (
          <Check
            name="forward"
            label={`Send a copy to ${account.domain}`}
            hint="It has your comment, but not your name."
          />
        )}
        <Submit>Send report</Submit>
      </Form>
    </Page>
  );
}
