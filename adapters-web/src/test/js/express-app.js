// express-openid-connect on its defaults: an ID token by form post, and no client secret.
import { randomBytes } from "node:crypto";
import process from "node:process";
import express from "express";
import openid from "express-openid-connect";

const { ISSUER, CLIENT_ID, ORIGIN = "" } = process.env;
const self = new URL(ORIGIN);

express()
  .use(
    openid.auth({
      issuerBaseURL: ISSUER,
      clientID: CLIENT_ID,
      baseURL: ORIGIN,
      secret: randomBytes(32).toString("hex"),
      idpLogout: true,
      enableTelemetry: false,
    }),
  )
  .get("/", (request, response) => response.type("text").send(`Hello, ${request.oidc.user?.name}`))
  .listen(Number(self.port), self.hostname);
