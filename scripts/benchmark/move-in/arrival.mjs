// Imports the town's export, and tries at Keyward what each of its people and apps had at Keycloak.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import process from "node:process";
import { formOn } from "../pages.mjs";
import { signIn, start, tryPassword } from "../targets/keyward.mjs";
import { Visitor } from "../visitor.mjs";
import { appCode } from "./app-code.mjs";
import { BACK, PASSWORD } from "./town.mjs";

/** @typedef {import("./town.mjs").Person} Person */

const SECOND_STEP = "/Account/LoginWith2fa";

/** @param {string} line */
const say = (line) => process.stdout.write(`${line}\n`);

/**
 * The id of whoever is signed in, if anyone is.
 * @param {Visitor} visitor
 */
async function signedInAs(visitor) {
  const me = await visitor.get("/Account/Me", { accept: "application/json" });
  return me.status === 200 ? JSON.parse(me.body).id : undefined;
}

/**
 * @param {Visitor} visitor
 * @param {Person} person
 */
async function showSecondFactor(visitor, { app, key }) {
  assert.equal(await signedInAs(visitor), undefined, "A password alone was enough");
  const page = await visitor.get(SECOND_STEP);
  if (app) {
    await visitor.submit(formOn(page, "Input.Code"), { "Input.Code": appCode(app) });
  } else if (key) {
    const form = formOn(page, 'operation="Request"');
    const headers = { "x-csrf-token": form.fields.csrfToken };
    const options = await visitor.post(`${SECOND_STEP}/Options`, undefined, headers);
    const answer = key.get(JSON.parse(options.body));
    await visitor.submit(form, { "Input.CredentialJson": JSON.stringify(answer) });
  }
}

/**
 * @param {string} origin
 * @param {Record<string, Person>} people
 */
async function checkPeople(origin, people) {
  for (const name of ["argon2", "pbkdf2", "pbkdf2-sha256", "pbkdf2-sha512"]) {
    const visitor = new Visitor(origin);
    await tryPassword(visitor, people[name].email, PASSWORD);
    assert.equal(await signedInAs(visitor), people[name].id, name);
    say(`${name}: signed in with the password`);
  }
  for (const name of ["app", "long-app", "security-key"]) {
    const visitor = new Visitor(origin);
    await tryPassword(visitor, people[name].email, PASSWORD);
    await showSecondFactor(visitor, people[name]);
    assert.equal(await signedInAs(visitor), people[name].id, name);
    say(`${name}: signed in with the password and the second factor`);
  }
  for (const name of ["disabled", "unverified", "temporary", "counting-app"]) {
    const visitor = new Visitor(origin);
    await tryPassword(visitor, people[name].email, PASSWORD);
    assert.equal(await signedInAs(visitor), undefined, name);
    say(`${name}: kept out`);
  }
}

/**
 * @param {Visitor} visitor
 * @param {Record<string, string>} fields
 */
async function tokensFor(visitor, fields) {
  const reply = await new Visitor(visitor.url.origin).submit({ action: "/oidc/token", fields });
  assert.equal(reply.status, 200, reply.body);
  return JSON.parse(reply.body);
}

/**
 * @param {Visitor} visitor who is signed in
 * @param {Person} person
 * @param {Record<string, string>} secrets
 */
async function checkApps(visitor, person, secrets) {
  const request = { client_id: "wiki", redirect_uri: BACK };
  const query = new URLSearchParams({ ...request, response_type: "code", scope: "openid profile" });
  const { headers } = await visitor.get(`/oidc/authorize?${query}`);
  const code = new URL(headers.location ?? "").searchParams.get("code") ?? "";
  const grant = { grant_type: "authorization_code", code, client_secret: secrets.wiki };
  const tokens = await tokensFor(visitor, { ...request, ...grant });
  const claims = JSON.parse(Buffer.from(tokens.id_token.split(".")[1], "base64url").toString());
  assert.deepEqual([claims.sub, claims.name], [person.id, "Zoë passkey"]);
  say("wiki: redeemed a code with its old secret, and got the old sub");
  const robot = { client_id: "robot", client_secret: secrets.robot };
  await tokensFor(visitor, { grant_type: "client_credentials", ...robot });
  say("robot: got a token with its old secret");
}

/**
 * @param {{people: Record<string, Person>, secrets: Record<string, string>}} town
 * @param {string} file
 * @param {string} folder the same realm, beside Keycloak's own
 */
export async function checkArrival({ people, secrets }, file, folder) {
  const { origin, command, stop } = await start("");
  /** @param {string[]} args */
  const imported = (...args) => JSON.parse(command(["import", "keycloak", "--json", ...args]));
  const fromFile = imported(file, "--dry-run");
  const fromFolder = imported(folder);
  say(JSON.stringify(fromFolder));
  assert.deepEqual({ ...fromFile, dry_run: false }, fromFolder);
  assert.equal(fromFolder.users_added, Object.keys(people).length);
  const again = imported(file);
  assert.deepEqual([again.users_added, again.passkeys_added, again.apps_added], [0, 0, 0]);

  // The RP ID stays localhost; only the port differs.
  Object.values(people).forEach(({ key }) => key && Object.assign(key, { origin }));
  await checkPeople(origin, people);
  const { key, email } = people.passkey;
  assert.ok(key);
  const visitor = await signIn(origin, email, key);
  say("passkey: signed in with the passkey alone");
  await checkApps(visitor, people.passkey, secrets);
  await stop();
}
