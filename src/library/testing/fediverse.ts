// The other servers, as a network that never opens a socket.

import { unescape as unescapeQuery } from "node:querystring";
import { isTombstone } from "../../activitypub/engine/documents.js";
import { RemoteError } from "../../activitypub/transport/errors.js";
import type { Network, NetworkResponse } from "../../activitypub/transport/network.js";
import { parseDocument } from "../../activitypub/vocabulary/parse.js";
import { readPost, visibilityOf } from "../../activitypub/vocabulary/post.js";
import { hasType, objectOf, typeOf } from "../../activitypub/vocabulary/values.js";
import { ACTIVITY_JSON, isPost } from "../../activitypub/vocabulary/vocabulary.js";
import type { JsonObject } from "../../base/json.js";
import { sanitizedToText } from "../../base/text/html.js";
import type { Sent } from "./types.js";

export interface RemoteServer {
  down: boolean;
  received: Sent[];
  /** By URL: actors, posts, activities and WebFinger's answers. */
  documents: Map<string, JsonObject>;
  /** Each sees what the server takes. */
  listeners: ((activity: JsonObject) => void)[];
}

export interface Fediverse extends Network {
  sent: Sent[];
  serverAt(host: string): RemoteServer;
}

export function createFediverse(): Fediverse {
  const servers = new Map<string, RemoteServer>();
  const sent: Sent[] = [];
  const answer = (status: number, document?: JsonObject): NetworkResponse => ({
    status,
    headers: new Headers({ "content-type": ACTIVITY_JSON }),
    body: Buffer.from(document ? JSON.stringify(document) : ""),
  });

  return {
    sent,
    serverAt(host) {
      const server = servers.get(host) ?? {
        down: false,
        received: [],
        documents: new Map(),
        listeners: [],
      };
      servers.set(host, server);
      return server;
    },
    async request({ url, method, body }) {
      const { host } = new URL(url);
      const server = servers.get(host);
      if (!server)
        throw new RemoteError(
          502,
          "remote_unreachable",
          `${host} has no remote actor in this test`,
        );
      if (server.down) return answer(503);
      if (method === "GET") {
        const document =
          server.documents.get(url) ?? server.documents.get(unescapeQuery(url).toLowerCase());
        return answer(document ? (isTombstone(document) ? 410 : 200) : 404, document);
      }
      const activity = parseDocument(body ?? "");
      const delivery = {
        inbox: url,
        activity,
        type: typeOf(activity) ?? "",
        post: postIn(activity),
      };
      sent.push(delivery);
      server.received.push(delivery);
      for (const listener of server.listeners) listener(activity);
      return answer(202);
    },
    async close() {},
  };
}

function postIn(activity: JsonObject): Sent["post"] {
  const object = objectOf(activity.object);
  if (!object || !isPost(object) || !hasType(activity, "Create", "Update")) return undefined;
  const post = readPost(object);
  const visibility = visibilityOf(post, `${post.author}/followers`);
  return {
    uri: post.id,
    text: sanitizedToText(post.html),
    html: post.html,
    visibility,
    inReplyTo: post.inReplyTo ?? null,
  };
}
