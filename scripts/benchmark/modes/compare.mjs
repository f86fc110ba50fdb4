// Whole passkey sign-ins, one target after another, each on its own fresh MySQL.
import { measure, repeatFor } from "../load.mjs";
import { startMysql } from "../mysql.mjs";
import { report, reportRatios } from "../report.mjs";
import { settings, UsageError } from "../settings.mjs";
import * as keycloak from "../targets/keycloak.mjs";
import * as keyward from "../targets/keyward.mjs";
import * as spring from "../targets/spring.mjs";
import { enrolUsers } from "../users.mjs";

/** @type {Record<string, typeof keyward | typeof spring | typeof keycloak>} */
const TARGETS = { keyward, spring, keycloak };

const SETTLING_SECONDS = 5;

/** @param {string[]} names */
export async function compare(names) {
  const plan = settings({ warmup: 60, measure: 30 });
  const unknown = names.find((name) => !Object.keys(TARGETS).includes(name));
  if (unknown !== undefined) {
    throw new UsageError(`There is no target "${unknown}".`);
  }
  /** @type {import("../report.mjs").Rows} */
  const rows = {};
  /** @type {import("../report.mjs").Rows} */
  const lone = {};
  for (const name of names.length > 0 ? names : Object.keys(TARGETS)) {
    const database = await startMysql();
    const server = await TARGETS[name].start(database.url);
    const signIn = await enrolUsers(TARGETS[name], server.origin, plan.users);
    await repeatFor(signIn, plan.clients, plan.warmup);
    rows[name] = {
      ...(await measure(signIn, plan, { server, database })),
      peakMb: server.peakMegabytes(),
      startSeconds: server.startSeconds,
    };
    await repeatFor(signIn, 1, SETTLING_SECONDS);
    lone[name] = await measure(signIn, { ...plan, clients: 1 }, { server, database });
    await server.stop();
    await database.stop();
  }
  report(`Passkey sign-ins, ${plan.clients} at a time`, rows);
  reportRatios("keyward", rows);
  report("Then one at a time", lone);
  reportRatios("keyward", lone);
}
