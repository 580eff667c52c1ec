import type { ServerDelivery } from "../../../features/healing/index.js";
import { pathId } from "../../requests/fields.js";
import { goBack } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { List, Row } from "../ui/lists.js";
import { Badge, Page, type Tone } from "../ui/page.js";
import { Time } from "../ui/words.js";

const PATH = "/posts/:id/deliveries";
const TONES: Record<ServerDelivery["state"], Tone> = {
  delivered: "good",
  retrying: "waiting",
  failed: "bad",
};

export function deliveryPages({ members }: Site): void {
  members.get(PATH, deliveriesPage);
  members.post(PATH, async (visit) => {
    await visit.kith.healing.retryDeliveries(visit.me.accountId, pathId(visit.c));
    return goBack(visit, "Trying again now.");
  });
}

async function deliveriesPage({ c, kith, me }: MemberVisit): Promise<Markup> {
  const items = await kith.healing.deliveries(me.accountId, pathId(c));
  return (
    <Page title="Delivery">
      <section class="card">
        {items.some(({ state }) => state !== "delivered") && (
          <Action action={c.req.path}>Retry now</Action>
        )}
        <List of={{ items }} empty="There is no record of this post going to another server.">
          {({ server, state, lastError, nextAttemptAt }) => (
            <Row actions={<Badge tone={TONES[state]}>{state}</Badge>}>
              <strong>{server}</strong>
              {lastError && (
                <p class="quiet">
                  {lastError}
                  {nextAttemptAt && (
                    <>
                      {" "}
                      · next try: <Time at={nextAttemptAt} />
                    </>
                  )}
                </p>
              )}
            </Row>
          )}
        </List>
      </section>
    </Page>
  );
}
