import fc from "fast-check";
import { expect, test } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { settle, startServer } from "../../support/server.js";
import { COMMANDS, type Command, Model, optionsOf } from "./model.js";

const PEOPLE = [0, 1, 2];
const optional = <Value>(arbitrary: fc.Arbitrary<Value>) =>
  fc.option(arbitrary, { nil: undefined, freq: 2 });

const command: fc.Arbitrary<Command> = fc.record({
  // Follows and unblocks come more often, or most commands would find nothing to act on.
  name: fc.constantFrom(...COMMANDS, "follow", "follow", "follow", "unblock", "accept", "lock"),
  a: fc.constantFrom(...PEOPLE),
  b: fc.constantFrom(...PEOPLE),
  reblogs: optional(fc.boolean()),
  notify: optional(fc.boolean()),
  languages: optional(fc.constantFrom(null, ["en"], ["de", "fr"])),
  notifications: optional(fc.boolean()),
  duration: optional(fc.constantFrom(0, 30, 90)),
  note: optional(fc.constantFrom("", "met at a conference")),
});

test("random commands leave the state, counts, lists and events that the model has", async () => {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const { relationships, accounts } = server;
  let heard: { type: string; sourceId: string; targetId: string; recipients: string[] }[] = [];
  relationships.subscribe((event) => heard.push(event));
  let run = 0;

  async function perform(ids: string[], each: Command) {
    const [a, b] = [ids[each.a], ids[each.b]];
    switch (each.name) {
      case "lock":
      case "unlock":
        return accounts.update(a, { locked: each.name === "lock" });
      case "wait":
        return settle(server);
      case "follow":
        return relationships.follow(a, b, optionsOf(each));
      case "update":
        return relationships.update(a, b, { ...optionsOf(each), note: each.note });
      case "mute":
        return relationships.mute(a, b, {
          notifications: each.notifications,
          duration: each.duration,
        });
      default:
        return relationships[each.name](a, b);
    }
  }

  async function compare(ids: string[], model: Model, a: number) {
    const expected = PEOPLE.map((b) => ({ id: ids[b], ...model.relationship(a, b) }));
    expect(await relationships.getMany(ids[a], ids)).toMatchObject(expected);
    const having = (field: keyof (typeof expected)[0]) =>
      expected.filter((each) => each[field]).map(({ id }) => id);
    expect(await relationships.counts(ids[a])).toEqual({
      followers: having("followedBy").length,
      following: having("following").length,
    });
    return having;
  }

  const property = fc.asyncProperty(
    fc.array(command, { minLength: 10, maxLength: 40, size: "max" }),
    async (commands) => {
      const ids: string[] = [];
      for (const person of PEOPLE)
        ids.push((await accounts.create({ username: `p${person}_${run}` })).id);
      run++;
      const model = new Model();
      for (const each of commands) {
        if (each.name === "wait") clock.advance(MINUTE);
        heard = [];
        const refusal = await perform(ids, each).then(
          () => undefined,
          (error) => error.code ?? error,
        );
        expect(refusal).toBe(model.apply(each, clock.now()));

        const ours = heard.filter(({ sourceId }) => ids.includes(sourceId));
        const named = ours.map(
          (event) =>
            `${event.type.split(".")[1]} ${ids.indexOf(event.sourceId)} ${ids.indexOf(event.targetId)}`,
        );
        expect(named.sort()).toEqual(model.events.sort());
        for (const { type, sourceId, targetId, recipients } of ours) {
          expect(recipients).toEqual(/block|mute/.test(type) ? [sourceId] : [sourceId, targetId]);
        }
        for (const person of new Set([each.a, each.b])) await compare(ids, model, person);
      }

      for (const a of PEOPLE) {
        const having = await compare(ids, model, a);
        const listed = async (
          list:
            | "followers"
            | "following"
            | "endorsements"
            | "incomingRequests"
            | "blocks"
            | "mutes",
        ) =>
          (await relationships[list](ids[a])).items
            .map((item) => ("account" in item ? item.account : item).id)
            .sort();
        expect(await listed("followers")).toEqual(having("followedBy"));
        expect(await listed("following")).toEqual(having("following"));
        expect(await listed("endorsements")).toEqual(having("endorsed"));
        expect(await listed("incomingRequests")).toEqual(having("requestedBy"));
        expect(await listed("blocks")).toEqual(having("blocking"));
        expect(await listed("mutes")).toEqual(having("muting"));
      }
    },
  );
  await fc.assert(property, { seed: 20_261_220, numRuns: 30 });
});
