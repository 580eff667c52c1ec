export type LogFields = Record<string, unknown>;
/** The part of pino that Kith uses, so that an app can pass its own logger. */
export interface Logger {
    debug(fields: LogFields, message: string): void;
    info(fields: LogFields, message: string): void;
    warn(fields: LogFields, message: string): void;
    error(fields: LogFields, message: string): void;
}
