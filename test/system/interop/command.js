import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Runs the operator's shell command. The arguments are passed on as they are, never expanded. */
export async function runCommand(command, ...args) {
  const argv = ["-c", `${command} "$@"`, "sh", ...args.map(String)];
  return (await promisify(execFile)("sh", argv)).stdout;
}
