// Fills a realm of the real Keycloak. Keys and apps are enrolled on its own pages.
import { expect, findForm, formOn } from "../pages.mjs";
import { Passkey } from "../passkey.mjs";
import { asAdmin, scriptValue } from "../targets/keycloak.mjs";
import { Visitor } from "../visitor.mjs";
import { appCode } from "./app-code.mjs";

export const REALM = "town";
export const BACK = "http://localhost/back";
const ADMIN = `/admin/realms/${REALM}`;
const LOGIN = `/realms/${REALM}/protocol/openid-connect/auth?client_id=spa&response_type=code&redirect_uri=${BACK}`;

/** A decomposed accent shows whether both sides hash the password as it was typed. */
export const PASSWORD = "Pa\u0308ss wörd 🔑";

/** @typedef {import("./app-code.mjs").App} App */
/** @typedef {{id: string, email: string, key?: Passkey, app?: App}} Person */

const SIX_DIGITS = { hash: "sha1", digits: 6, period: 30 };
const CLIENTS = [
  { clientId: "spa", publicClient: true, redirectUris: [BACK] },
  {
    clientId: "wiki",
    name: "Town wiki",
    baseUrl: "/start",
    rootUrl: "https://wiki.example.org",
    redirectUris: [BACK, "/callback"],
    attributes: { "post.logout.redirect.uris": "/bye##https://example.org/" },
  },
  { clientId: "robot", standardFlowEnabled: false, serviceAccountsEnabled: true },
  { clientId: "anywhere", redirectUris: ["https://anywhere.example.org/*"] },
  { clientId: "asks-first", redirectUris: [BACK], consentRequired: true },
  { clientId: "signs-jwts", redirectUris: [BACK], clientAuthenticatorType: "client-jwt" },
  { clientId: "switched-off", redirectUris: [BACK], enabled: false },
  { clientId: "https://saml.example.org", protocol: "saml" },
];

/**
 * Logs in, and does what Keycloak then asks for.
 * @param {string} origin
 * @param {Person} person
 * @param {Omit<App, "secret">} policy
 */
async function enrol(origin, person, policy) {
  const visitor = new Visitor(origin);
  const login = formOn(await visitor.get(LOGIN), "kc-form-login");
  let reply = await visitor.submit(login, { username: person.email, password: PASSWORD });
  for (let steps = 0; !reply.headers.location?.startsWith(BACK); steps++) {
    const page = reply.headers.location ? await visitor.get(reply.headers.location) : reply;
    expect(steps < 4, `enrol ${person.email}`, page);
    const appForm = findForm(page, "totpSecret");
    const keyForm = findForm(page, "attestationObject");
    if (appForm) {
      person.app = { secret: appForm.fields.totpSecret, ...policy };
      reply = await visitor.submit(appForm, { totp: appCode(person.app), userLabel: "phone" });
    } else if (keyForm) {
      person.key = new Passkey(origin);
      const { id, response } = person.key.create({
        challenge: scriptValue(page, "challenge"),
        rp: { id: "localhost" },
        user: { id: scriptValue(page, "userid") },
      });
      reply = await visitor.submit(keyForm, {
        ...response,
        transports: response.transports.join(),
        publicKeyCredentialId: id,
        authenticatorLabel: "Schlüssel",
      });
    } else {
      reply = await visitor.submit(formOn(page, "generatedRecoveryAuthnCodes"));
    }
  }
}

/**
 * @param {string} origin
 * @returns {Promise<{people: Record<string, Person>, secrets: Record<string, string>}>}
 */
export async function buildTown(origin) {
  /** @type {Record<string, Person>} */
  const people = {};
  /** @param {object} settings */
  const setRealm = (settings) => asAdmin(origin, "PUT", ADMIN, settings);
  /** @type {(path: string, json: object) => Promise<string>} */
  const create = async (path, json) =>
    (await asAdmin(origin, "POST", ADMIN + path, json)).headers.location?.split("/").pop() ?? "";
  /** @type {(username: string, more?: object) => Promise<Person>} */
  const add = async (username, more) => {
    const email = `${username}@example.org`;
    const id = await create("/users", {
      ...{ username, email, emailVerified: true, enabled: true },
      ...{ firstName: "Zoë", lastName: username },
      credentials: [{ type: "password", value: PASSWORD }],
      ...more,
    });
    return (people[username] = { id, email });
  };
  /** @type {(username: string, actions: string[], policy?: typeof SIX_DIGITS) => Promise<void>} */
  const addAndEnrol = async (username, requiredActions, policy = SIX_DIGITS) =>
    enrol(origin, await add(username, { requiredActions, groups: ["/staff/editors"] }), policy);

  await asAdmin(origin, "POST", "/admin/realms", {
    realm: REALM,
    enabled: true,
    webAuthnPolicyPasswordlessPasskeysEnabled: true,
    groups: [{ name: "staff", subGroups: [{ name: "editors" }] }, { name: "admin" }],
    identityProviders: [{ alias: "google", providerId: "google", config: { clientId: "town" } }],
  });
  /** @type {Record<string, string>} */
  const secrets = {};
  for (const client of CLIENTS) {
    const id = await create("/clients", client);
    const stored = await asAdmin(origin, "GET", `${ADMIN}/clients/${id}`);
    secrets[client.clientId] = JSON.parse(stored.body).secret;
  }

  await add("argon2", {
    groups: ["/admin"],
    federatedIdentities: [{ identityProvider: "google", userId: "1234", userName: "argon2" }],
  });
  await add("disabled", { enabled: false });
  await add("unverified", { emailVerified: false });
  await add("temporary", { credentials: [{ type: "password", value: PASSWORD, temporary: true }] });
  await addAndEnrol("passkey", ["webauthn-register-passwordless"]);
  await addAndEnrol("security-key", ["webauthn-register"]);
  await addAndEnrol("app", ["CONFIGURE_TOTP", "CONFIGURE_RECOVERY_AUTHN_CODES"]);
  await setRealm({ otpPolicyType: "totp", ...otpPolicy("HmacSHA512", 8, 60) });
  await addAndEnrol("long-app", ["CONFIGURE_TOTP"], { hash: "sha512", digits: 8, period: 60 });
  await setRealm({ otpPolicyType: "hotp", ...otpPolicy("HmacSHA1", 6, 30) });
  await addAndEnrol("counting-app", ["CONFIGURE_TOTP"], { ...SIX_DIGITS, period: 0 });
  for (const algorithm of ["pbkdf2", "pbkdf2-sha256", "pbkdf2-sha512"]) {
    await setRealm({ passwordPolicy: `hashAlgorithm(${algorithm})` });
    await add(algorithm);
  }
  return { people, secrets };
}

/**
 * @param {string} otpPolicyAlgorithm
 * @param {number} otpPolicyDigits
 * @param {number} otpPolicyPeriod
 */
function otpPolicy(otpPolicyAlgorithm, otpPolicyDigits, otpPolicyPeriod) {
  return { otpPolicyAlgorithm, otpPolicyDigits, otpPolicyPeriod, otpPolicyLookAheadWindow: 1 };
}
