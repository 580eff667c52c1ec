import { mkdtemp, readdir, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { HOUR } from "../../../base/clock.js";

const PREFIX = "kith-scratch-";
const WHOLLY = { recursive: true, force: true };

/** Two paths in a folder that only this user can read. */
export interface Scratch {
  input: string;
  output: string;
}

/** Puts `content` at the input path for as long as `work` takes. */
export async function withScratch<Result>(
  content: Uint8Array | AsyncIterable<Uint8Array>,
  work: (scratch: Scratch) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), PREFIX));
  try {
    const scratch = { input: join(folder, "input"), output: join(folder, "output") };
    await writeFile(scratch.input, content);
    return await work(scratch);
  } finally {
    await rm(folder, WHOLLY);
  }
}

/** Removes what a killed process left. File times are the machine's, so its clock judges them. */
export async function sweepScratch(): Promise<void> {
  for (const name of await readdir(tmpdir())) {
    if (!name.startsWith(PREFIX)) continue;
    const folder = join(tmpdir(), name);
    // Another process may just have removed it, or another user may own it.
    await stat(folder)
      .then(({ mtimeMs }) => (mtimeMs < Date.now() - HOUR ? rm(folder, WHOLLY) : undefined))
      .catch(() => undefined);
  }
}
