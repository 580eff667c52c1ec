import { KithError } from "../../base/errors.js";

export const selfRelationship = (): KithError =>
  new KithError(403, "self_relationship", "An account cannot do this to itself");

export const blocking = (): KithError =>
  new KithError(403, "blocking", "You have blocked this account");

export const blockedBy = (): KithError =>
  new KithError(403, "blocked_by", "This account has blocked you");

export const domainBlocked = (domain: string): KithError =>
  new KithError(403, "domain_blocked", `The domain ${domain} is blocked`);

export const targetMoved = (): KithError =>
  new KithError(403, "target_moved", "This account has moved. Follow its new one");

export const requestNotFound = (): KithError =>
  new KithError(404, "request_not_found", "There is no such follow request");

export const notFollowing = (what: string): KithError =>
  new KithError(422, "not_following", `You must follow an account to ${what}`);
