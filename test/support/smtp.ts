import { once } from "node:events";
import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { onTestFinished } from "vitest";

/** An SMTP server on loopback that offers STARTTLS and wants a password. */
export async function startSmtp() {
  const letters = [];
  const state = { refusal: undefined as [code: number, text: string] | undefined };
  const server = new SMTPServer({
    disableReverseLookup: true,
    logger: false,
    closeTimeout: 1,
    onAuth: ({ username, password }, _, done) =>
      password === "p@ss/word" ? done(null, { user: username }) : done(new Error("Bad password")),
    onRcptTo: (_address, _session, done) =>
      done(
        state.refusal &&
          Object.assign(new Error(state.refusal[1]), { responseCode: state.refusal[0] }),
      ),
    async onData(stream, { envelope, secure }, done) {
      const [head, ...rest] = (await text(stream)).split("\r\n\r\n");
      const body = rest
        .join("\n\n")
        .replaceAll("=\r\n", "")
        .replace(/=([\dA-F]{2})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
      const to = envelope.rcptTo.map(({ address }) => address).join();
      const [link] = /http\S+token=\w+/.exec(body) ?? [];
      letters.push({ to, head, subject: /^Subject: (.*)/m.exec(head)[1], body, link, secure });
      done();
    },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => new Promise<void>((done) => server.close(done)));
  const url = `smtp://kith:p%40ss%2Fword@127.0.0.1:${server.server.address().port}`;
  return Object.assign(state, { url, take: () => letters.splice(0) });
}
