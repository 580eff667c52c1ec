import { randomBytes } from "node:crypto";
import { createKith } from "kith-server";

// A maker of accounts for `npm run interop` and `compare`. Run it with the server's own environment.

/** Hashing a password is slow, and only an account that moves needs one. */
const WITH_PASSWORD = 2;

const count = Number(process.argv[2]);
const batch = randomBytes(3).toString("hex");
const kith = await createKith({ env: process.env });

async function make(name, { scopes = "read write follow push", ...details }) {
  const account = await kith.accounts.create({ username: `interop_${batch}_${name}`, ...details });
  return {
    token: await kith.accounts.createToken(account, { scopes }),
    password: details.password,
  };
}

const admin = await make("admin", { admin: true, scopes: "admin:read admin:write" });
const accounts = await Promise.all(
  Array.from({ length: count }, (_, n) =>
    make(n, n < WITH_PASSWORD ? { password: randomBytes(12).toString("hex") } : {}),
  ),
);
await kith.close();
console.log(JSON.stringify({ admin: admin.token, accounts }));
