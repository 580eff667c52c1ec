import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { SECOND } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import { MAX_PROGRAM_MEMORY, MEBIBYTE } from "../limits.js";

/** For each of decoding, filtering and encoding. */
export const THREADS = 2;
/** The limit on processor time ends a program whose Kith was killed. */
const LIMITED = 'ulimit -d "$1"; ulimit -t "$2"; ulimit -c 0; shift 2; exec nice "$@"';
/** ffmpeg catches these signals, and exits with 255. */
const STOPPED: unknown[] = ["SIGTERM", "SIGINT", 255];
const OUT_OF_MEMORY = /cannot allocate memory|out of memory|malloc.*failed|allocation failed/i;

export interface Run {
  /** What errors call the file. */
  field: string;
  seconds: number;
  memory?: number;
}

export interface Printed {
  stdout: string;
  stderr: string;
}

/** Runs a program on an untrusted file: bounded, at low priority, and without Kith's secrets. */
export function runProgram(program: string, args: string[], run: Run): Promise<Printed> {
  const { field, seconds, memory = MAX_PROGRAM_MEMORY } = run;
  const limits = [memory / 1024, Math.ceil(seconds * THREADS * 3)].map(String);
  const [command, before] =
    process.platform === "win32"
      ? [program, []]
      : ["/bin/sh", ["-c", LIMITED, "sh", ...limits, program]];
  const { PATH, LD_LIBRARY_PATH } = process.env;
  const options = {
    env: { PATH, LD_LIBRARY_PATH },
    timeout: seconds * SECOND,
    killSignal: "SIGKILL",
  } as const;

  return new Promise((resolve, reject) => {
    const child = execFile(command, [...before, ...args], options, (error, stdout, stderr) => {
      process.off("exit", kill);
      if (!error) return resolve({ stdout, stderr });
      const cause = new Error(`${program}: ${error.signal ?? error.code}: ${stderr.slice(-1000)}`);
      const refuse = (code: string, reason: string): void =>
        reject(new KithError(422, code, `${field} ${reason}`, { cause }));
      if (error.killed) {
        refuse("media_too_slow", `takes longer to convert than the limit of ${seconds} seconds`);
      } else if (OUT_OF_MEMORY.test(stderr)) {
        refuse("media_too_large", `needs more memory than the limit of ${memory / MEBIBYTE} MiB`);
      } else if (error.syscall || STOPPED.includes(error.signal ?? error.code)) {
        // It could not start, or was stopped with the service: that says nothing about the file.
        reject(
          new KithError(503, "media_interrupted", "The conversion was interrupted", { cause }),
        );
      } else {
        refuse("unreadable_media", "is damaged, or in an encoding that cannot be read");
      }
    });
    const kill = (): void => void child.kill("SIGKILL");
    process.once("exit", kill);
  });
}

/** Runs one of the scripts beside this file. Node runs only their built form. */
export function runScript(name: string, args: string[], run: Run): Promise<Printed> {
  const script = new URL(`../../../../dist/features/media/programs/${name}.js`, import.meta.url);
  return runProgram(process.execPath, [fileURLToPath(script), ...args], run);
}
