// Start, one command and memory at rest, of the last release, today's jar and the distribution.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { run } from "../processes.mjs";
import { report, reportRatios } from "../report.mjs";
import { positive } from "../settings.mjs";
import * as keyward from "../targets/keyward.mjs";
import { enrolUsers } from "../users.mjs";

const SIGN_INS = 20;
const REST_MILLIS = 10_000;
const BUILD_RELEASED = fileURLToPath(new URL("../../build-released", import.meta.url));

/** @param {string} pid */
const residentMegabytes = (pid) =>
  Number(readFileSync(`/proc/${pid}/status`, "utf8").match(/VmRSS:\s+(\d+)/)?.[1]) / 1024;

/** @param {() => unknown} work */
function seconds(work) {
  const began = performance.now();
  work();
  return (performance.now() - began) / 1000;
}

/** @param {number[]} values */
function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * @param {string} program
 * @param {string} data a folder that does not exist yet
 * @returns {Promise<Record<string, number>>}
 */
async function oneRound(program, data) {
  const first = await keyward.start("", [], program, data);
  const signIn = await enrolUsers(keyward, first.origin, SIGN_INS);
  for (let turn = 0; turn < SIGN_INS; turn++) {
    await signIn(turn);
  }
  const busyMb = residentMegabytes(first.pid);
  await sleep(REST_MILLIS);
  const restedMb = residentMegabytes(first.pid);
  const commandSeconds = seconds(() => first.command(["user", "list"]));
  await first.stop();
  const second = await keyward.start("", [], program, data);
  await second.stop();
  return {
    firstStartSeconds: first.startSeconds,
    startSeconds: second.startSeconds,
    commandSeconds,
    busyMb,
    restedMb,
  };
}

/** @param {string[]} args */
export async function start([count = "5"]) {
  const rounds = positive("ROUNDS", count);
  const programs = Object.entries({
    released: join(run(BUILD_RELEASED, []).trim(), "bootstrap/target/keyward.jar"),
    jar: keyward.JAR,
    distribution: keyward.LAUNCHER,
  }).map(([name, path]) => ({ name, path, taken: /** @type {Record<string, number>[]} */ ([]) }));
  // By turns, so that other load on the machine hits all alike.
  for (let round = 0; round < rounds; round++) {
    for (const { name, path, taken } of programs) {
      taken.push(await oneRound(path, `${name}-${round}`));
    }
  }
  const rows = Object.fromEntries(
    programs.map(({ name, taken }) => [
      name,
      Object.fromEntries(
        Object.keys(taken[0]).map((key) => [key, median(taken.map((figures) => figures[key]))]),
      ),
    ]),
  );
  report(`Medians of ${rounds} rounds`, rows);
  reportRatios("distribution", rows);
}
