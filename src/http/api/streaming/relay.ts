import { setImmediate as breathe } from "node:timers/promises";
import { isoTime } from "../../../base/clock.js";
import { isFinal } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Json, JsonObject } from "../../../base/json.js";
import {
  ANNOUNCEMENT_CHANGED,
  ANNOUNCEMENT_REACTED,
} from "../../../features/announcements/index.js";
import { allows } from "../../../features/auth/index.js";
import { NOTIFICATIONS_MERGED, NOTIFIED } from "../../../features/notifications/index.js";
import {
  RELATIONSHIP_EVENTS,
  type RelationshipEvent,
} from "../../../features/relationships/index.js";
import {
  CONVERSATION_CHANGED,
  FILTERS_CHANGED,
  POST_NEWS,
} from "../../../features/timelines/index.js";
import type { Deps } from "../deps.js";
import {
  type AnnouncementDeps,
  presentAnnouncements,
  reactionEntity,
} from "../entities/announcement.js";
import { presentConversations } from "../entities/conversation.js";
import { presentNotifications } from "../entities/notification.js";
import type { Hub, Subscription } from "./hub.js";
import { audiencesOf, streamPost } from "./posts.js";
import { channelOf } from "./streams.js";

const MAX_WAITING = 10_000;

export type RelayDeps = AnnouncementDeps &
  Deps<"events" | "log" | "timelines" | "notifications" | "present">;

/**
 * Carries events from every node to this one's listeners, one at a time and so in order. Events
 * hold only ids: what a listener is sent is read for it, under its own rules. Returns how to stop.
 */
export function relayEvents(deps: RelayDeps, hub: Hub): () => void {
  const { events, log, timelines, notifications, present, announcements } = deps;
  const waiting: (() => Promise<void>)[] = [];
  let working = false;

  async function work(): Promise<void> {
    working = true;
    while (waiting.length > 0) {
      // The request that caused the event is answered first.
      await breathe();
      await waiting
        .shift()?.()
        .catch((err) => {
          // A final error is about something that has been deleted or hidden in the meantime.
          if (!isFinal(err)) startOver(err);
        });
    }
    working = false;
  }

  /** A client that is cut off fetches what it has missed. One that is not would never know. */
  function startOver(err: unknown): void {
    log.warn({ err }, "An event could not be streamed, so every stream is ended");
    waiting.length = 0;
    hub.endAll();
  }

  function enqueue(task: () => Promise<void>): void {
    if (waiting.push(task) > MAX_WAITING)
      startOver(new Error(`More than ${MAX_WAITING} events are waiting`));
    else if (!working) void work();
  }

  function tell(listeners: Subscription[], event: string, load?: () => Promise<Json[]>): void {
    if (listeners.length === 0) return;
    enqueue(async () => {
      const payloads = load ? (await load()).map((entity) => JSON.stringify(entity)) : [undefined];
      for (const payload of payloads) for (const { send } of listeners) send(event, payload);
    });
  }

  const notified = (accountId: Id): Subscription[] =>
    hub
      .listeners([channelOf("user", accountId), channelOf("user:notification", accountId)])
      .filter(({ caller }) => allows(caller.scopes, "read:notifications"));

  const members = (): Subscription[] =>
    hub.listeners(hub.accountIds().map((accountId) => channelOf("user", accountId)));

  const unsubscribes = [
    events.subscribe(POST_NEWS, (news) => {
      const audiences = audiencesOf(hub, news);
      if (audiences.length > 0) enqueue(() => streamPost(deps, news, audiences));
    }),

    events.subscribe(NOTIFIED, ({ accountId, notificationId }) =>
      tell(notified(accountId), "notification", async () =>
        presentNotifications(present, accountId, [
          await notifications.get(accountId, notificationId),
        ]),
      ),
    ),

    events.subscribe(NOTIFICATIONS_MERGED, ({ accountId }) =>
      tell(notified(accountId), "notifications_merged", async () => [1]),
    ),

    events.subscribe(CONVERSATION_CHANGED, ({ accountId, conversationId }) =>
      tell(hub.listeners([channelOf("direct", accountId)]), "conversation", async () =>
        presentConversations(present, accountId, [
          await timelines.conversations.get(accountId, conversationId),
        ]),
      ),
    ),

    events.subscribe(FILTERS_CHANGED, ({ accountId }) =>
      tell(hub.listeners([channelOf("user", accountId)]), "filters_changed"),
    ),

    events.subscribe(ANNOUNCEMENT_CHANGED, ({ id, shown }) => {
      const listeners = members();
      if (shown) {
        return tell(listeners, "announcement", async () => {
          const found = await announcements.find(id);
          return presentAnnouncements(deps, null, found?.state === "shown" ? [found] : []);
        });
      }
      // A bare id, and no JSON.
      enqueue(async () => {
        for (const { send } of listeners) send("announcement.delete", id);
      });
    }),

    events.subscribe(ANNOUNCEMENT_REACTED, ({ id, name }) =>
      tell(members(), "announcement.reaction", async () => {
        const found = (await announcements.reactions(null, [id])).find(
          (each) => each.name === name,
        );
        return [{ name, count: 0, ...(found && reactionEntity(found)), announcement_id: id }];
      }),
    ),

    events.subscribe(RELATIONSHIP_EVENTS, (batch) => {
      for (const event of batch) {
        const channels = event.recipients.map((id) => channelOf("user:relationship", id));
        tell(hub.listeners(channels), event.type, async () => [relationshipEventEntity(event)]);
      }
    }),
  ];

  return () => {
    waiting.length = 0;
    for (const unsubscribe of unsubscribes) unsubscribe();
  };
}

function relationshipEventEntity({ type, sourceId, targetId, at }: RelationshipEvent): JsonObject {
  return { type, source_id: sourceId, target_id: targetId, created_at: isoTime(at) };
}
