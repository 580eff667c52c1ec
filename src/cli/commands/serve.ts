import { type Command, Option } from "commander";
import type { Role, RunningServer } from "../../http/server/server.js";
import { port, readSettings } from "../../platform/settings/environment.js";

export function serveCommand(program: Command): void {
  program
    .command("serve")
    .description("Migrate the database, then serve and work until stopped")
    .addOption(
      new Option("--role <role>", "run one half only")
        .choices(["all", "web", "worker"])
        .default("all"),
    )
    .action(({ role }: { role: Role }) => serve(role));
}

async function serve(role: Role): Promise<void> {
  const settings = readSettings(process.env);
  const workerPort = port(process.env, "KITH_WORKER_PORT");
  // Listened for from the start, so that a signal during a migration waits for it to end.
  const signalled = new Promise<string>((resolve) => {
    for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, resolve);
  });
  const { startServer } = await import("../../http/server/server.js");
  const server = await startServer(settings, { role, workerPort });
  const { log, config } = server.features;
  try {
    log.info({ origin: config.origin, port: server.port, role }, "ready");
    if (role !== "worker") console.log(await welcome(server));
    log.info({ signal: await signalled }, "stopping");
  } finally {
    await server.stop();
  }
  log.info({}, "stopped");
}

async function welcome({
  features: { config, auth },
  certificates,
}: RunningServer): Promise<string> {
  const link = await auth.setup.link();
  const next = link
    ? `Create the first account, which is the admin, at\n  ${link}`
    : `Sign in there, or give ${new URL(config.origin).host} to a Mastodon app.`;
  const waiting =
    certificates && !certificates.current()
      ? "\nIt answers once it has its certificate, which the log reports."
      : "";
  return `\nKith is running at ${config.origin}${waiting}\n${next}\n`;
}
