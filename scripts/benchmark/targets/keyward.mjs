// Keyward as shipped, driven through its pages.
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { expect, findForm, formOn, linkOn } from "../pages.mjs";
import { Passkey } from "../passkey.mjs";
import { freePort, jdkTool, launch, run, scratch } from "../processes.mjs";
import { Visitor } from "../visitor.mjs";

export const JAR = fileURLToPath(new URL("../../../bootstrap/target/keyward.jar", import.meta.url));
export const LAUNCHER = join(JAR, "../dist/bin/keyward");
const PASSWORD = "lantern orbit velvet 47 quarry";

/**
 * @param {string} databaseUrl empty for the embedded database
 * @param {string[]} [javaOptions]
 * @param {string} [program] a jar, or the distribution's launcher
 * @param {string} [data] the name of its data folder
 */
export async function start(
  databaseUrl,
  javaOptions = [],
  program = process.env.DIST ? LAUNCHER : JAR,
  data = "data",
) {
  const [file, ...jar] = program.endsWith(".jar") ? [jdkTool("java"), "-jar", program] : [program];
  const port = await freePort();
  const origin = `http://localhost:${port}`;
  const env = {
    KEYWARD_URL: origin,
    KEYWARD_PORT: `${port}`,
    KEYWARD_BIND: "127.0.0.1",
    KEYWARD_DATA_DIR: join(scratch, data),
    KEYWARD_TRUSTED_PROXIES: "127.0.0.1",
    KEYWARD_DB_URL: databaseUrl,
    KEYWARD_DB_USER: databaseUrl && "root",
    ...(jar.length === 0 && { KEYWARD_JAVA_OPTS: javaOptions.join(" ") }),
  };
  const server = await launch(
    "keyward",
    jar.length === 0 ? [file] : [file, ...javaOptions, ...jar],
    env,
    async () => (await new Visitor(origin).get("/Account/Login")).status === 200,
  );
  /** @param {string[]} args */
  const command = (args) => run(file, [...jar, ...args], { cwd: scratch, env });
  return { ...server, origin, command };
}

/**
 * @param {Visitor} visitor
 * @param {string} email
 */
async function register(visitor, email) {
  const form = formOn(await visitor.get("/Account/Register"), "Input.Password");
  const fields = {
    "Input.Email": email,
    "Input.Password": PASSWORD,
    "Input.ConfirmPassword": PASSWORD,
  };
  const link = linkOn(
    await visitor.follow(await visitor.submit(form, fields)),
    "/Account/ConfirmEmail",
  );
  const confirm = findForm(await visitor.follow(await visitor.get(link)), "Confirm");
  if (confirm) {
    await visitor.submit(confirm);
  }
}

/**
 * @param {Visitor} visitor
 * @param {string} email
 * @param {string} password
 */
export async function tryPassword(visitor, email, password) {
  const form = formOn(await visitor.get("/Account/Login"), "Input.Password");
  return visitor.submit(form, { "Input.Email": email, "Input.Password": password });
}

/**
 * Opens a page and fetches its ceremony's options; `finish` posts the credential.
 * @param {Visitor} visitor
 * @param {string} page
 * @param {string} optionsPath
 * @param {string} operation
 */
async function begin(visitor, page, optionsPath, operation) {
  const form = formOn(await visitor.get(page), `operation="${operation}"`);
  const { csrfToken } = form.fields;
  const reply = await visitor.post(
    optionsPath,
    undefined,
    csrfToken ? { "x-csrf-token": csrfToken } : {},
  );
  expect(reply.status === 200, "fetch the options", reply);
  /** @param {object} credential */
  const finish = (credential) =>
    visitor.submit(form, { "Input.CredentialJson": JSON.stringify(credential) });
  return { options: JSON.parse(reply.body), finish };
}

/** @param {Visitor} visitor */
export const beginSignIn = (visitor) =>
  begin(visitor, "/Account/Login", "/Account/PasskeyRequestOptions", "Request");

/**
 * @param {string} origin
 * @param {string} email
 */
export async function enrol(origin, email) {
  const [visitor, passkey] = [new Visitor(origin), new Passkey(origin)];
  await register(visitor, email);
  await tryPassword(visitor, email, PASSWORD);
  const { options, finish } = await begin(
    visitor,
    "/Account/Manage/Passkeys",
    "/Account/PasskeyCreationOptions",
    "Create",
  );
  const reply = await finish(passkey.create(options));
  expect(reply.headers.location?.includes("/RenamePasskey/"), "add a passkey", reply);
  return passkey;
}

/**
 * @param {string} origin
 * @param {string} email
 * @param {Passkey} passkey
 */
export async function signIn(origin, email, passkey) {
  const visitor = new Visitor(origin);
  const { options, finish } = await beginSignIn(visitor);
  await finish(passkey.get(options));
  const page = await visitor.get("/Account/Me", { accept: "application/json" });
  expect(page.status === 200 && JSON.parse(page.body).email === email, "sign in", page);
  return visitor;
}
