import type { Received } from "../activitypub/engine/steps.js";
import type { Features } from "../features/features.js";
import { textOf } from "../features/posts/index.js";
import type { Naming } from "./accounts.js";
import type { Decisions } from "./types/kith.js";

/** Puts an app's decisions into the engine's steps. The server's own rules still hold beside them. */
export function applyDecisions(
  { federation: { engine }, groups }: Pick<Features, "federation" | "groups">,
  {
    context,
    authenticate,
    admit,
    order,
    authorize,
    followPolicy,
    forwardTo,
    groupPolicy,
  }: Decisions,
  { local }: Naming,
): void {
  if (context) engine.step("context", ({ request }) => context(request));
  if (authenticate) {
    engine.step("authenticateClient", async (input, next) => {
      const account = await authenticate(input.request);
      return account === undefined ? next(input) : (await local(account)).uri;
    });
  }
  if (admit) {
    engine.step("admit", async (input, next) => {
      const { activity, type, actor } = input;
      return (await admit({ activity, type, actor, context: input.context })) && next(input);
    });
  }
  if (order) {
    engine.step("order", ({ delivery: { sender, type }, inboxes }) =>
      inboxes.length > 1 ? order({ sender, type, inboxes }) : inboxes,
    );
  }
  if (authorize) {
    engine.step("authorize", async (input, next) => (await next(input)) && authorize(facts(input)));
  }
  if (followPolicy) {
    engine.step("followPolicy", async (input, next) => {
      const { follower, followed } = input;
      return (await followPolicy({ follower, followed })) ?? next(input);
    });
  }
  if (groupPolicy) {
    const usual = groups.policy;
    groups.policy = async (submission) => {
      const { group, author, member, post } = submission;
      const about = { text: textOf(post), isReply: post.inReplyToUri !== null };
      return (await groupPolicy({ group, author, member, ...about })) ?? usual(submission);
    };
  }
  if (forwardTo) {
    engine.step("forwardTo", async (input, next) =>
      forwardTo({ ...facts(input), collections: await next(input) }),
    );
  }
}

/** Without the store that the engine passes along. */
function facts({ activity, type, actor, object, recipients, context }: Received): Received {
  return { activity, type, actor, object, recipients, context };
}
