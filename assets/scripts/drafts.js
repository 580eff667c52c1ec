// Where drafts are kept: in this browser, by account and by the address that opens each.

const PREFIX = "kith.draft ";

/** Storage can be full or forbidden, and then there are no drafts. */
export function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export const prefixOf = (account) => `${PREFIX}${account} `;
export const keysUnder = (prefix) =>
  (stored(Object.keys) ?? []).filter((key) => key.startsWith(prefix));
export const load = (key) => stored((storage) => JSON.parse(storage.getItem(key)));
export const drop = (key) => stored((storage) => storage.removeItem(key));

// Not when a session merely ends, so that a draft is still there after signing in again.
document.addEventListener("submit", (event) => {
  if (!event.target.matches("[action='/sign-out'], [action='/settings/delete']")) return;
  const keys = keysUnder(PREFIX);
  if (keys.length > 0 && !confirm("This discards the drafts in this browser. Go on?"))
    event.preventDefault();
  else keys.forEach(drop);
});
