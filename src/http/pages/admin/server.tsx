import { z } from "zod";
import { SETTING_KEYS } from "../../../features/about/index.js";
import {
  defaultValues,
  LIMIT_NAMES,
  LIMITS,
  TEXT_NAMES,
  type TextName,
} from "../../../features/settings/index.js";
import { file, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import { useServer } from "../frame/server.js";
import type { Site } from "../frame/site.js";
import { type Markup, type MemberVisit, useVisit } from "../frame/visit.js";
import { Check, Field, Form, type Option, Radios, Submit, TextArea, ticked } from "../ui/forms.js";
import { Section } from "../ui/page.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES.Server;

const serverForm = z.object({
  ...Object.fromEntries(SETTING_KEYS.map((key) => [key, text.optional()])),
  picture: file.optional(),
  removePicture: ticked,
});

const TEXTS: Record<TextName, [label: string, path: string]> = {
  extended_description: ["About this server", "/about"],
  privacy_policy: ["Privacy policy", "/privacy-policy"],
  terms_of_service: ["Terms of service", "/terms-of-service"],
};
const REGISTRATIONS: Option[] = [
  ["closed", "Nobody"],
  ["invite", "Those with an invitation"],
  ["approval", "Anyone whose application is approved"],
  ["open", "Anyone"],
];
const AUDIENCES: Option[] = [
  ["nobody", "Nobody"],
  ["members", "Members"],
  ["everyone", "Everyone"],
];

export function serverPages({ admins }: Site): void {
  admins.get(PATH, serverPage);
  // Each form has a path of its own, so that only the one that was refused is filled in again.
  admins.post(`${PATH}/:form`, save, serverPage);
}

async function save(visit: MemberVisit): Promise<Response> {
  const { removePicture, picture, ...typed } = await readParams(visit.c, serverForm);
  await visit.kith.about.change(visit.me.accountId, {
    ...typed,
    picture: picture ?? (removePicture ? null : undefined),
  });
  return go(visit, PATH, "Saved.");
}

function Face({ contact }: { contact: string }): Markup {
  const { values, chosen } = useServer();
  const usual = defaultValues(useVisit().kith.config);
  return (
    <Section title="Name and contact" about="An empty field has its default.">
      <Form action={`${PATH}/face`} class="stack" files>
        <Field
          name="title"
          label="Title"
          value={chosen.title}
          placeholder={usual.title}
          dir="auto"
        />
        <TextArea
          name="description"
          label="Description"
          hint="A sentence or two, for the front page, apps and link previews."
          value={chosen.description}
          placeholder={usual.description}
          rows={2}
          dir="auto"
        />
        {values.picture && (
          <img class="server-picture" src={values.picture.url} alt={values.picture_description} />
        )}
        <Field
          name="picture"
          label="Picture"
          hint="Best at 1200 by 630 pixels, or twice that."
          type="file"
          accept="image/*"
        />
        {values.picture && <Check name="removePicture" label="Remove the picture" />}
        <Field
          name="picture_description"
          label="The picture's alt text"
          value={chosen.picture_description}
        />
        <div class="inline">
          <Field
            name="contact_account"
            label="Contact account"
            value={contact}
            placeholder="The oldest admin"
            autocapitalize="none"
          />
          <Field
            name="contact_email"
            label="Contact email"
            type="email"
            value={chosen.contact_email}
          />
          <Field
            name="languages"
            label="Language codes"
            value={chosen.languages?.join(", ")}
            placeholder="en"
            autocapitalize="none"
          />
        </div>
        <Submit>Save</Submit>
      </Form>
    </Section>
  );
}

function Openness(): Markup {
  const { values } = useServer();
  return (
    <Section title="Openness">
      <Form action={`${PATH}/openness`} class="stack">
        <Radios
          name="registration"
          label="Who can join"
          options={REGISTRATIONS}
          value={values.registration}
        />
        <Radios
          name="show_domain_blocks"
          label="Who sees the domain rules, with their public comments"
          options={AUDIENCES}
          value={values.show_domain_blocks}
        />
        <Submit>Save</Submit>
      </Form>
    </Section>
  );
}

function MembersLimits(): Markup {
  const { chosen } = useServer();
  return (
    <Section
      title="Members' limits"
      about="An empty field has its default. Lowering a limit takes nothing away from anyone."
    >
      <Form action={`${PATH}/limits`} class="stack">
        <div class="columns tight">
          {LIMIT_NAMES.map((name) => {
            const { label, usual, least, most } = LIMITS[name];
            return (
              <Field
                name={name}
                label={label}
                hint={`${least} to ${most.toLocaleString("en")}`}
                type="number"
                min={least}
                max={most}
                value={chosen[name]?.toString()}
                placeholder={String(usual)}
              />
            );
          })}
        </div>
        <Submit>Save</Submit>
      </Form>
    </Section>
  );
}

async function serverPage(visit: MemberVisit): Promise<Markup> {
  const { about } = visit.kith;
  const texts = await Promise.all(TEXT_NAMES.map(about.get));
  return (
    <AdminPage tab="Server">
      <Face contact={await about.get("contact_account")} />
      <Openness />
      <MembersLimits />
      {TEXT_NAMES.map((name, at) => {
        const [label, path] = TEXTS[name];
        return (
          <Section
            title={label}
            about={
              <>
                It is shown at <a href={path}>{path}</a>.
              </>
            }
          >
            <Form action={`${PATH}/${name}`} class="stack">
              <TextArea
                name={name}
                label={`${label}, in Markdown`}
                value={texts[at]}
                rows={8}
                dir="auto"
              />
              <Submit>Save</Submit>
            </Form>
          </Section>
        );
      })}
    </AdminPage>
  );
}
