import { z } from "zod";
import { DOMAIN_ACTIONS, type DomainAction } from "../../../features/moderation/index.js";
import { pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go, withQuery } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import {
  Action,
  Check,
  Field,
  Form,
  type Option,
  Radios,
  Submit,
  ticked,
  VERBATIM,
} from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Badge, orProblem, Section, type Tone } from "../ui/page.js";
import { RuleFiles } from "./domain-files.js";
import { ImpactOf } from "./impact.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES["Domain rules"];
const ruleForm = z.object({
  domain: text,
  action: z.enum(DOMAIN_ACTIONS),
  rejectMedia: ticked,
  rejectReports: ticked,
  publicComment: text.default(""),
  privateComment: text.default(""),
});

const ACTIONS: Option[] = [
  ["pause", "Pause", "Stops all traffic and tells it nothing. Lifting it brings everything back."],
  ["limit", "Limit", "Only members who follow its accounts see them."],
  ["sever", "Sever", "Ends every follow. Members can restore their own once it is lifted."],
  ["none", "Leave it be", "For refusing only its media, or excepting it from a wider rule."],
];
const TONES: Partial<Record<DomainAction, Tone>> = {
  limit: "waiting",
  pause: "waiting",
  sever: "bad",
};

export function domainRulePages({ admins }: Site): void {
  admins.get(PATH, rulesPage);
  admins.post(PATH, async (visit) => {
    const { domain, ...settings } = await readParams(visit.c, ruleForm);
    const rule = await visit.kith.moderation.domains.set(visit.me.accountId, domain, settings);
    return go(visit, PATH, `The rule for ${rule.domain} is in force.`);
  });
  admins.post(`${PATH}/:id/remove`, async (visit) => {
    const rule = await visit.kith.moderation.domains.remove(visit.me.accountId, pathId(visit.c));
    return go(visit, PATH, `The rule for ${rule.domain} is lifted.`);
  });
}

async function rulesPage(visit: MemberVisit): Promise<Markup> {
  const { domain: typed, search } = visit.c.req.query();
  const rules = await visit.kith.moderation.domains.list({ search }, pageQuery(visit));
  return (
    <AdminPage tab="Domain rules">
      <Section title="Make a rule" about="It covers subdomains too. You see who loses what first.">
        <form class="inline" action={PATH}>
          <Field name="domain" label="Domain" value={typed} {...VERBATIM} />
          <button type="submit">Preview</button>
        </form>
        {typed && (await orProblem(ruleEditor(visit, typed)))}
      </Section>
      <Section title="Rules">
        {(search || rules.next) && (
          <form class="inline" action={PATH}>
            <Field name="search" label="Part of a domain" type="search" value={search} />
            <button type="submit">Filter</button>
          </form>
        )}
        <List of={rules} empty="There are no rules.">
          {({ id, domain, action, rejectMedia, publicComment, privateComment }) => (
            <Row
              actions={
                <>
                  <a class="button" href={withQuery(PATH, { domain })}>
                    Change…
                  </a>
                  <Action action={`${PATH}/${id}/remove`}>Lift</Action>
                </>
              }
            >
              <strong>{domain}</strong> <Badge tone={TONES[action]}>{action}</Badge>{" "}
              {rejectMedia && <Badge>no media</Badge>}
              <p class="quiet">{[publicComment, privateComment].filter(Boolean).join(" · ")}</p>
            </Row>
          )}
        </List>
      </Section>
      <RuleFiles />
    </AdminPage>
  );
}

async function ruleEditor({ kith }: MemberVisit, typed: string): Promise<Markup> {
  const impact = await kith.moderation.domains.preview(typed);
  const rule = await kith.moderation.domains.find(impact.domain);
  return (
    <>
      <ImpactOf is={impact} />
      <Form action={PATH} hidden={{ domain: impact.domain }} class="stack">
        <Radios
          name="action"
          label={`What to do with ${impact.domain}`}
          options={ACTIONS}
          value={rule?.action}
        />
        <Check name="rejectMedia" label="Refuse its media" checked={rule?.rejectMedia} />
        <Check name="rejectReports" label="Ignore its reports" checked={rule?.rejectReports} />
        <div class="inline">
          <Field name="publicComment" label="Comment for exports" value={rule?.publicComment} />
          <Field name="privateComment" label="Comment for admins" value={rule?.privateComment} />
        </div>
        <Submit>Save the rule</Submit>
      </Form>
    </>
  );
}
