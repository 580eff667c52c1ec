// An id is read as a string, and a count or a time as a number. Kith's own ids are too large to be
// either, but those of an adopted server can be small, and only their column's name tells.

const ID_NAME =
  /(?:^|_)id$|Id$|_by$|By$|^(?:cursor|assigned_to|assignedTo|joined_through|joinedThrough)$/;
const SERIAL_NAME = /^outgoing(?:_id|Id)$/;

/** Their `id` is a number that the database counts up. */
export const SERIAL_TABLES: string[] = [
  "documents",
  "collection_items",
  "outgoing",
  "lanes",
  "media_uses",
  "jobs",
  "event_log",
];

/** Whether a column of a result holds ids. Select one under such a name. */
export function holdsIds(name: string, fromSerialTable: boolean): boolean {
  return ID_NAME.test(name) && !SERIAL_NAME.test(name) && !(fromSerialTable && name === "id");
}
