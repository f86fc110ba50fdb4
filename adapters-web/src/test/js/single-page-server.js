// Serves the single-page app, its library and its settings. It takes no part in the login.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import express from "express";

const { ISSUER, CLIENT_ID, ORIGIN = "" } = process.env;
const self = new URL(ORIGIN);
const library = dirname(createRequire(import.meta.url).resolve("oidc-client-ts/package.json"));

express()
  .get("/settings.json", (_, response) => response.json({ issuer: ISSUER, clientId: CLIENT_ID }))
  .use(express.static(fileURLToPath(new URL("single-page", import.meta.url))))
  .use(express.static(join(library, "dist/browser")))
  .listen(Number(self.port), self.hostname);
