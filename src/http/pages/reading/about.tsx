import { notFound } from "../../../base/errors.js";
import {
  LIMIT_NAMES,
  LIMITS,
  type Registration,
  type ServerValues,
  type TextName,
  takesSignUps,
} from "../../../features/settings/index.js";
import { serverOf, useServer } from "../frame/server.js";
import type { Site } from "../frame/site.js";
import type { Markup, Visit } from "../frame/visit.js";
import { List } from "../ui/lists.js";
import { Badge, Page, Section } from "../ui/page.js";
import { Html, Person } from "../ui/people.js";
import { ServerRules } from "../ui/rules.js";
import { counted, dateOf } from "../ui/words.js";
import { Sharing } from "./sharing.js";

const BLOCKS = "/about/blocked-servers";

const JOINING: Record<Registration, string> = {
  closed: "closed to new members",
  invite: "by invitation",
  approval: "open to applications",
  open: "open to join",
};

export function aboutPages({ anyone }: Site): void {
  anyone.get("/about", aboutPage);
  anyone.get(BLOCKS, blocksPage);
  anyone.get("/privacy-policy", (visit) => textPage(visit, "privacy_policy", "Privacy policy"));
  anyone.get("/terms-of-service", (visit) =>
    textPage(visit, "terms_of_service", "Terms of service"),
  );
}

interface WelcomeProps {
  usage: { users: number; posts: number };
  signedIn?: boolean;
}

/** The head of the front page and of the about page. */
export function Welcome({ usage: { users, posts }, signedIn }: WelcomeProps): Markup {
  const { values } = useServer();
  const { title, description, picture, picture_description: alt, registration } = values;
  return (
    <header class="welcome">
      {picture && <img src={picture.url} alt={alt} width={picture.width} height={picture.height} />}
      <h1 dir="auto">{title}</h1>
      <p dir="auto">{description}</p>
      <p class="quiet">
        {counted(users, "member")} · {counted(posts, "post")} · {JOINING[registration]} · runs on
        Kith
      </p>
      {takesSignUps(values) && !signedIn && (
        <p>
          <a class="button primary" href="/sign-up">
            {registration === "open" ? "Create an account" : "Apply to join"}
          </a>
        </p>
      )}
    </header>
  );
}

function Document({ html }: { html: string }): Markup {
  return (
    <article class="card">
      <div class="prose document" dir="auto">
        <Html html={html} />
      </div>
    </article>
  );
}

async function aboutPage(visit: Visit): Promise<Markup> {
  const { kith, me } = visit;
  const { values } = serverOf(visit);
  const { title, description, contact_email: email, show_domain_blocks: shownTo } = values;
  const usage = await kith.accounts.usage();
  const contact = await kith.about.contact(values, usage.contactId);
  const text = await kith.settings.text("extended_description");
  return (
    <Page
      title="About"
      heading={<Welcome usage={usage} signedIn={me !== undefined} />}
      head={<Sharing title={title} description={description} path="/about" />}
    >
      {text && <Document html={text.html} />}
      <ServerRules />
      {(contact || email) && (
        <Section title="Contact">
          {contact && <Person is={contact} />}
          {email && <a href={`mailto:${email.replace(/[^@]+/, encodeURIComponent)}`}>{email}</a>}
        </Section>
      )}
      <Particulars values={values} />
      {(shownTo === "everyone" || (shownTo === "members" && me)) && (
        <p>
          <a href={BLOCKS}>Servers that this one limits or blocks</a>
        </p>
      )}
    </Page>
  );
}

function Particulars({ values }: { values: ServerValues }): Markup {
  const names = new Intl.DisplayNames("en", { type: "language" });
  const nameOf = (tag: string): string => names.of(tag.split("-")[0] ?? tag) ?? tag;
  return (
    <Section title="Languages and limits">
      <dl class="facts spread">
        <dt>Languages</dt>
        <dd>{[...new Set(values.languages.map(nameOf))].join(", ")}</dd>
        {LIMIT_NAMES.map((name) => (
          <>
            <dt>{LIMITS[name].label}</dt>
            <dd>{values[name].toLocaleString("en")}</dd>
          </>
        ))}
      </dl>
    </Section>
  );
}

async function textPage({ c, kith }: Visit, name: TextName, title: string): Promise<Markup> {
  const text = await kith.settings.text(name);
  const about = text ? `Last changed on ${dateOf(text.at)}.` : "This server has not published any.";
  return (
    <Page title={title} head={<Sharing title={title} description={about} path={c.req.path} />}>
      <p class="quiet">{about}</p>
      {text && <Document html={text.html} />}
    </Page>
  );
}

async function blocksPage({ kith, me }: Visit): Promise<Markup> {
  const items = await kith.about.domainBlocks({ member: me !== undefined });
  if (!items) throw notFound("Page");
  return (
    <Page title="Limited and blocked servers">
      <section class="card">
        <p class="quiet">
          Posts from a limited server reach only those who follow their authors. Nothing is
          exchanged with a blocked one.
        </p>
        <List of={{ items }} empty="There are none.">
          {({ domain, action, comment }) => (
            <>
              <strong>{domain}</strong> <Badge>{action === "limit" ? "limited" : "blocked"}</Badge>
              {comment && <p class="note quiet">{comment}</p>}
            </>
          )}
        </List>
      </section>
    </Page>
  );
}
