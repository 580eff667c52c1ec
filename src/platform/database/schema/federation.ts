import type { Generated } from "kysely";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import type { JsonColumn } from "../columns.js";

/** `failed`: the server refused it. `abandoned`: the server was not reached for days. */
export type DeliveryState = "pending" | "delivered" | "failed" | "abandoned";

export interface FederationTables {
  /** Activities, objects and actors, as they were received or made. */
  documents: {
    id: Generated<number>;
    uri: string;
    type: string;
    owner: string | null;
    document: JsonColumn<JsonObject & { id: string }>;
    stored_at: number;
  };
  collection_items: { id: Generated<number>; collection: string; item: string; added_at: number };
  /** Local actors' private keys. */
  signing_keys: {
    actor: string;
    rsa: string;
    ed25519: string;
    /** Ends the RSA key's id, where that is not the usual one. */
    rsa_fragment: string | null;
  };
  remote_keys: { key_id: string; actor: string };
  /** An activity that is owed to other servers. Its id is its place in the sender's order. */
  outgoing: {
    id: Generated<number>;
    sender: string;
    activity_uri: string;
    type: string;
    object_uri: string | null;
    followers_only: boolean;
    body: string;
    created_at: number;
  };
  deliveries: {
    outgoing_id: number;
    inbox: string;
    host: string;
    sender: string;
    state: Generated<DeliveryState>;
    attempts: Generated<number>;
    error: string | null;
    remote_status: number | null;
    updated_at: number;
    /** Set once it has been put aside, so that those behind it go first. */
    retry_at: number | null;
  };
  /** Where a local post or boost went, once the ledger no longer says. */
  holders: { uri: string; sender: string; inboxes: JsonColumn<string[]> };
  /** One sender's queue for one inbox. It exists while something in it is pending. */
  lanes: {
    id: Generated<number>;
    sender: string;
    inbox: string;
    host: string;
    /** It holds nothing but fan-out to followers, and so can wait for other lanes. */
    bulk: boolean;
    /** While a worker has the lane, when its lease runs out. */
    due_at: number;
    /** The lane's own back-off, for an activity that a working host cannot take. */
    not_before: Generated<number>;
    failures: Generated<number>;
    lease: string | null;
  };
  failing_hosts: {
    host: string;
    failing_since: number;
    failed_at: number;
    failures: number;
    error: string;
    retry_at: number;
    /** When a lane that has not failed yet may try. */
    untried_at: number;
    /** From Retry-After. */
    asked_until: number;
  };
  /** An activity whose followers are still being turned into deliveries. */
  fan_outs: { outgoing_id: number; sender: string; position: Id | null };
}
