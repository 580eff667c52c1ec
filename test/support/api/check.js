import { ApiError, PushPayload } from "./entities/index.js";
import { EVENTS, Frame } from "./events.js";
import { EVENT_STREAM, PLAIN_TEXT, ROUTES } from "./routes.js";

// Each check returns what is wrong, a line for each fault.

const MASTODON_PATHS = /^\/(api\/(?!kith\/)|oauth\/(token|revoke)|\.well-known\/oauth-)/;
export const isMastodonPath = (path) => MASTODON_PATHS.test(path);

const isOpen = ({ path }) => /[:*]/.test(path);
/** Fixed paths first, so that `accounts/search` is not taken for `accounts/:id`. */
const MATCHERS = ROUTES.toSorted((a, b) => isOpen(a) - isOpen(b)).map((route) => ({
  ...route,
  pattern: new RegExp(`^${route.path.replaceAll(":id", "[^/]+").replace("*", ".+")}/?$`),
}));

function answerOf(method, path) {
  return MATCHERS.find((route) => route.method === method && route.pattern.test(path))?.answer;
}

export const isEventStream = (method, path) => answerOf(method, path) === EVENT_STREAM;

function faults(label, schema, value) {
  const { error } = schema.safeParse(value);
  return (error?.issues ?? []).map(
    ({ path, message }) => `${label}: ${path.join(".")}: ${message}`,
  );
}

function jsonFaults(label, schema, text) {
  try {
    return faults(label, schema, JSON.parse(text));
  } catch {
    return [`${label}: not JSON`];
  }
}

export function checkResponse(method, path, status, text) {
  const label = `${method} ${path} ${status}`;
  if (status >= 400) return jsonFaults(label, ApiError, text);
  const answer = answerOf(method, path);
  if (!answer) return [`${label}: the route has no schema`];
  return answer === PLAIN_TEXT ? [] : jsonFaults(label, answer, text);
}

export function checkEvent(event, payload) {
  const label = `event ${event}`;
  if (!Object.hasOwn(EVENTS, event)) return [`${label}: it has no schema`];
  try {
    return faults(label, EVENTS[event], payload);
  } catch {
    return [`${label}: not JSON`];
  }
}

export function checkFrame(text) {
  const { event, payload } = JSON.parse(text);
  return [...jsonFaults("frame", Frame, text), ...(event ? checkEvent(event, payload) : [])];
}

export function checkPush(text) {
  return jsonFaults("push", PushPayload, text);
}
