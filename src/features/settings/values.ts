import type { Id } from "../../base/ids.js";
import type { Config } from "../../platform/settings/config.js";
import { everyLimit, LIMITS, type Limits } from "./limits.js";

export const REGISTRATIONS = ["closed", "invite", "approval", "open"] as const;
export type Registration = (typeof REGISTRATIONS)[number];

export const AUDIENCES = ["nobody", "members", "everyone"] as const;

/** Written in Markdown, and stored apart from the values, which every post and page reads. */
export const TEXT_NAMES = ["extended_description", "privacy_policy", "terms_of_service"] as const;
export type TextName = (typeof TEXT_NAMES)[number];

export interface ServerText {
  markdown: string;
  html: string;
}

export interface ServerRule {
  /** Reports cite it, so an edit keeps it and no other rule ever gets it. */
  id: string;
  text: string;
  hint: string;
}

export interface ServerPicture {
  url: string;
  width: number;
  height: number;
  blurhash: string;
}

/** What admins choose for the whole server. The names are those of `kith settings`. */
export interface ServerValues extends Limits {
  title: string;
  description: string;
  picture: ServerPicture | null;
  picture_description: string;
  contact_account: Id | null;
  contact_email: string;
  languages: string[];
  rules: ServerRule[];
  registration: Registration;
  show_domain_blocks: (typeof AUDIENCES)[number];
}

export function defaultValues({ handleDomain }: Config): ServerValues {
  return {
    title: handleDomain,
    description: "A fediverse server that runs on Kith.",
    picture: null,
    picture_description: "",
    contact_account: null,
    contact_email: "",
    languages: ["en"],
    rules: [],
    registration: "invite",
    show_domain_blocks: "nobody",
    ...everyLimit((name) => LIMITS[name].usual),
  };
}

/** Whether someone without an invitation can sign up. */
export function takesSignUps({ registration }: ServerValues): boolean {
  return registration === "approval" || registration === "open";
}
