// What a proxy's question costs, beside the health check.
import { measure, repeatFor } from "../load.mjs";
import { startMysql } from "../mysql.mjs";
import { expect } from "../pages.mjs";
import { report, reportRatios } from "../report.mjs";
import { settings, UsageError } from "../settings.mjs";
import * as keyward from "../targets/keyward.mjs";
import { Visitor } from "../visitor.mjs";

const HOST = "app.example.org";

/**
 * @param {Visitor} guest holds the cookies of the guarded host
 * @param {string} uri
 */
const ask = (guest, uri) =>
  guest.get("/auth/verify", {
    "x-forwarded-proto": "https",
    "x-forwarded-host": HOST,
    "x-forwarded-uri": uri,
  });

/**
 * Walks the redirects that earn a pass.
 * @param {string} origin
 * @param {string} email
 */
async function guestWithPass(origin, email) {
  const user = await keyward.signIn(origin, email, await keyward.enrol(origin, email));
  const guest = new Visitor(origin);
  const turnedAway = await ask(guest, "/");
  expect(turnedAway.headers.location, "be sent to log in", turnedAway);
  const sentBack = await user.get(turnedAway.headers.location);
  expect(sentBack.headers.location, "be sent back", sentBack);
  const { pathname, search } = new URL(sentBack.headers.location);
  await ask(guest, pathname + search);
  return { guest, email };
}

/** @param {string[]} args */
export async function verify(args) {
  if (args.length > 0) {
    throw new UsageError("verify takes no arguments.");
  }
  const plan = settings({ warmup: 30, measure: 10 });
  const database = await startMysql();
  const server = await keyward.start(database.url);
  server.command(["host", "add", HOST]);
  const monitor = new Visitor(server.origin);
  /** @type {{guest: Visitor, email: string}[]} */
  const guests = [];
  for (let i = 0; i < plan.users; i++) {
    guests.push(await guestWithPass(server.origin, `user${i}@example.org`));
  }
  /** @param {number} turn */
  const pass = async (turn) => {
    const { guest, email } = guests[turn % guests.length];
    const reply = await ask(guest, "/");
    expect(reply.status === 200 && reply.headers["remote-email"] === email, "pass", reply);
  };
  const health = async () => {
    const reply = await monitor.get("/health", { accept: "*/*" });
    expect(reply.status === 200, "check health", reply);
  };
  await repeatFor((turn) => (turn % 2 ? pass(turn >> 1) : health()), plan.clients, plan.warmup);
  for (const clients of new Set([plan.clients, 1])) {
    const rows = {
      "/auth/verify": await measure(pass, { ...plan, clients }, { server, database }),
      "/health": await measure(health, { ...plan, clients }, { server, database }),
    };
    report(`Requests, ${clients} at a time`, rows);
    reportRatios("/auth/verify", rows);
  }
}
