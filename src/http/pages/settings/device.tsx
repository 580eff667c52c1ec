import { z } from "zod";
import { notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import {
  NOTIFICATION_TYPES,
  type NotificationType,
  type PushSettings,
} from "../../../features/notifications/index.js";
import { list, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { removeCookie, writeCookie } from "../frame/cookies.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import { THEMES, themeOf } from "../frame/theme.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Choice, Form, type Option, Radios, Select, Submit } from "../ui/forms.js";
import { Section } from "../ui/page.js";
import { SettingsPage } from "./layout.js";

const PATH = "/settings/device";

const LOOKS: Option[] = [
  ["", "As the system is"],
  ["light", "Light"],
  ["dark", "Dark"],
];
const POLICIES: Option[] = [
  ["all", "Anyone"],
  ["followed", "People I follow"],
  ["follower", "My followers"],
  ["none", "Nobody, for now"],
];

const NAMED: Record<string, NotificationType[]> = {
  "Mentions and quotes": ["mention", "quote"],
  "Follows and follow requests": ["follow", "follow_request"],
  "Favourites and reactions": ["favourite", "pleroma:emoji_reaction"],
  Boosts: ["reblog"],
  "Posts by people I asked to hear of": ["status"],
  "Polls that end, and edits": ["poll", "update", "quoted_update"],
};
const ALERTS: Record<string, NotificationType[]> = {
  ...NAMED,
  "News from this server": NOTIFICATION_TYPES.filter(
    (type) => !Object.values(NAMED).flat().includes(type),
  ),
};

const themeForm = z.object({ theme: z.enum(THEMES).optional() });
const subscriptionForm = z.object({ endpoint: text, p256dh: text, auth: text });
const alertsForm = z.object({
  alerts: list(z.enum(Object.keys(ALERTS))).default([]),
  policy: z.enum(["all", "followed", "follower", "none"]),
});

export function devicePages({ owners }: Site): void {
  owners.get(PATH, devicePage);

  owners.post(`${PATH}/theme`, async (visit) => {
    const { theme } = await readParams(visit.c, themeForm);
    if (theme) writeCookie(visit, "theme", theme);
    else removeCookie(visit, "theme");
    return go(visit, PATH, "Saved.");
  });

  owners.post(`${PATH}/push/on`, async (visit) => {
    const { c, kith, me } = visit;
    const { endpoint, ...keys } = await readParams(c, subscriptionForm);
    const owner = {
      accountId: me.accountId,
      tokenId: await kith.auth.sessions.makeToken(me),
      accessToken: "",
    };
    const settings: PushSettings = (await subscriptionOf(visit)) ?? {
      alerts: [...NOTIFICATION_TYPES],
      policy: "all",
    };
    await kith.notifications.push.subscribe(owner, { ...settings, endpoint, keys, standard: true });
    return go(visit, PATH, "Push is on for this device.");
  });

  owners.post(`${PATH}/push`, async (visit) => {
    const { alerts, policy } = await readParams(visit.c, alertsForm);
    await visit.kith.notifications.push.update(await tokenOf(visit), {
      alerts: alerts.flatMap((name) => ALERTS[name] ?? []),
      policy,
    });
    return go(visit, PATH, "Saved.");
  });

  owners.post(`${PATH}/push/off`, async (visit) => {
    await visit.kith.notifications.push.unsubscribe(await tokenOf(visit));
    return go(visit, PATH, "Push is off for this device.");
  });
}

async function tokenOf({ kith, me }: MemberVisit): Promise<Id> {
  return (await kith.auth.sessions.findToken(me)) ?? Promise.reject(notFound("Push subscription"));
}

async function subscriptionOf({ kith, me }: MemberVisit): Promise<PushSettings | undefined> {
  const tokenId = await kith.auth.sessions.findToken(me);
  return tokenId ? kith.notifications.push.find(tokenId) : undefined;
}

async function devicePage(visit: MemberVisit): Promise<Markup> {
  const subscription = await subscriptionOf(visit);
  return (
    <SettingsPage tab="This device">
      <Section title="Look">
        <Form action={`${PATH}/theme`} class="stack">
          <Radios name="theme" label="Colours" options={LOOKS} value={themeOf(visit)} />
          <Submit>Save colours</Submit>
        </Form>
      </Section>
      <Section
        title="Push notifications"
        about="They reach this device when the site is closed, until you sign out."
      >
        {subscription ? (
          <Alerts {...subscription} />
        ) : (
          <TurnOn vapidKey={await visit.kith.notifications.push.vapidKey()} />
        )}
      </Section>
      <Section title="Keyboard">
        <a href="/shortcuts">See the shortcuts, or turn them off</a>
      </Section>
      <Section
        title="Install"
        about="Choose Install or Add to Home Screen in the browser's menu, and the site opens like an app."
      >
        <button type="button" data-install hidden>
          Install
        </button>
      </Section>
    </SettingsPage>
  );
}

function TurnOn({ vapidKey }: { vapidKey: string }): Markup {
  return (
    <>
      <p data-no-push>
        This needs JavaScript, and a browser with push. On an iPhone, add the site to the Home
        Screen first.
      </p>
      <div data-push-key={vapidKey} hidden>
        <Form
          action={`${PATH}/push/on`}
          class="stack"
          hidden={{ endpoint: "", p256dh: "", auth: "" }}
        >
          <p class="notice problem" role="alert" hidden />
          <Submit>Turn on push</Submit>
        </Form>
      </div>
    </>
  );
}

function Alerts({ alerts, policy }: PushSettings): Markup {
  return (
    <>
      <Form action={`${PATH}/push`} class="stack">
        <fieldset>
          <legend>Tell me of</legend>
          {Object.entries(ALERTS).map(([name, types]) => (
            <Choice
              label={name}
              type="checkbox"
              name="alerts[]"
              value={name}
              checked={types.some((type) => alerts.includes(type))}
            />
          ))}
        </fieldset>
        <Select name="policy" label="From" options={POLICIES} value={policy} />
        <Submit>Save push</Submit>
      </Form>
      <Action action={`${PATH}/push/off`}>Turn off push</Action>
    </>
  );
}
