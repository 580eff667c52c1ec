import { OUT_OF_BAND } from "../../../features/auth/index.js";
import {
  authorizeParams,
  type ConsentRequest,
  checkAuthorization,
  decideAuthorization,
} from "../../oauth/authorize.js";
import { flag } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { withQuery } from "../frame/navigation.js";
import { letFormsLeave } from "../frame/render.js";
import { askToSignIn, type Site } from "../frame/site.js";
import type { Markup, Me } from "../frame/visit.js";
import { Form, Submit } from "../ui/forms.js";
import { Page, Secret } from "../ui/page.js";
import { Person } from "../ui/people.js";

const PATH = "/oauth/authorize";

const SCOPE_WORDS: Record<string, string> = {
  read: "Read everything in your account",
  write: "Post, and change anything in your account",
  follow: "Follow, mute and block",
  push: "Receive push notifications",
  profile: "Read your profile",
  "admin:read": "Read what moderators can",
  "admin:write": "Moderate this server",
};

/** `write:lists` reads "Change your lists". */
function describeScope(scope: string): string {
  const [, admin, verb, subject] = /^(admin:)?(read|write):(\w+)$/.exec(scope) ?? [];
  if (!subject) return SCOPE_WORDS[scope] ?? scope;
  const whose = admin ? "this server's" : "your";
  return `${verb === "read" ? "Read" : "Change"} ${whose} ${subject.replaceAll("_", " ")}`;
}

export function consentPages({ anyone, owners }: Site): void {
  anyone.get(PATH, async (visit) => {
    const params = await readParams(visit.c, authorizeParams.extend({ force_login: flag }));
    const request = await checkAuthorization(visit.kith.auth, params);
    if (!visit.me || params.force_login) return askToSignIn(visit, withQuery(PATH, request.fields));
    letFormsLeave(visit);
    return <Consent request={request} me={visit.me} />;
  });

  owners.post(PATH, async ({ c, kith, me }) => {
    const params = await readParams(c, authorizeParams.extend({ deny: flag }));
    const request = await checkAuthorization(kith.auth, params);
    const decision = { accountId: me.accountId, approved: !params.deny };
    const outcome = await decideAuthorization(kith.auth, request, decision);
    if (outcome.kind === "redirect") return c.redirect(outcome.url);
    return (
      <Page title={outcome.kind === "code" ? "Your code" : "Access denied"} narrow>
        <section class="card">
          {outcome.kind === "code" ? (
            <Secret label="Copy this code into the app" value={outcome.code} />
          ) : (
            <p>The app has no access to your account. You can close this page.</p>
          )}
        </section>
      </Page>
    );
  });
}

function Consent({ request, me }: { request: ConsentRequest; me: Me }): Markup {
  const { app, scopes, redirectUri, fields } = request;
  const { protocol, host } = new URL(redirectUri);
  return (
    <Page title="Authorize an app" narrow>
      <Form action={PATH} class="card" hidden={fields}>
        <p>
          <strong>
            <bdi>{app.name}</bdi>
          </strong>{" "}
          asks to use your account. Go on only if you trust it.
        </p>
        <Person is={me.account} />
        <ul>
          {scopes.map((scope) => (
            <li>
              {describeScope(scope)} <code>{scope}</code>
            </li>
          ))}
        </ul>
        {redirectUri !== OUT_OF_BAND && (
          <p class="quiet">
            You will be sent on to <code>{`${protocol}//${host}`}</code>.
          </p>
        )}
        <div class="actions">
          <Submit>Authorize</Submit>
          <button type="submit" name="deny" value="true">
            Deny
          </button>
        </div>
      </Form>
      <a href={withQuery("/sign-in", { next: withQuery(PATH, fields) })}>Use another account</a>
    </Page>
  );
}
