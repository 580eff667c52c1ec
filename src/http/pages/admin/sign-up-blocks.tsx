import { z } from "zod";
import { DAY, SECOND } from "../../../base/clock.js";
import {
  BLOCK_EFFECTS,
  BLOCK_KINDS,
  type BlockEffect,
  type BlockKind,
} from "../../../features/joining/index.js";
import { integerOrNone, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { deviceOf } from "../entry/session.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Field, Form, Select, Submit, VERBATIM } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Badge, Section } from "../ui/page.js";
import { Time } from "../ui/words.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES["Sign-up blocks"];

const KINDS: Record<BlockKind, string> = {
  ip: "IP address or range",
  email_domain: "Email domain",
  email: "Email address",
  name: "Username",
};
const EFFECTS: Record<BlockEffect, string> = {
  refuse: "Cannot sign up",
  approval: "Needs approval",
  no_access: "No access at all (IP only)",
};

const blockForm = z.object({
  kind: z.enum(BLOCK_KINDS),
  value: text,
  effect: z.enum(BLOCK_EFFECTS),
  comment: text.optional(),
  days: integerOrNone,
});

export function signUpBlockPages({ admins }: Site): void {
  admins.get(PATH, blocksPage);
  admins.post(
    PATH,
    async (visit) => {
      const { kind, days, ...choices } = await readParams(visit.c, blockForm);
      const more = { expiresIn: days && (days * DAY) / SECOND, from: deviceOf(visit).address };
      await visit.kith.joining.blocks.add(visit.me.accountId, kind, { ...choices, ...more });
      return go(visit, PATH, "The block is in effect.");
    },
    blocksPage,
  );
  admins.post(`${PATH}/:id/remove`, async (visit) => {
    await visit.kith.joining.blocks.remove(visit.me.accountId, pathId(visit.c));
    return go(visit, PATH, "The block is lifted.");
  });
}

async function blocksPage(visit: MemberVisit): Promise<Markup> {
  const page = await visit.kith.joining.blocks.list(undefined, pageQuery(visit));
  return (
    <AdminPage tab="Sign-up blocks">
      <Section title="Add a block" about="It does not touch the accounts that exist.">
        <Form action={PATH} class="stack">
          <Select name="kind" label="Block by" options={Object.entries(KINDS)} />
          <Field
            name="value"
            label="Which"
            hint="Like 192.0.2.0/24, example.org, name@example.org, admin or *admin*."
            {...VERBATIM}
          />
          <Select name="effect" label="Effect" options={Object.entries(EFFECTS)} />
          <Field name="days" label="Days" hint="Leave it empty for good." type="number" min={1} />
          <Field name="comment" label="Comment, for admins" />
          <Submit>Block</Submit>
        </Form>
      </Section>
      <Section title="Blocks" about="Of an email address only a hash is kept.">
        <List of={page} empty="There are none.">
          {({ id, kind, value, effect, comment, expiresAt }) => (
            <Row actions={<Action action={`${PATH}/${id}/remove`}>Lift</Action>}>
              <strong>{kind === "email" ? `${value.slice(0, 12)}…` : value}</strong>{" "}
              <Badge>{EFFECTS[effect]}</Badge>
              <p class="quiet">
                {KINDS[kind]}
                {comment && ` · ${comment}`}
                {expiresAt && (
                  <>
                    {" · ends "}
                    <Time at={expiresAt} />
                  </>
                )}
              </p>
            </Row>
          )}
        </List>
      </Section>
    </AdminPage>
  );
}
