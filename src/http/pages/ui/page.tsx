import type { Child } from "hono/jsx";
import { isFinal } from "../../../base/errors.js";
import { ASSETS } from "../frame/assets.js";
import { useServer } from "../frame/server.js";
import { themeOf } from "../frame/theme.js";
import { type Markup, useVisit } from "../frame/visit.js";
import { MANIFEST } from "../frame/web-app.js";
import { Navigation } from "./navigation.js";

interface PageProps {
  title: string;
  /** In place of the title as a heading. */
  heading?: Child;
  /** More for the document's head. */
  head?: Child;
  /** Whose page it is. They say whether search engines are welcome. */
  owner?: { noindex: boolean };
  /** For a page with one short form. */
  narrow?: boolean;
  wide?: boolean;
  children: Child;
}

export function Page({ title, heading, head, owner, narrow, wide, children }: PageProps): Markup {
  const visit = useVisit();
  const { me, notice, signInOnly } = visit;
  const theme = themeOf(visit);
  return (
    <html lang="en" data-theme={theme}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · ${useServer().values.title}`}</title>
        <link rel="stylesheet" href={ASSETS.style.url} />
        <link rel="icon" href={ASSETS.icon.url} />
        {!signInOnly && <link rel="manifest" href={MANIFEST} />}
        <link rel="apple-touch-icon" href={visit.kith.media.iconUrl(192)} />
        {theme !== "light" && (
          <meta
            name="theme-color"
            content="#131917"
            media={theme ? undefined : "(prefers-color-scheme: dark)"}
          />
        )}
        <meta name="theme-color" content="#f6f3ec" />
        <script type="module" src={ASSETS.script.url} />
        {owner?.noindex && <meta name="robots" content="noindex, noarchive" />}
        {head}
      </head>
      <body
        class={me && !signInOnly ? "member" : "visitor"}
        data-reader={signInOnly ? undefined : me?.accountId}
      >
        <a class="skip" href="#content">
          Skip to content
        </a>
        <Navigation />
        <main id="content" class={narrow ? "narrow" : wide ? "wide" : undefined}>
          {notice && (
            <p class={`notice ${notice.kind}`} role={notice.kind === "done" ? "status" : "alert"}>
              {notice.text}
            </p>
          )}
          {heading ?? <h1>{title}</h1>}
          {children}
          {!signInOnly && <Colophon />}
        </main>
      </body>
    </html>
  );
}

function Colophon(): Markup {
  const { at } = useServer();
  return (
    <nav class="colophon" aria-label="This server">
      <a href="/about">About this server</a>
      {at.privacy_policy && <a href="/privacy-policy">Privacy policy</a>}
      {at.terms_of_service && <a href="/terms-of-service">Terms of service</a>}
    </nav>
  );
}

interface SectionProps {
  title: string;
  /** A sentence under the heading. */
  about?: Child;
  children: Child;
}

export function Section({ title, about, children }: SectionProps): Markup {
  return (
    <section class="card">
      <h2>{title}</h2>
      {about && <p class="quiet">{about}</p>}
      {children}
    </section>
  );
}

/** Something that is shown once, to be copied. */
export function Secret({ label, value }: { label: string; value: string }): Markup {
  return (
    <label class="field">
      <span>{label}</span>
      <input class="secret" readonly value={value} />
    </label>
  );
}

export type Tone = "good" | "waiting" | "bad";

export function Badge({ tone, children }: { tone?: Tone; children: Child }): Markup {
  return <span class={tone ? `badge ${tone}` : "badge"}>{children}</span>;
}

export function Problem({ children }: { children: Child }): Markup {
  return <p class="notice problem">{children}</p>;
}

/** A preview of something mistyped says so in its place, and leaves the rest of the page. */
export function orProblem(preview: Promise<Markup>): Promise<Markup> {
  return preview.catch((error) => {
    if (isFinal(error)) return <Problem>{error.message}</Problem>;
    throw error;
  });
}

export type Figure = [label: string, value: number | string, href?: string];

export function Figures({ of }: { of: Figure[] }): Markup {
  return (
    <div class="figures">
      {of.map(([label, value, href]) => {
        const Tag = href ? "a" : "p";
        return (
          <Tag class="card" href={href}>
            <strong>{value.toLocaleString("en")}</strong> {label}
          </Tag>
        );
      })}
    </div>
  );
}
