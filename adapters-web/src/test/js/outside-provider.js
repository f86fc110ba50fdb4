// oidc-provider as an outside provider. Any login name is a subject, and gives the address NAME@example.org,
// which counts as verified unless the name begins with "unverified". POST /fault/KIND makes it misbehave.
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import process from "node:process";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

const { ORIGIN = "", REDIRECT_URI = "", SECRET } = process.env;

const newKey = () => generateKeyPairSync("rsa", { modulusLength: 2048 });
const provider = new Provider(ORIGIN, {
  clients: [{ client_id: "keyward", client_secret: SECRET, redirect_uris: [REDIRECT_URI] }],
  jwks: { keys: [{ ...newKey().privateKey.export({ format: "jwk" }), kid: "one" }] },
  claims: { email: ["email", "email_verified"], profile: ["name"] },
  // Its own pages load a font from elsewhere.
  features: { devInteractions: { enabled: false } },
  findAccount: (context, sub) => ({
    accountId: sub,
    claims: () => ({
      sub,
      name: `<b>${sub}</b>`,
      email: `${sub}@example.org`,
      email_verified: !sub.startsWith("unverified"),
    }),
  }),
});

let fault = "none";
provider.use(async (context, next) => {
  if (context.path.startsWith("/fault/")) {
    fault = context.path.slice("/fault/".length);
    context.status = 204;
  } else if (context.path.startsWith("/interaction/")) {
    await interact(context);
  } else if (fault === "slow" && context.path === "/token") {
    await once(context.res, "close");
  } else if (fault === "down" && context.path === "/token") {
    context.req.socket.destroy();
  } else if (fault === "other-key" && context.path === "/jwks") {
    context.body = { keys: [{ ...newKey().publicKey.export({ format: "jwk" }), kid: "one" }] };
  } else if (fault === "web-page" && context.path === "/token") {
    context.body = "<h1>Maintenance</h1>";
  } else {
    await next();
  }
});

/** @param {import("koa").Context} context */
async function interact(context) {
  const { req, res } = context;
  if (req.method === "GET") {
    context.body = `<html lang="en"><title>Provider</title><form method="post"><input name="login"> <button>Sign in</button> <button name="cancel">Cancel</button></form>`;
    return;
  }
  const form = new URLSearchParams(await text(req));
  const accountId = form.get("login") ?? "";
  const grant = new provider.Grant({ accountId, clientId: "keyward" });
  grant.addOIDCScope("openid email profile");
  const result = form.has("cancel")
    ? { error: "access_denied" }
    : { login: { accountId }, consent: { grantId: await grant.save() } };
  context.status = 303;
  context.redirect(await provider.interactionResult(req, res, result));
}

const self = new URL(ORIGIN);
provider.listen(Number(self.port), self.hostname);
