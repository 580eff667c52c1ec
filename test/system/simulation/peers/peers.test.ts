import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PEERS } from "./peers.js";
import { PROBES, play, probed } from "./probes.js";

// observed/ holds what observe.js printed for each real server.

test.each(["mastodon", "gotosocial", "snac"])(
  "the model of %s answers as the real one did",
  async (name) => {
    const { probes } = JSON.parse(
      readFileSync(new URL(`observed/${name}.json`, import.meta.url), "utf8"),
    );
    const modelled = {};
    for (const [title, probe] of Object.entries(PROBES)) {
      const stranger = { uri: "https://far.test/users/stranger" };
      modelled[title] = await play(
        probed(new PEERS[name]({ host: "peer.test" }), stranger),
        stranger,
        probe,
      );
    }
    expect(modelled).toEqual(probes);
  },
);
