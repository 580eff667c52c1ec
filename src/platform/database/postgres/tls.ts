import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { isIP } from "node:net";
import { join } from "node:path";
import {
  type ConnectionOptions,
  checkServerIdentity,
  type PeerCertificate,
  type SecureVersion,
} from "node:tls";
import type { Destination } from "../../settings/libpq/destination.js";

type Parameters = Destination["parameters"];
type Read = (file: string) => Promise<Buffer | undefined>;

/** libpq's rules. The files are read for each connection, so that they can be renewed. */
export async function tlsOptions(
  destination: Destination,
  host: string,
): Promise<ConnectionOptions> {
  const { parameters, homeFiles } = destination;
  const read: Read = (file) => readIfPresent(file, homeFiles.includes(file));
  const { sslmode, sslrootcert, sslsni } = parameters;
  const rootless = sslmode === "no-verify" || sslrootcert === "system";
  const ca = rootless ? undefined : await read(sslrootcert);
  const verifies = sslmode.startsWith("verify-");
  if (verifies && !ca && !rootless && !homeFiles.includes(sslrootcert)) {
    throw new Error(`the root certificate file ${sslrootcert} does not exist`);
  }
  // A public authority signs for anyone, so without a root of one's own the name must match.
  const checksName = sslmode === "verify-full" || (verifies && !ca);
  if (checksName && !host) throw new Error(`sslmode=${sslmode} needs a host as well as hostaddr`);
  return {
    ca,
    crl: ca && (await revocationLists(parameters, read)),
    rejectUnauthorized: verifies || ca !== undefined,
    checkServerIdentity: (_, certificate) =>
      checksName ? checkName(host, certificate) : undefined,
    servername: sslsni === "0" || isIP(host) ? undefined : host || undefined,
    minVersion: versionOf(parameters.ssl_min_protocol_version),
    maxVersion: versionOf(parameters.ssl_max_protocol_version),
    ...(await clientCertificate(parameters, read)),
  };
}

async function clientCertificate(parameters: Parameters, read: Read): Promise<ConnectionOptions> {
  const { sslcertmode, sslcert, sslkey, sslpassword } = parameters;
  const cert = sslcertmode?.toLowerCase() === "disable" ? undefined : await read(sslcert);
  if (!cert) return {};
  const key = await read(sslkey);
  if (!key) throw new Error(`the certificate ${sslcert} has no key file ${sslkey}`);
  return { cert, key, passphrase: sslpassword };
}

async function revocationLists({ sslcrl, sslcrldir }: Parameters, read: Read): Promise<string[]> {
  const files = sslcrl ? [sslcrl] : [];
  if (sslcrldir) {
    const names = (await readdir(sslcrldir)).filter((name) => /\.r\d+$/.test(name));
    if (!sslcrl && names.length === 0) throw new Error(`${sslcrldir} holds no revocation list`);
    files.push(...names.map((name) => join(sslcrldir, name)));
  }
  // Node reads only the first list of a file.
  const text = (await Promise.all(files.map(read))).join("\n");
  return text.match(/-----BEGIN X509 CRL-----[^-]+-----END X509 CRL-----/g) ?? [];
}

/** Unlike Node, libpq also finds an IP address among the names. */
function checkName(host: string, certificate: PeerCertificate): Error | undefined {
  const names = certificate.subjectaltname?.split(", ") ?? [];
  const listsAddresses = names.some((name) => name.startsWith("IP Address:"));
  const named =
    names.includes(`DNS:${host}`) || (!listsAddresses && certificate.subject?.CN === host);
  return isIP(host) && named ? undefined : checkServerIdentity(host, certificate);
}

function versionOf(text: string | undefined): SecureVersion | undefined {
  return text ? (text.replace(/^tlsv/i, "TLSv") as SecureVersion) : undefined;
}

async function readIfPresent(file: string, inHome: boolean): Promise<Buffer | undefined> {
  try {
    return await readFile(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A service is often shut out of the home folder altogether.
    const hidden = inHome && code === "EACCES" && !existsSync(file);
    if (code === "ENOENT" || code === "ENOTDIR" || hidden) return undefined;
    throw error;
  }
}
