import type { Config } from "./config.js";

/** The names that a server goes by. */
export type Names = Pick<Config, "origin" | "handleDomain">;

export function hasOwnHandleDomain({ origin, handleDomain }: Names): boolean {
  return handleDomain !== new URL(origin).host;
}

/** Whether it is the domain of this server's handles, or its origin's host. */
export function isOwnDomain({ origin, handleDomain }: Names, domain: string): boolean {
  return domain === handleDomain || domain === new URL(origin).host;
}

/** A handle as it is stored. A member is also found by a bare name, and at the origin's host. */
export function storedHandle(names: Names, handle: string): string {
  const [name, ...rest] = handle.toLowerCase().split("@");
  const own = rest.length === 0 || isOwnDomain(names, rest.join("@"));
  return own ? `${name}@${names.handleDomain}` : handle.toLowerCase();
}
