/** The rules of relationships among local accounts, written as plainly as they can be. */
export class Model {
  readonly locked = new Set<number>();
  readonly follows = new Map<string, Follow>();
  readonly blocks = new Set<string>();
  readonly mutes = new Map<string, { notifications: boolean; until: number | null }>();
  readonly notes = new Map<string, string>();
  /** What the last command emitted, as "type source target". */
  events: string[] = [];

  /** Returns the error's code if the command is refused. */
  apply(command: Command, now: number): string | undefined {
    this.events = [];
    const { name, a, b } = command;
    if (name === "lock") return void this.locked.add(a);
    if (name === "unlock") return void this.unlock(a);
    if (name === "wait") return void this.expire(now);
    if (a === b) return "self_relationship";
    const [own, theirs] = [this.follows.get(key(a, b)), this.follows.get(key(b, a))];
    switch (name) {
      case "follow":
        return this.follow(command);
      case "unfollow":
        return void this.end(a, b, "unfollowed");
      case "accept":
        if (!theirs || theirs.accepted) return "request_not_found";
        return void this.accept(b, a);
      case "reject":
        if (!theirs || theirs.accepted) return "request_not_found";
        return void this.end(b, a, "follow_rejected");
      case "removeFollower":
        return void (theirs?.accepted && this.end(b, a, "unfollowed"));
      case "block":
        this.end(a, b, "unfollowed");
        this.end(b, a, theirs?.accepted ? "unfollowed" : "follow_rejected");
        if (!this.blocks.has(key(a, b))) this.emit("blocked", a, b);
        return void this.blocks.add(key(a, b));
      case "unblock":
        return void (this.blocks.delete(key(a, b)) && this.emit("unblocked", a, b));
      case "mute": {
        if (!this.mutes.has(key(a, b))) this.emit("muted", a, b);
        const until = command.duration ? now + command.duration * 1000 : null;
        return void this.mutes.set(key(a, b), {
          notifications: command.notifications ?? true,
          until,
        });
      }
      case "unmute":
        return void (this.mutes.delete(key(a, b)) && this.emit("unmuted", a, b));
      case "update":
        if (!own && Object.keys(optionsOf(command)).length > 0) return "not_following";
        if (own) Object.assign(own, optionsOf(command));
        return void (command.note !== undefined && this.notes.set(key(a, b), command.note));
      case "endorse":
        if (!own?.accepted) return "not_following";
        return void Object.assign(own, { endorsed: true });
      case "unendorse":
        return void (own && Object.assign(own, { endorsed: false }));
    }
  }

  relationship(a: number, b: number) {
    const [own, theirs] = [this.follows.get(key(a, b)), this.follows.get(key(b, a))];
    const mute = this.mutes.get(key(a, b));
    return {
      following: own?.accepted === true,
      requested: own?.accepted === false,
      showingReblogs: own?.reblogs ?? false,
      notifying: own?.notify ?? false,
      languages: own?.languages ?? null,
      endorsed: own?.endorsed ?? false,
      followedBy: theirs?.accepted === true,
      requestedBy: theirs?.accepted === false,
      blocking: this.blocks.has(key(a, b)),
      blockedBy: this.blocks.has(key(b, a)),
      muting: mute !== undefined,
      mutingNotifications: mute?.notifications ?? false,
      mutingExpiresAt: mute?.until ?? null,
      note: this.notes.get(key(a, b)) ?? "",
    };
  }

  private follow(command: Command) {
    const { a, b } = command;
    if (this.blocks.has(key(a, b))) return "blocking";
    if (this.blocks.has(key(b, a))) return "blocked_by";
    const existing = this.follows.get(key(a, b));
    if (existing) return void Object.assign(existing, optionsOf(command));
    const defaults = {
      accepted: false,
      reblogs: true,
      notify: false,
      languages: null,
      endorsed: false,
    };
    this.follows.set(key(a, b), { ...defaults, ...optionsOf(command) });
    return void (this.locked.has(b) ? this.emit("follow_requested", a, b) : this.accept(a, b));
  }

  private accept(a: number, b: number) {
    Object.assign(this.follows.get(key(a, b)) ?? {}, { accepted: true });
    this.emit("follow_accepted", a, b);
  }

  private end(a: number, b: number, event: string) {
    if (this.follows.delete(key(a, b))) this.emit(event, a, b);
  }

  private unlock(account: number) {
    this.locked.delete(account);
    for (const [pair, { accepted }] of this.follows) {
      const [a, b] = pair.split(" ").map(Number);
      if (b === account && !accepted) this.accept(a, b);
    }
  }

  private expire(now: number) {
    for (const [pair, { until }] of this.mutes) {
      if (until !== null && until <= now && this.mutes.delete(pair))
        this.events.push(`unmuted ${pair}`);
    }
  }

  private emit(type: string, a: number, b: number) {
    this.events.push(`${type} ${key(a, b)}`);
  }
}

interface Follow {
  accepted: boolean;
  reblogs: boolean;
  notify: boolean;
  languages: string[] | null;
  endorsed: boolean;
}

export const COMMANDS = [
  "follow",
  "unfollow",
  "accept",
  "reject",
  "removeFollower",
  "block",
  "unblock",
  "mute",
  "unmute",
  "update",
  "endorse",
  "unendorse",
  "lock",
  "unlock",
  "wait",
] as const;

export interface Command {
  name: (typeof COMMANDS)[number];
  a: number;
  b: number;
  reblogs?: boolean;
  notify?: boolean;
  languages?: string[] | null;
  notifications?: boolean;
  duration?: number;
  note?: string;
}

const key = (a: number, b: number) => `${a} ${b}`;

export function optionsOf({ reblogs, notify, languages }: Command) {
  const given = Object.entries({ reblogs, notify, languages }).filter(
    ([, value]) => value !== undefined,
  );
  return Object.fromEntries(given);
}
