/** A topic and its payload. */
export type Published = [topic: string, payload: unknown];

/** What one process tells the others. */
export interface Message {
  sender: string;
  events: Published[];
  /** Events before these had to be dropped. */
  gap: boolean;
}

export interface Receiver {
  onMessage(message: Message): void;
  onGap(): void;
}

/** Carries messages between the processes on one database. A sender may hear its own. */
export interface Relay {
  send(message: Message): Promise<void>;
  /** Resolves once listening, with a function that stops. */
  listen(receiver: Receiver): Promise<() => Promise<void>>;
}
