// The machine that the containers run on.
import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const WAIT_LIMIT_MILLIS = 180_000;

export const scratch = mkdtempSync(join(tmpdir(), "keyward-container-"));

/**
 * @param {string} command
 * @param {string[]} args
 */
export const run = (command, ...args) =>
  execFileSync(command, args, { encoding: "utf8", stdio: "pipe" }).trim();

let lastId = 0;
/** @param {string} prefix */
export const unique = (prefix) => `${prefix}${++lastId}`;

/**
 * @param {string} what
 * @param {() => boolean} holds
 */
export async function until(what, holds) {
  const deadline = performance.now() + WAIT_LIMIT_MILLIS;
  while (!holds()) {
    if (performance.now() > deadline) {
      throw new Error(`Gave up waiting until ${what}.`);
    }
    await sleep(250);
  }
}
