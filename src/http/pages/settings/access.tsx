import { pathId } from "../../requests/fields.js";
import { CurrentPassword } from "../entry/fields.js";
import { removeCookie } from "../frame/cookies.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Form } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Badge, Section } from "../ui/page.js";
import { Time } from "../ui/words.js";
import { SettingsPage } from "./layout.js";
import { checkPassword } from "./security.js";

const PATH = "/settings/access";

// In this order, because each browser and system also claims to be the ones after it.
const BROWSERS = { Edg: "Edge", Firefox: "Firefox", Chrome: "Chrome", Safari: "Safari" };
const SYSTEMS = {
  Android: "Android",
  iPhone: "iPhone",
  iPad: "iPad",
  Mac: "macOS",
  Windows: "Windows",
  Linux: "Linux",
};

function describeBrowser(userAgent: string): string {
  const names = [BROWSERS, SYSTEMS].map(
    (known) => Object.entries(known).find(([mark]) => userAgent.includes(mark))?.[1],
  );
  return names.filter(Boolean).join(" on ") || userAgent || "Unknown browser";
}

/** Ending a browser's or an app's access to the account, or everyone's. */
export function accessPages({ owners }: Site): void {
  owners.get(PATH, accessPage);

  owners.post(`${PATH}/sessions/:id`, async (visit) => {
    await visit.kith.auth.sessions.end(visit.me.accountId, pathId(visit.c));
    return go(visit, PATH, "That browser is signed out.");
  });

  owners.post(`${PATH}/apps/:id`, async (visit) => {
    await visit.kith.auth.tokens.revoke(pathId(visit.c), visit.me.accountId);
    return go(visit, PATH, "That app no longer has access.");
  });

  owners.get("/settings/delete", deletionPage);
  owners.post("/settings/delete", async (visit) => {
    await checkPassword(visit);
    await visit.kith.accounts.delete(visit.me.accountId);
    removeCookie(visit, "session");
    return go(visit, "/", "Your account has been deleted.");
  });
}

async function accessPage(visit: MemberVisit): Promise<Markup> {
  const { kith, me } = visit;
  const sessions = await kith.auth.sessions.list(me.accountId);
  const tokens = await kith.auth.tokens.list(me.accountId, pageQuery(visit));
  return (
    <SettingsPage tab="Sessions and apps">
      <Section title="Browsers">
        <List of={{ items: sessions }} empty="">
          {({ id, userAgent, address, seenAt }) => (
            <Row
              actions={
                id === me.sessionId ? (
                  <Badge tone="good">This browser</Badge>
                ) : (
                  <Action action={`${PATH}/sessions/${id}`}>End session</Action>
                )
              }
            >
              <strong>{describeBrowser(userAgent)}</strong>
              <p class="quiet">
                {address && `${address} · `}last used <Time at={seenAt} />
              </p>
            </Row>
          )}
        </List>
      </Section>
      <Section
        title="Apps"
        about={`To add one, give ${new URL(kith.config.origin).host} to a Mastodon app as your server.`}
      >
        <List of={tokens} empty="No app has access.">
          {({ id, appName, scopes, createdAt }) => (
            <Row actions={<Action action={`${PATH}/apps/${id}`}>Revoke</Action>}>
              <strong>{appName ?? "Token from the command line"}</strong>
              <p class="quiet">
                {scopes} · allowed <Time at={createdAt} />
              </p>
            </Row>
          )}
        </List>
      </Section>
    </SettingsPage>
  );
}

function deletionPage(): Markup {
  return (
    <SettingsPage tab="Delete account">
      <Form action="/settings/delete" class="card">
        <p>
          Your profile, posts and relationships are deleted for good, and nobody can have your name
          again. To keep your followers, <a href="/relationships/moving">move</a> first.
        </p>
        <CurrentPassword />
        <button type="submit" class="danger">
          Delete my account
        </button>
      </Form>
    </SettingsPage>
  );
}
