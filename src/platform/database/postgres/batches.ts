import type { Outcome } from "../driver.js";
import type { Passenger } from "./flight.js";

export type Answer = Promise<Outcome & { command: string }>;

/** Gathers statements into flights, and sends those one after another. */
export interface Batches {
  /** It goes as soon as the statements that start with it have joined. */
  send(passenger: Passenger): Answer;
  /** It goes with the next that is sent, or once its answer is asked for. */
  defer(passenger: Passenger): () => Answer;
  /** Fails what has not gone yet, and resolves once nothing is under way. */
  abandon(reason: unknown): Promise<void>;
}

interface Seat {
  passenger: Passenger;
  resolve(outcome: Awaited<Answer>): void;
  reject(error: unknown): void;
}

/** `fly` gives each statement that has run its outcome. The others fail with what it throws. */
export function createBatches(fly: (passengers: Passenger[]) => Promise<void>): Batches {
  let seats: Seat[] = [];
  let due = false;
  let flying: Promise<void> | undefined;

  async function flyAll(): Promise<void> {
    while (due) {
      // Asked for from a promise's callback, this comes after all the others that are ready.
      await undefined;
      await new Promise((resolve) => process.nextTick(resolve));
      const taken = seats;
      [seats, due] = [[], false];
      if (taken.length === 0) break;
      const error = await fly(taken.map(({ passenger }) => passenger)).catch((error) => error);
      for (const { passenger, resolve, reject } of taken) {
        if (passenger.outcome) resolve(passenger.outcome);
        else reject(error);
      }
    }
    flying = undefined;
  }

  const seat = (passenger: Passenger): Answer =>
    new Promise((resolve, reject) => seats.push({ passenger, resolve, reject }));

  function depart(): void {
    due = true;
    flying ??= flyAll();
  }

  return {
    send(passenger) {
      depart();
      return seat(passenger);
    },
    defer(passenger) {
      const answer = seat(passenger);
      answer.catch(() => {});
      return () => {
        if (seats.some((each) => each.passenger === passenger)) depart();
        return answer;
      };
    },
    async abandon(reason) {
      for (const { reject } of seats.splice(0)) reject(reason);
      await flying;
    },
  };
}
