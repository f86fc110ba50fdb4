// What both set-ups must do.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:net";
import process from "node:process";
import { expect, formOn } from "../benchmark/pages.mjs";
import { Passkey } from "../benchmark/passkey.mjs";
import { Visitor } from "../benchmark/visitor.mjs";
import { until } from "./host.mjs";

/** @typedef {import("./container.mjs").Container} Container */

export const ADMIN = "admin@example.org";
export const SIGTERM_EXIT = 143;

/** @param {string} what */
export const passed = (what) => process.stdout.write(`ok  ${what}\n`);

/**
 * Leads a loopback port, which is all that a Visitor can reach, to a container.
 * @param {number} port
 * @param {() => import("node:net").Socket} connect
 */
export async function publish(port, connect) {
  const relay = createServer((client) => {
    const server = connect();
    client.on("error", () => server.destroy()).pipe(server);
    server.on("error", () => client.destroy()).pipe(client);
  });
  await once(relay.listen(port, "127.0.0.1"), "listening");
}

/** @param {Container} container */
export function assertConfined(container) {
  const status = container.proc("status");
  assert.match(status, /^Uid:\t[1-9]/m);
  assert.match(status, /^NoNewPrivs:\t1$/m);
  assert.match(container.exec("touch", "/var/tmp/file").output, /Read-only file system/);
}

/**
 * Follows the link in the log, and returns the new admin's passkey.
 * @param {Container} keyward
 * @param {string} origin
 */
export async function becomeAdmin(keyward, origin) {
  await ready(keyward);
  const link = new URL(keyward.log.match(/\S+\/Setup\?\S+/)?.[0] ?? assert.fail(keyward.log));
  assert.equal(link.origin, origin);
  const [visitor, passkey] = [new Visitor(origin), new Passkey(origin)];
  const form = formOn(await visitor.get(link.href), "Input.Email");
  const options = await visitor.post(`/Setup/Options${link.search}&username=${ADMIN}`, undefined, {
    "x-csrf-token": form.fields.csrfToken,
  });
  expect(options.status === 200, "fetch the options", options);
  const credential = JSON.stringify(passkey.create(JSON.parse(options.body)));
  const reply = await visitor.submit(form, {
    "Input.Email": ADMIN,
    "Input.CredentialJson": credential,
  });
  expect(reply.headers.location?.endsWith("/Admin"), "become the admin", reply);
  return passkey;
}

/**
 * Waits for the last line of the start, which follows all warnings.
 * @param {Container} keyward
 */
export const ready = (keyward) => keyward.started(() => keyward.log.includes("Keyward is ready"));

/**
 * The address that Keyward takes a visitor to have.
 * @param {Container} keyward
 * @param {Visitor} visitor
 */
export async function addressSeen(keyward, visitor) {
  await visitor.get("/Setup?code=wrong");
  const refusal = /Refused GET \/Setup from (\S+): /;
  await until("the refusal is logged", () => refusal.test(keyward.log));
  return keyward.log.match(refusal)?.[1];
}

/**
 * Runs a command that must succeed, and returns what it printed.
 * @param {Container} keyward
 * @param {string[]} args
 */
export function command(keyward, ...args) {
  const { status, output } = keyward.exec("keyward", ...args);
  assert.equal(status, 0, output);
  return output;
}
