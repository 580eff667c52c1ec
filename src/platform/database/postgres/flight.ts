import type pg from "pg";
import { storableText } from "../columns.js";
import type { Outcome } from "../driver.js";

export interface Passenger {
  sql: string;
  values: (string | Buffer | null)[];
  /** With one, it is prepared once for each connection. */
  name: string | undefined;
  /** Set once it has run. */
  outcome?: Outcome & { command: string };
}

export type DecoderFor = (field: pg.FieldDef) => (text: string) => unknown;

interface Shape {
  columns: { name: string; decode(text: string): unknown }[];
  blank: Record<string, unknown>;
}

const NO_ROWS: Shape = { columns: [], blank: {} };
/** What each connection has prepared, with the shape of its rows. */
const prepared = new WeakMap<pg.Connection, Map<string, Shape>>();

/**
 * Statements that take one round trip together. PostgreSQL runs them in order, and after one that
 * fails it skips the rest. node-postgres's own pipelining would go on, even after a failed `begin`.
 */
export class Flight implements pg.Submittable {
  private known = new Map<string, Shape>();
  private at = 0;
  private shape: Shape | undefined;
  private rows: unknown[] = [];
  private unreadable: unknown;

  /** The client wraps `callback`, to time the answer. */
  constructor(
    private readonly passengers: Passenger[],
    private readonly decoderFor: DecoderFor,
    public callback: (error?: unknown) => void,
  ) {}

  submit(connection: pg.Connection): void {
    this.known = prepared.get(connection) ?? this.known;
    prepared.set(connection, this.known);
    connection.stream.cork();
    for (const { sql, values, name = "" } of this.passengers) {
      const isNew = !this.known.has(name);
      // An earlier try may have prepared it before it failed.
      if (isNew && name) connection.close({ type: "S", name }, true);
      if (isNew) connection.parse({ text: sql, name, types: [] }, true);
      connection.bind({ statement: name, values }, true);
      if (isNew) connection.describe({ type: "P" }, true);
      connection.execute(null, true);
    }
    connection.sync();
    connection.stream.uncork();
  }

  handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
    this.shape = {
      columns: fields.map((field) => ({ name: field.name, decode: this.decoderFor(field) })),
      blank: Object.fromEntries(fields.map(({ name }) => [name, null])),
    };
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    const { columns, blank } = this.currentShape();
    const row = { ...blank };
    let index = 0;
    try {
      for (const { name, decode } of columns) {
        const text = fields[index++] ?? null;
        row[name] = text === null ? null : decode(text);
      }
    } catch (error) {
      // Thrown from here, it would end the process.
      this.unreadable ??= error;
    }
    this.rows.push(row);
  }

  handleCommandComplete({ text }: { text: string }): void {
    const passenger = this.passengers[this.at] as Passenger;
    if (passenger.name) this.known.set(passenger.name, this.currentShape());
    const [command = "", ...counts] = text.split(" ");
    const numAffectedRows = BigInt(Number(counts.at(-1)) || 0);
    if (!this.unreadable)
      passenger.outcome = {
        command,
        rows: this.rows,
        ...(command !== "SELECT" && { numAffectedRows }),
      };
    this.at++;
    this.shape = undefined;
    this.rows = [];
  }

  handleError(error: unknown): void {
    this.callback(error);
  }

  handleReadyForQuery(): void {
    this.callback(this.unreadable);
  }

  private currentShape(): Shape {
    this.shape ??= this.known.get(this.passengers[this.at]?.name ?? "") ?? NO_ROWS;
    return this.shape;
  }
}

/** A parameter as PostgreSQL reads it. */
export function toWire(value: unknown): Passenger["values"][number] {
  if (typeof value === "string") return storableText(value);
  if (value === null || value === undefined) return null;
  if (typeof value !== "object") return String(value);
  if (value instanceof Uint8Array) return Buffer.from(value);
  if (Array.isArray(value)) return `{${value.map(toItem).join()}}`;
  throw new TypeError("A parameter must be text, a number, a boolean, bytes or a list");
}

function toItem(value: unknown): string {
  const text = toWire(value);
  return text === null ? "NULL" : `"${String(text).replace(/["\\]/g, "\\$&")}"`;
}
