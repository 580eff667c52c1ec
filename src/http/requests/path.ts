const SLASHED = /^\/(api|oauth|\.well-known|nodeinfo)\/.+\/$/;

/** The path to route by. Apps add a slash to API paths, since Mastodon takes one. */
export function routedPath(path: string): string {
  return SLASHED.test(path) ? path.slice(0, -1) : path;
}
