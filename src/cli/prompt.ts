import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { invalid } from "../base/errors.js";

/** Asks twice on the terminal, showing nothing of what is typed. */
export async function promptForPassword(): Promise<string> {
  const output = new Writable({ write: (_, __, done) => done() });
  const terminal = createInterface({ input: process.stdin, output, terminal: true });
  terminal.on("SIGINT", () => terminal.close());
  const lines = terminal[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    process.stderr.write(prompt);
    const { value, done } = await lines.next();
    process.stderr.write("\n");
    if (done) throw invalid("No password was given");
    return value;
  };
  try {
    const password = await ask("Password: ");
    if (password !== (await ask("Again: "))) throw invalid("The two passwords differ");
    return password;
  } finally {
    terminal.close();
  }
}
