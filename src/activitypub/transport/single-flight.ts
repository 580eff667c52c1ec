export interface SingleFlight<Result> {
  /** Runs the work, or joins the run under way. `isCurrent` turns false once it is abandoned. */
  run(key: string, work: (isCurrent: () => boolean) => Promise<Result>): Promise<Result>;
  /** Later callers start afresh; those who wait already still get their answer. */
  abandon(key: string): void;
  abandonAll(): void;
}

export function createSingleFlight<Result>(): SingleFlight<Result> {
  const flights = new Map<string, Promise<Result>>();
  return {
    run(key, work) {
      const joined = flights.get(key);
      if (joined) return joined;
      const isCurrent = (): boolean => flights.get(key) === flight;
      const flight: Promise<Result> = Promise.resolve(isCurrent)
        .then(work)
        .finally(() => isCurrent() && flights.delete(key));
      flights.set(key, flight);
      return flight;
    },
    abandon: (key) => void flights.delete(key),
    abandonAll: () => flights.clear(),
  };
}
