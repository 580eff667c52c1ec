import { z } from "zod";
import { httpIdOf, MAX_URL_BYTES } from "../../../activitypub/vocabulary/fields.js";
import { normalizeDomain } from "../../../base/text/domain.js";
import { tryParseHandle } from "../../../base/text/handle.js";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { withQuery } from "../frame/navigation.js";
import { letFormsLeave } from "../frame/render.js";
import type { Site } from "../frame/site.js";
import type { Markup, Visit } from "../frame/visit.js";
import { Field, Form, Submit, VERBATIM } from "../ui/forms.js";
import { Page, Secret } from "../ui/page.js";

const target = z.object({
  uri: text.refine(httpIdOf, `must be a link of at most ${MAX_URL_BYTES} bytes`),
});
const followForm = target.extend({ address: text });

/** Sends a visitor to their own server, to follow or answer from there. */
export function remoteFollowPages({ anyone }: Site): void {
  anyone.get("/follow", followPage);
  anyone.post("/follow", leave, followPage);
}

async function leave(visit: Visit): Promise<Response> {
  const { uri, address } = await readParams(visit.c, followForm);
  const template = await templateFor(visit, address);
  return visit.c.redirect(new URL(template.replace("{uri}", encodeURIComponent(uri))), 303);
}

/** The account's server names its page. Failing that, most have it where Mastodon does. */
async function templateFor({ kith }: Visit, address: string): Promise<string> {
  const usual = (origin: string): string => `${origin}/authorize_interaction?uri={uri}`;
  const { username, domain } = tryParseHandle(address) ?? {};
  if (!domain) return usual(`https://${normalizeDomain(address)}`);
  const found = await kith.federation.transport.webfinger(`${username}@${domain}`);
  return found.subscribeTemplate ?? usual(new URL(found.actorId).origin);
}

async function followPage(visit: Visit): Promise<Markup> {
  const { uri } = await readParams(visit.c, target);
  letFormsLeave(visit);
  return (
    <Page title="Continue on your own server" narrow>
      <Form action="/follow" class="card" hidden={{ uri }}>
        <p>You can follow, reply, boost and favourite from your account on any fediverse server.</p>
        <Field
          name="address"
          label="Your address"
          placeholder="@name@example.org"
          autofocus
          {...VERBATIM}
        />
        <Submit>Continue</Submit>
      </Form>
      <section class="card">
        <Secret label="Or paste this into your app's search" value={uri} />
      </section>
      <p>
        Is your account on this server? <a href={withQuery("/search", { q: uri })}>Sign in here</a>.
      </p>
    </Page>
  );
}
