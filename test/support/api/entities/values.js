import { z } from "zod";

// The schemas say what Mastodon sends and what the strictest app needs. Further fields may be there.

export const text = z.string();
export const flag = z.boolean();
export const id = z.string().min(1);
/** Android apps read counts, sizes and limits into 32 bits. */
export const count = z.int32().nonnegative();
/** Mastodon sends some counts as text. */
export const digits = z.string().regex(/^\d+$/);
/** Ice Cubes reads a time only with its milliseconds. */
export const time = z.iso.datetime({ precision: 3, offset: true });
/** For the few times that Mastodon gives to the second. */
export const roughTime = z.iso.datetime({ offset: true });
export const day = z.iso.date();
export const url = z.url();
export const visibility = z.enum(["public", "unlisted", "private", "direct"]);
export const quotePolicy = z.enum(["public", "followers", "nobody"]);

export const Empty = z.strictObject({});
