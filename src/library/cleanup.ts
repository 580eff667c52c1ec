import { z } from "zod";
import type { Features } from "../features/features.js";
import type { Naming } from "./accounts.js";
import { checked, count, flag, reference } from "./arguments.js";
import type { Cleanup } from "./types/cleanup.js";

const changes = z.strictObject({
  enabled: flag,
  minAgeDays: count,
  keepDirect: flag,
  keepPinned: flag,
  keepPolls: flag,
  keepMedia: flag,
  keepFavourited: flag,
  keepBookmarked: flag,
  minFavourites: count.nullable(),
  minBoosts: count.nullable(),
});

export function exposeCleanup({ cleanup }: Pick<Features, "cleanup">, { own }: Naming): Cleanup {
  const calls: Cleanup = {
    get: own(cleanup.get),
    update: own(cleanup.update),
    preview: own(cleanup.preview),
  };
  const one = { account: reference };
  return checked(calls, {
    get: one,
    update: { ...one, changes },
    preview: { ...one, changes: changes.optional() },
  });
}
