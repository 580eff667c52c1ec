/** What a user saw was not what they should have. `pair` is the two accounts that it concerns. */
export class Failure extends Error {
  constructor(expected, seen, pair) {
    super(`Expected ${expected}. Saw ${typeof seen === "string" ? seen : JSON.stringify(seen)}.`);
    this.pair = pair;
  }
}

/** A server answered a request with an error. */
export class Refusal extends Failure {
  constructor(server, request, status, body) {
    super(`${server.host} to take ${request}`, `${status} ${body.slice(0, 120)}`.trim());
    this.status = status;
    // A 422 that gives no reason is snac's answer to a POST that it does not know.
    this.isMissingRoute = [404, 405, 501].includes(status) || (status === 422 && !body);
  }
}

export class NotApplicable extends Error {}

/** The command was called wrongly, or with accounts that will not do. */
export class UsageError extends Error {}

/** What a server cannot do or show. That excuses the peer, and never the Kith under test. */
export function lacking(server, what) {
  return server.underTest
    ? new Failure(`Kith to have ${what}`, "that it has none")
    : new NotApplicable(`The peer has no ${what}.`);
}

/** For `catch`, where an answer of "not for you" or "not there" is itself what the user sees. */
export const whenHidden = (value) => (error) => {
  if ([401, 403, 404, 410].includes(error.status)) return value;
  throw error;
};
