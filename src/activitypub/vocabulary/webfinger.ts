import type { JsonObject } from "../../base/json.js";
import { httpIdOf, MAX_URL_BYTES, mediaTypeOf, objectsOf, plainTextOf } from "./fields.js";
import { ACTIVITY_JSON } from "./vocabulary.js";

const SUBSCRIBE = "http://ostatus.org/schema/1.0/subscribe";

export interface WebFinger {
  /** As sent, usually `acct:user@domain`. */
  subject?: string;
  /** The actor's id. */
  actor?: string;
  /** A second actor of that name. At Lemmy a person and a community can share one. */
  namesake?: string;
  /** The page for following someone from that server, with `{uri}` standing for them. */
  subscribeTemplate?: string;
}

export function readWebFinger(document: JsonObject): WebFinger {
  const links = objectsOf(document.links);
  const selves = links.filter((link) => link.rel === "self");
  const actors = [ACTIVITY_JSON, "application/ld+json"].flatMap((wanted) =>
    selves.filter((link) => mediaTypeOf({ mediaType: link.type }) === wanted),
  );
  const templates = links.filter((link) => link.rel === SUBSCRIBE);
  const [actor, namesake] = new Set(actors.flatMap((link) => httpIdOf(link.href) ?? []));
  return {
    subject: plainTextOf(document.subject, MAX_URL_BYTES),
    actor,
    namesake,
    subscribeTemplate: templates
      .map((link) => httpIdOf(link.template))
      .find((template) => template?.includes("{uri}")),
  };
}
