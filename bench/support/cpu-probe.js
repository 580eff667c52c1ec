// Loaded into Kith by the cost suite. Answers with the milliseconds of CPU that all threads have used.
import { createServer } from "node:http";

createServer((_, response) => {
  const { user, system } = process.cpuUsage();
  response.end(String((user + system) / 1000));
})
  .listen(Number(process.env.CPU_PROBE_PORT), "127.0.0.1")
  .unref();
