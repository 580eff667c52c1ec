import type { Queryable } from "../../platform/database/database.js";
import { readSetting, writeSetting } from "../../platform/database/settings.js";
import type { CertificatesDeps } from "./context.js";

// In the database, beside the signing keys, so that every node and every backup has it.
const ROW = "certificates";

export interface Certificate {
  /** These two are PEM. */
  key: string;
  chain: string;
  names: string[];
  validFrom: number;
  validTo: number;
}

/** How things stand with one authority. */
export interface Standing {
  certificate?: Certificate;
  /** The latest order. */
  attempt?: {
    names: string[];
    at: number;
    /** No node orders again before this. */
    nextAt: number;
    /** In a row. One that is under way counts, since its process may die. */
    failures: number;
    placing?: boolean;
    /** Why the latest to end has failed. */
    error?: string;
  };
  /** What to answer the authority, by token, while an order is under way. */
  challenges?: Record<string, string>;
  /** The operator has asked for a new certificate. */
  wanted?: boolean;
}

/** By directory, so that going back to an earlier authority takes no new order. */
export type Standings = Record<string, Standing>;

export async function readStandings(on: Queryable): Promise<Standings> {
  return JSON.parse((await readSetting(on, ROW)) ?? "{}");
}

/** Merges what `change` returns, if anything, and returns that. */
export function changeStanding(
  { db, tls }: CertificatesDeps,
  change: (standing: Standing) => Standing | undefined,
): Promise<Standing | undefined> {
  return db.transaction(async (tx) => {
    await tx.lock(`setting:${ROW}`);
    const all = await readStandings(tx);
    const changes = change(all[tls.directory] ?? {});
    if (!changes) return undefined;
    all[tls.directory] = { ...all[tls.directory], ...changes };
    await writeSetting(tx, ROW, JSON.stringify(all));
    return changes;
  });
}

/** The chosen authority's certificate. While there is no valid one, any is better than none. */
export function servedOf(all: Standings, directory: string, now: number): Certificate | undefined {
  const own = all[directory]?.certificate;
  if (own && own.validTo > now) return own;
  return Object.values(all)
    .flatMap(({ certificate }) => certificate ?? [])
    .sort((a, b) => b.validTo - a.validTo)[0];
}
