// Keycloak in production mode, one node, passkeys on. A sign-in ends at the redirect with the code.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, formOn } from "../pages.mjs";
import { Passkey } from "../passkey.mjs";
import { cache, download, freePort, launch, run } from "../processes.mjs";
import { Visitor } from "../visitor.mjs";

export const VERSION = "26.7.3";
const BACK = "http://localhost/back";
const LOGIN = `/realms/bench/protocol/openid-connect/auth?client_id=app&response_type=code&redirect_uri=${BACK}`;

/**
 * Calls the admin API, and returns its reply.
 * @param {string} origin
 * @param {string} method
 * @param {string} path
 * @param {object} [json]
 */
export async function asAdmin(origin, method, path, json) {
  const visitor = new Visitor(origin);
  const fields = {
    grant_type: "password",
    client_id: "admin-cli",
    username: "admin",
    password: "bench",
  };
  const action = "/realms/master/protocol/openid-connect/token";
  const grant = await visitor.submit({ action, fields }, {}, { accept: "*/*" });
  const authorization = `Bearer ${JSON.parse(grant.body).access_token}`;
  const headers = { authorization, "content-type": "application/json" };
  const reply = await visitor.send(method, path, headers, json && JSON.stringify(json));
  expect(reply.status < 300, `${method} ${path}`, reply);
  return reply;
}

/**
 * Fetches Keycloak if need be. `boot` starts it, and `command` runs kc.sh on its database.
 * @param {string} databaseUrl
 */
export async function install(databaseUrl) {
  const kc = join(cache, `keycloak-${VERSION}/bin/kc.sh`);
  if (!existsSync(kc)) {
    download(`org.keycloak:keycloak-quarkus-dist:${VERSION}:tar.gz`);
    run("tar", ["xzf", `keycloak-quarkus-dist-${VERSION}.tar.gz`]);
    run(kc, ["build", "--db=mysql"]);
  }
  const port = await freePort();
  const origin = `http://localhost:${port}`;
  const http = ["--http-enabled=true", "--http-host=127.0.0.1", `--http-port=${port}`];
  const env = {
    KC_DB_URL: databaseUrl,
    KC_DB_USERNAME: "root",
    KC_BOOTSTRAP_ADMIN_USERNAME: "admin",
    KC_BOOTSTRAP_ADMIN_PASSWORD: "bench",
  };
  const boot = () =>
    launch(
      "keycloak",
      [kc, "start", "--optimized", "--cache=local", ...http, `--hostname=${origin}`],
      env,
      async () =>
        (await new Visitor(origin).get("/realms/master", { accept: "*/*" })).status === 200,
    );
  /** @param {string[]} args */
  const command = (args) => run(kc, args, { env });
  return { origin, boot, command };
}

/** @param {string} databaseUrl */
export async function start(databaseUrl) {
  const { origin, boot } = await install(databaseUrl);
  const first = await boot();
  await asAdmin(origin, "POST", "/admin/realms", {
    realm: "bench",
    enabled: true,
    webAuthnPolicyPasswordlessPasskeysEnabled: true,
    clients: [{ clientId: "app", publicClient: true, redirectUris: [BACK] }],
  });
  // The first start builds a large schema; the second is the one to time.
  await first.stop();
  return { ...(await boot()), origin };
}

/**
 * @param {import("../pages.mjs").Reply} page
 * @param {string} name
 */
export function scriptValue(page, name) {
  const found = page.body.match(new RegExp(`${name} : "([^"]*)"`));
  expect(found, `find the ${name}`, page);
  return found[1];
}

/**
 * @param {string} origin
 * @param {string} username
 */
export async function enrol(origin, username) {
  await asAdmin(origin, "POST", "/admin/realms/bench/users", {
    username,
    email: username,
    firstName: "A",
    lastName: "B",
    enabled: true,
    credentials: [{ type: "password", value: "bench" }],
    requiredActions: ["webauthn-register-passwordless"],
  });
  const [visitor, passkey] = [new Visitor(origin), new Passkey(origin)];
  const login = formOn(await visitor.get(LOGIN), "kc-form-login");
  const page = await visitor.follow(await visitor.submit(login, { username, password: "bench" }));
  const { id, response } = passkey.create({
    challenge: scriptValue(page, "challenge"),
    rp: { id: "localhost" },
    user: { id: scriptValue(page, "userid") },
  });
  const reply = await visitor.submit(formOn(page, "attestationObject"), {
    ...response,
    transports: response.transports.join(),
    publicKeyCredentialId: id,
    authenticatorLabel: "key",
  });
  expect(reply.headers.location?.includes("code="), "add a passkey", reply);
  return passkey;
}

/**
 * @param {string} origin
 * @param {string} _username
 * @param {Passkey} passkey
 */
export async function signIn(origin, _username, passkey) {
  const visitor = new Visitor(origin);
  const page = await visitor.get(LOGIN);
  const { id, response } = passkey.get({
    challenge: scriptValue(page, "challenge"),
    rpId: "localhost",
  });
  const reply = await visitor.submit(formOn(page, "authenticatorData"), {
    ...response,
    credentialId: id,
  });
  expect(reply.headers.location?.includes("code="), "sign in", reply);
}
