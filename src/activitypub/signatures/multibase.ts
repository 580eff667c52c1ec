const BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
/** Long enough for a 4096-bit RSA key. Decoding takes quadratic time. */
const BASE58_BTC = /^z[1-9A-HJ-NP-Za-km-z]{1,1000}$/;

/** Multibase's base58-btc, in which Multikeys and proofs are written. */
export function toMultibase(bytes: Buffer): string {
  let digits = "";
  for (let rest = BigInt(`0x0${bytes.toString("hex")}`); rest > 0n; rest /= 58n) {
    digits = BASE58.charAt(Number(rest % 58n)) + digits;
  }
  const zeros = bytes.findIndex((byte) => byte !== 0);
  return `z${"1".repeat(zeros < 0 ? bytes.length : zeros)}${digits}`;
}

export function fromMultibase(text: string): Buffer | undefined {
  if (!BASE58_BTC.test(text)) return undefined;
  const digits = text.replace(/^z1*/, "");
  let value = 0n;
  for (const digit of digits) value = value * 58n + BigInt(BASE58.indexOf(digit));
  const hex = digits === "" ? "" : value.toString(16);
  const zeros = "00".repeat(text.length - 1 - digits.length);
  return Buffer.from(`${zeros}${hex.length % 2 === 0 ? "" : "0"}${hex}`, "hex");
}
