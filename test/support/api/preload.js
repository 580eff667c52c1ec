import { EVERY_PORT, watchPort } from "./watch.js";

// For `node --import`, in a server that runs as a process of its own.
watchPort(EVERY_PORT, (fault) => process.stderr.write(`API fault: ${fault}\n`));
