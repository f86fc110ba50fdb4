// Writes the tables of ASP.NET Core Identity for timing the import: COUNT users, each with a user
// name, two claims, a role and a passkey for the RP ID "localhost". Every tenth has an authenticator
// app and recovery codes, and every fifth a login at Google. Nobody can sign in as them: no private
// key is kept, and the password hashes are random.
import { Buffer } from "node:buffer";
import { createHash, generateKeyPairSync, randomBytes, randomUUID } from "node:crypto";
import { mkdirSync, openSync, closeSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";

const USER_HEADER =
  "Id,UserName,NormalizedUserName,Email,NormalizedEmail,EmailConfirmed,PasswordHash," +
  "SecurityStamp,ConcurrencyStamp,PhoneNumber,PhoneNumberConfirmed,TwoFactorEnabled," +
  "LockoutEnd,LockoutEnabled,AccessFailedCount";
const ROLES = ["Staff", "Sales Team", "Support"];
const ROWS_PER_WRITE = 1000;
const RP_ID_HASH = createHash("sha256").update("localhost").digest();
const CLIENT_DATA = Buffer.from(
  JSON.stringify({
    type: "webauthn.create",
    challenge: randomBytes(32).toString("base64url"),
    origin: "http://localhost:8080",
  }),
).toString("base64");

/** @param {string} digits */
const hex = (digits) => Buffer.from(digits, "hex");

/** @param {number} number */
const hasTwoFactor = (number) => number % 10 === 0;

/**
 * @param {string} alphabet
 * @param {number} length
 */
const randomText = (alphabet, length) =>
  Array.from(randomBytes(length), (byte) => alphabet[byte % alphabet.length]).join("");

/** An ES256 public key as COSE. */
function coseKey() {
  const { publicKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const point = publicKey.export({ type: "spki", format: "der" }).subarray(-64);
  const [x, y] = [point.subarray(0, 32), point.subarray(32)];
  return Buffer.concat([hex("a5010203262001215820"), x, hex("225820"), y]);
}

/**
 * @param {string} id
 * @param {number} number
 */
function userRow(id, number) {
  const email = `user${number}@example.org`;
  const addresses = `${email},${email.toUpperCase()}`;
  // Version 3, SHA-512, 100,000 iterations and 16 bytes of salt.
  const hash = Buffer.concat([hex("0100000002000186a000000010"), randomBytes(48)]);
  return `${id},person${number},PERSON${number},${addresses},1,${hash.toString("base64")},${id},${id},NULL,0,${Number(hasTwoFactor(number))},NULL,1,0\n`;
}

/**
 * @param {string} owner
 * @param {Buffer} key
 */
function passkeyRow(owner, key) {
  const id = randomBytes(32);
  // The flags UP, UV, BE, BS and AT, counter 0, an AAGUID of zeros, and the id's length.
  const data = Buffer.concat([RP_ID_HASH, hex(`5d${"00".repeat(20)}0020`), id, key]);
  // CBOR for {fmt: "none", attStmt: {}, authData: ...}, up to the length of the data.
  const envelope = hex("a363666d74646e6f6e656761747453746d74a068617574684461746158");
  const json = JSON.stringify({
    AttestationObject: Buffer.concat([envelope, Buffer.of(data.length), data]).toString("base64"),
    ClientDataJson: CLIENT_DATA,
    CreatedAt: "2025-11-20T09:30:00.1234567+00:00",
    IsBackedUp: true,
    IsBackupEligible: true,
    IsUserVerified: true,
    Name: "Laptop",
    PublicKey: key.toString("base64"),
    SignCount: 0,
    Transports: ["internal", "hybrid"],
  });
  return `0x${id.toString("hex")},${owner},"${json.replaceAll('"', '""')}"\n`;
}

/** @param {string} owner */
function tokenRows(owner) {
  const half = () => randomText("23456789BCDFGHJKMNPQRTVWXY", 5);
  const codes = Array.from({ length: 10 }, () => `${half()}-${half()}`).join(";");
  const key = randomText("ABCDEFGHIJKLMNOPQRSTUVWXYZ234567", 32);
  const start = `${owner},[AspNetUserStore]`;
  return `${start},AuthenticatorKey,${key}\n${start},RecoveryCodes,${codes}\n`;
}

/**
 * @param {number} count
 * @param {string} folder
 */
function write(count, folder) {
  mkdirSync(folder, { recursive: true });
  const keys = Array.from({ length: 8 }, coseKey);
  /** @type {[string, string, (id: string, number: number) => string][]} */
  const tables = [
    ["AspNetUsers", USER_HEADER, userRow],
    [
      "AspNetUserPasskeys",
      "CredentialId,UserId,Data",
      (id, n) => passkeyRow(id, keys[n % keys.length]),
    ],
    [
      "AspNetUserClaims",
      "Id,UserId,ClaimType,ClaimValue",
      (id, n) => `${2 * n},${id},name,Person ${n}\n${2 * n + 1},${id},desk,D${n}\n`,
    ],
    ["AspNetUserRoles", "UserId,RoleId", (id, n) => `${id},${n % ROLES.length}\n`],
    [
      "AspNetUserTokens",
      "UserId,LoginProvider,Name,Value",
      (id, n) => (hasTwoFactor(n) ? tokenRows(id) : ""),
    ],
    [
      "AspNetUserLogins",
      "LoginProvider,ProviderKey,ProviderDisplayName,UserId",
      (id, n) => (n % 5 === 0 ? `Google,${n},Google,${id}\n` : ""),
    ],
  ];
  const roles = ROLES.map((name, id) => `${id},${name}\n`).join("");
  writeFileSync(join(folder, "AspNetRoles.csv"), `Id,Name\n${roles}`, { flag: "wx" });
  const files = tables.map(([name, header, rows]) => {
    const file = openSync(join(folder, `${name}.csv`), "wx");
    writeFileSync(file, `${header}\n`);
    return { file, rows };
  });
  for (let done = 0; done < count; done += ROWS_PER_WRITE) {
    const ids = Array.from({ length: Math.min(ROWS_PER_WRITE, count - done) }, () => randomUUID());
    for (const { file, rows } of files) {
      writeFileSync(file, ids.map((id, at) => rows(id, done + at + 1)).join(""));
    }
  }
  files.forEach(({ file }) => closeSync(file));
}

const [count, folder, ...rest] = process.argv.slice(2);
if (/^[1-9]\d*$/.test(count) && folder && rest.length === 0) {
  write(Number(count), folder);
} else {
  process.stderr.write("Usage: node scripts/benchmark/aspnet-export.mjs COUNT DIR\n");
  process.exitCode = 2;
}
