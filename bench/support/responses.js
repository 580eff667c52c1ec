const NOTHING = Buffer.alloc(0);

/**
 * Calls back with the status of each whole response that a socket gets, and whether the
 * connection may be used again. Bodies are skipped, not kept.
 */
export function readResponses(socket, onResponse) {
  let [status, reusable] = [0, true];
  /** Bytes to pass over before `step` applies. */
  let skip = 0;
  let step = readHead;
  let rest = NOTHING;

  function readHead(head) {
    status = Number(head.slice(9, 12));
    if (status < 200) return;
    reusable = !/^HTTP\/1\.0|\nconnection: *close/i.test(head);
    if (status === 204 || status === 304) step = undefined;
    else if (/\ntransfer-encoding: *chunked/i.test(head)) step = readChunkSize;
    else
      [step, skip] = [undefined, Number(/\ncontent-length: *(\d+)/i.exec(head)?.[1] ?? Infinity)];
  }
  function readChunkSize(line) {
    const size = Number.parseInt(line, 16);
    if (size > 0) skip = size + 2;
    else step = readTrailer;
  }
  function readTrailer(line) {
    if (line === "") step = undefined;
  }

  socket.on("data", (chunk) => {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    let at = 0;
    for (;;) {
      const skipped = Math.min(skip, bytes.length - at);
      skip -= skipped;
      at += skipped;
      if (skip > 0) break;
      if (!step) {
        step = readHead;
        onResponse(status, reusable);
      }
      const ending = step === readHead ? "\r\n\r\n" : "\r\n";
      const end = at < bytes.length ? bytes.indexOf(ending, at) : -1;
      if (end < 0) break;
      step(bytes.toString("latin1", at, end));
      at = end + ending.length;
    }
    rest = at < bytes.length ? bytes.subarray(at) : NOTHING;
  });
  // A body of no stated length ends with the connection.
  socket.on("end", () => skip === Infinity && onResponse(status, false));
}
