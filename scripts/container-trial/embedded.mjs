// The Compose file for the embedded database, and what people will change in it.
import assert from "node:assert/strict";
import { once } from "node:events";
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { findForm } from "../benchmark/pages.mjs";
import { signIn } from "../benchmark/targets/keyward.mjs";
import { Visitor } from "../benchmark/visitor.mjs";
import * as checks from "./checks.mjs";
import { Stack } from "./stack.mjs";

const { ADMIN, SIGTERM_EXIT, command, passed, ready } = checks;
const ORIGIN = "http://localhost:8080";

export async function tryEmbedded() {
  const stack = new Stack("embedded");
  await checks.publish(8080, () => connect(8080, stack.addressOf("keyward")));
  await asWritten(stack);
  await withoutALastingVolume(stack);
  await withAConfigFile(stack);
  await withOtherSettings(stack);
}

/** @param {Stack} stack */
async function asWritten(stack) {
  let keyward = await stack.start("keyward").started();
  checks.assertConfined(keyward);
  assert.match(keyward.proc("status"), /^CapBnd:\t0+$/m);
  assert.equal(keyward.proc("comm"), "java\n");
  passed("starts healthy: process 1, not root, no capabilities, a read-only root");

  const passkey = await checks.becomeAdmin(keyward, ORIGIN);
  await signIn(ORIGIN, ADMIN, passkey);
  passed("the link in the log makes an admin, who signs in with a passkey");

  assert.match(keyward.proc("maps"), /\/opt\/keyward\/\S*keyward\.(jsa|aot)$/m);
  if (process.arch === "x64") {
    assert.match(keyward.proc("maps"), /libamazonCorrettoCryptoProvider/);
  }
  passed("the class-data archive and the native cryptography are in use");

  const visitor = new Visitor(ORIGIN);
  visitor.address = "192.0.2.7";
  assert.equal(await checks.addressSeen(keyward, visitor), visitor.address);
  assert.equal(findForm(await visitor.get("/Account/Register"), "Input.Email"), undefined);
  passed("a proxy on the host is believed, and strangers cannot sign up");

  assert.match(command(keyward, "user", "list"), new RegExp(ADMIN));
  assert.doesNotMatch(command(keyward, "doctor") + keyward.log, /volume/);
  command(keyward, "export", "saved");
  assert.equal(keyward.exec("test", "-e", "/data/keyward/secret").status, 1);
  // An empty file is an empty SQLite database, as only its native library can tell.
  keyward.exec("touch", "/tmp/empty");
  const imported = keyward.exec("keyward", "import", "aspnet", "--sqlite", "/tmp/empty");
  assert.match(imported.output, /AspNetUsers/);
  passed("commands work beside the server, and the secret is not on the volume");

  const socket = connect(8080, stack.addressOf("keyward")).setEncoding("utf8");
  const reply = once(socket, "data");
  const type = "Content-Type: application/x-www-form-urlencoded";
  socket.write(`POST /Account/Login HTTP/1.1\r\nHost: localhost\r\n${type}\r\n`);
  socket.write("Content-Length: 3\r\n\r\na=");
  await sleep(1000);
  const stopped = keyward.stop();
  await sleep(2000);
  assert(!keyward.hasEnded && !keyward.isHealthy());
  socket.write("1");
  assert.match(`${await reply}`, /^HTTP\/1.1 4/);
  assert.equal(await stopped, SIGTERM_EXIT);
  assert.doesNotMatch(keyward.log, /ERROR|Exception/);
  passed("on SIGTERM it turns unhealthy, answers the request under way, and ends");

  keyward = await stack.start("keyward").started();
  await signIn(ORIGIN, ADMIN, passkey);
  const backup = keyward.exec("cat", "saved").output;
  await keyward.stop();
  passed("a new container has the data");

  const volumes = [{ type: "volume", source: "restored", target: "/data" }];
  const entrypoint = ["sh", "-c", 'trap "rm upload" EXIT; cat >upload && keyward restore upload'];
  const restore = stack.start("keyward", { volumes, entrypoint });
  restore.child.stdin?.end(backup);
  assert.equal(await restore.exitCode(), 0, restore.log);
  keyward = await stack.start("keyward", { volumes }).started();
  await signIn(ORIGIN, ADMIN, passkey);
  await keyward.stop();
  passed("a backup is restored from standard input to a new volume");
}

/** @param {Stack} stack */
async function withoutALastingVolume(stack) {
  const unnamed = { type: "volume", source: "5e".repeat(32), target: "/data" };
  /** @type {[string, Partial<import("./stack.mjs").Service>][]} */
  const cases = [
    ["is not on a volume", { volumes: [], read_only: false }],
    ["is in memory", { volumes: [], tmpfs: ["/data", "/tmp"] }],
    ["is on a volume without a name", { volumes: [unnamed] }],
  ];
  for (const [words, changes] of cases) {
    const keyward = await ready(stack.start("keyward", changes));
    const warning = `KEYWARD_DATA_DIR (/data/keyward) ${words}, so you will lose the database`;
    assert(keyward.log.includes(warning), keyward.log);
    assert(command(keyward, "doctor").includes(warning));
    await keyward.stop();
    passed(`the log and doctor warn that the data folder ${words}`);
  }
  await assertRefused(stack.start("keyward", { volumes: [] }), /KEYWARD_DATA_DIR.*Read-only/);
  passed("with a read-only root and no volume, it says why it cannot start");
}

/** @param {Stack} stack */
async function withAConfigFile(stack) {
  const folder = join(stack.folder, "config");
  const app = "{id: api, name: API, client-secret-file: /run/secrets/secret, introspection: true}";
  mkdirSync(folder);
  writeFileSync(join(folder, "keyward.yaml"), `apps: [${app}]\n...\n`);
  const keyward = await stack
    .start("keyward", {
      volumes: [
        { type: "volume", source: "declared", target: "/data" },
        { type: "bind", source: folder, target: "/etc/keyward", read_only: true },
      ],
      environment: { KEYWARD_CONFIG_FILE: "/etc/keyward/keyward.yaml" },
    })
    .started();
  assert.match(command(keyward, "client", "list"), /API/);
  await keyward.stop();
  passed("a mounted config file declares an app, with a secret of Compose's");
}

/** @param {Stack} stack */
async function withOtherSettings(stack) {
  const keyward = await stack
    .start("keyward", {
      user: "54321:0",
      volumes: [{ type: "volume", source: "other", target: "/data" }],
      environment: { KEYWARD_PORT: '"9000"', KEYWARD_BIND: stack.addressOf("keyward") },
    })
    .started();
  command(keyward, "user", "invite", ADMIN);
  await keyward.stop();
  passed("it is healthy with another user, port and address");

  const bare = stack.start("keyward", { environment: { KEYWARD_URL: "" } });
  await assertRefused(bare, /KEYWARD_URL: must be set/);
  chmodSync(stack.model.secrets.secret.file, 0o600);
  await assertRefused(stack.start("keyward"), /KEYWARD_SECRET_FILE.*permission denied/);
  passed("it does not start without an address, or with a secret that it may not read");
}

/**
 * @param {import("./container.mjs").Container} keyward
 * @param {RegExp} reason
 */
async function assertRefused(keyward, reason) {
  assert.equal(await keyward.exitCode(), 2);
  assert.match(keyward.log, reason);
}
