// Moves a realm from the real Keycloak to Keyward, and signs its people in with what they had.
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { checkArrival } from "../move-in/arrival.mjs";
import { buildTown, REALM } from "../move-in/town.mjs";
import { startMysql } from "../mysql.mjs";
import { scratch } from "../processes.mjs";
import { install, VERSION } from "../targets/keycloak.mjs";

/** @param {string[]} args a folder in which to keep the exports, if they are wanted */
export async function moveIn([kept]) {
  const home = resolve(kept ?? scratch);
  mkdirSync(home, { recursive: true });
  const [file, folder] = [join(home, `${REALM}.json`), join(home, "folder")];
  const database = await startMysql();
  const keycloak = await install(database.url);
  const running = await keycloak.boot();
  const town = await buildTown(keycloak.origin);
  await running.stop();
  keycloak.command(["export", "--optimized", "--realm", REALM, "--file", file]);
  keycloak.command(["export", "--optimized", "--dir", folder, "--users-per-file", "4"]);
  await database.stop();
  await checkArrival(town, file, folder);
  process.stdout.write(`Everything from Keycloak ${VERSION} arrived.\n`);
}
