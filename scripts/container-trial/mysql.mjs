// The Compose file for MySQL behind Caddy.
import assert from "node:assert/strict";
import { connect } from "node:tls";
import { signIn } from "../benchmark/targets/keyward.mjs";
import { Visitor } from "../benchmark/visitor.mjs";
import * as checks from "./checks.mjs";
import { until } from "./host.mjs";
import { Stack } from "./stack.mjs";

const { ADMIN, SIGTERM_EXIT, command, passed } = checks;
/** For such a name, Caddy signs the certificate itself. */
const HOST = "login.localhost";
const ORIGIN = `https://${HOST}`;

export async function tryMysql() {
  const stack = new Stack("mysql", `KEYWARD_URL=${ORIGIN}\n`);
  const early = stack.start("keyward");
  assert.equal(await early.exitCode(), 2);
  assert.match(early.log, /KEYWARD_DB_URL/);
  passed("before MySQL is up, Keyward ends with the reason, for the engine to restart it");

  let mysql = await stack.start("mysql").started();
  let keyward = await stack.start("keyward").started();
  const caddy = stack.start("caddy");
  await caddy.started(() => caddy.log.includes("certificate obtained"));
  [mysql, keyward, caddy].forEach(checks.assertConfined);
  assert.doesNotMatch(caddy.log, /"level":"error"/);
  passed("MySQL, Keyward and Caddy start: none as root, each on a read-only root");

  const ca = caddy.exec("cat", "/data/caddy/pki/authorities/local/root.crt").output;
  // A Visitor speaks plain HTTP, and to port 80 if its origin names none.
  await checks.publish(80, () => connect(443, stack.addressOf("caddy"), { servername: HOST, ca }));
  const passkey = await checks.becomeAdmin(keyward, ORIGIN);
  await signIn(ORIGIN, ADMIN, passkey);
  passed("the link in the log makes an admin, who signs in with a passkey over TLS");

  const gateway = stack.model.networks.front.ipam?.config?.[0].gateway;
  assert.equal(await checks.addressSeen(keyward, new Visitor(ORIGIN)), gateway);
  passed("Keyward sees the visitor's address: not Caddy's, nor one that the visitor claims");

  assert.match(command(keyward, "user", "list"), new RegExp(ADMIN));
  assert.doesNotMatch(command(keyward, "doctor") + keyward.log, /volume/);
  passed("commands work beside the server");

  assert.equal(await mysql.stop(), 0);
  assert(!keyward.isHealthy());
  mysql = await stack.start("mysql").started();
  await until("Keyward recovers", () => keyward.isHealthy());
  passed("Keyward is unhealthy while MySQL is down, and recovers");

  assert.equal(await keyward.stop(), SIGTERM_EXIT);
  const environment = { KEYWARD_BACKUP_DIR: "" };
  keyward = await checks.ready(stack.start("keyward", { volumes: [], environment }));
  await signIn(ORIGIN, ADMIN, passkey);
  assert.doesNotMatch(keyward.log, /volume/);
  passed("a new container has the data, and without backups it needs no volume");

  assert.deepEqual(
    [await caddy.stop(), await keyward.stop(), await mysql.stop()],
    [0, SIGTERM_EXIT, 0],
  );
  passed("all three end on SIGTERM");
}
