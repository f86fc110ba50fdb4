// Sign-ins and admin pages as the number of accounts grows, each count on its own fresh MySQL.
import { randomInt } from "node:crypto";
import { fill, member } from "../crowd.mjs";
import { measure, percentile, repeat, repeatFor } from "../load.mjs";
import { startMysql } from "../mysql.mjs";
import { expect } from "../pages.mjs";
import { report, reportRatios } from "../report.mjs";
import { positive, settings } from "../settings.mjs";
import * as keyward from "../targets/keyward.mjs";

/** Holds a million accounts in memory. Every count gets the same. */
const ROOMY = ["--innodb-buffer-pool-size=2G", "--innodb-log-file-size=512M"];
const OWNER = "owner@example.org";
const PAGE_VIEWS = 11;

/** @param {import("../load.mjs").Action} view */
const medianMillis = async (view) =>
  percentile(await repeat(view, 1, (turn) => turn < PAGE_VIEWS), 0.5);

/**
 * @param {import("../visitor.mjs").Visitor} admin
 * @param {() => {email: string}} anyone
 */
async function timeAdminPages(admin, anyone) {
  const frontPage = async () => {
    const page = await admin.follow(await admin.get("/Admin"));
    expect(page.status === 200 && page.path.startsWith("/Admin"), "open /Admin", page);
  };
  return {
    searchMs: await medianMillis(async () => {
      const { email } = anyone();
      const page = await admin.get(`/Admin/Users?search=${email.slice(0, 8)}`);
      expect(page.status === 200 && page.body.includes(email), "find a user", page);
    }),
    firstFrontPageMs: (await repeat(frontPage, 1, (turn) => turn < 1))[0],
    frontPageMs: await medianMillis(frontPage),
  };
}

/**
 * @param {number} count
 * @param {import("../settings.mjs").Settings} plan
 */
async function measureAmong(count, plan) {
  const database = await startMysql(ROOMY);
  const server = await keyward.start(database.url);
  const model = await keyward.enrol(server.origin, OWNER);
  const began = performance.now();
  fill(database, count);
  const fillSeconds = (performance.now() - began) / 1000;
  database.sql([
    `UPDATE accounts SET group_names = 'admin', is_admin = TRUE WHERE owned_key = '${OWNER}'`,
  ]);

  const anyone = () => member(model, 1 + randomInt(count));
  const signIn = () => {
    const { email, passkey } = anyone();
    return keyward.signIn(server.origin, email, passkey);
  };
  await repeatFor(signIn, plan.clients, plan.warmup);
  const figures = {
    ...(await measure(signIn, plan, { server, database })),
    ...(await timeAdminPages(await keyward.signIn(server.origin, OWNER, model), anyone)),
    fillSeconds,
  };
  await server.stop();
  await database.stop();
  return figures;
}

/** @param {string[]} args */
export async function scale(args) {
  const plan = settings({ warmup: 60, measure: 30 });
  const counts = args.length > 0 ? args.map((arg) => positive("COUNT", arg)) : [10_000, 1_000_000];
  /** @type {import("../report.mjs").Rows} */
  const rows = {};
  for (const count of counts) {
    rows[count] = await measureAmong(count, plan);
  }
  report("Passkey sign-ins and admin pages, by number of accounts", rows);
  reportRatios(`${Math.max(...counts)}`, rows);
}
