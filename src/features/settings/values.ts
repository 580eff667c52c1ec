import type { Config } from "../../platform/settings/config.js";

export type Registration = "closed" | "invite" | "approval" | "open";

/** What admins choose for the whole server. The names are those of `kith settings`. */
export interface ServerValues {
  title: string;
  rules: { id: string; text: string; hint: string }[];
  registration: Registration;
}

export function defaultValues({ handleDomain }: Config): ServerValues {
  return { title: handleDomain, rules: [], registration: "invite" };
}
