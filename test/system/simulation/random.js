/** Mulberry32. */
export function createRandom(seed) {
  let state = seed;
  function next() {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }
  const below = (limit) => Math.floor(next() * limit);
  return {
    next,
    below,
    chance: (odds) => next() < odds,
    pick: (items) => items[below(items.length)],
    /** Each choice begins with its weight. */
    weighted(choices) {
      let left = next() * choices.reduce((sum, [weight]) => sum + weight, 0);
      for (const choice of choices) {
        left -= choice[0];
        if (left < 0) return choice;
      }
      return choices.at(-1);
    },
  };
}
