import { z } from "zod";
import { notFound } from "../../../base/errors.js";
import { keptFrom } from "../../../features/moderation/index.js";
import { id, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Field, Form } from "../ui/forms.js";
import { Section } from "../ui/page.js";
import { reportPath } from "../ui/paths.js";
import { PostCard } from "../ui/post.js";
import { MessageField } from "./account.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = "/admin/posts/:id";
const removalQuery = z.object({ report: id.optional() });
const removalForm = z.object({
  reason: text.optional(),
  message: text.optional(),
  reportId: id.optional(),
});

export function postRemovalPages({ staff }: Site): void {
  staff.get(PATH, removalPage);
  staff.post(PATH, async (visit) => {
    const grounds = await readParams(visit.c, removalForm);
    await visit.kith.moderation.removePost(visit.me.accountId, pathId(visit.c), grounds);
    return go(
      visit,
      grounds.reportId ? reportPath(grounds.reportId) : PLACES.Reports,
      "The post is removed.",
    );
  });
}

async function removalPage({ c, kith, me }: MemberVisit): Promise<Markup> {
  const { report: reportId } = await readParams(c, removalQuery);
  const report = reportId ? await kith.moderation.reports.get(reportId, keptFrom(me)) : undefined;
  const reported = report?.posts.find((each) => each.id === pathId(c));
  const post = report ? reported?.post : await kith.posts.get(me.accountId, pathId(c));
  if (!post) throw notFound("Post");
  const [view] = await kith.posts.views(me.accountId, [post], { hidden: "evidence" });
  return (
    <AdminPage tab="Reports">
      {view ? (
        <PostCard view={view} />
      ) : (
        <blockquote class="card note">{reported?.text}</blockquote>
      )}
      <Section title="Remove this post" about="This cannot be undone.">
        <Form action={c.req.path} hidden={{ reportId }} class="stack">
          {post.local && <MessageField />}
          <Field name="reason" label="Reason, for the audit log" hint="Only staff see this." />
          <button type="submit" class="danger">
            Remove post
          </button>
        </Form>
      </Section>
    </AdminPage>
  );
}
