import { expect, onTestFinished } from "vitest";
import { watchPort } from "./watch.js";

/** Node's arguments for a server whose standard error is then given to `enforceSchemasIn`. */
export const WATCHED = ["--import", new URL("preload.js", import.meta.url).href];

const expectNone = (faults: string[]) =>
  expect([...new Set(faults)], "what the API sent must fit its schemas").toEqual([]);

/** Fails the test at its end if the API on this port has sent anything that breaks a schema. */
export function enforceSchemas(port: number) {
  const faults: string[] = [];
  const stop = watchPort(port, (fault: string) => faults.push(fault));
  onTestFinished(() => {
    stop();
    expectNone(faults);
  });
}

export function enforceSchemasIn(output: { stderr: string }) {
  onTestFinished(() => expectNone(output.stderr.match(/^API fault: .*/gm) ?? []));
}
