// Starts and watches the servers under test. They end with this process.
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";

/** @typedef {import("node:child_process").ChildProcess} Child */

const START_LIMIT_MILLIS = 300_000;
const MILLIS_PER_TICK = 10;

/** Downloads and built peers, kept between runs. */
export const cache = join(tmpdir(), "keyward-bench");
mkdirSync(cache, { recursive: true });
/** This run's data and logs, kept only after a failure. */
export const scratch = mkdtempSync(join(cache, "run-"));

/** @type {Child[]} */
const children = [];
/** @param {Child} child */
const isRunning = (child) =>
  child.pid !== undefined && child.exitCode === null && child.signalCode === null;

process.on("exit", (code) => {
  children.filter(isRunning).forEach((child) => process.kill(-Number(child.pid), "SIGKILL"));
  if (code === 0 || children.length === 0) {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  } else {
    process.stderr.write(`The logs are in ${scratch}\n`);
  }
});
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => process.exit(1));
}

/** The caller's own settings must not point a benchmark at real data or mail. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(KEYWARD|SPRING|KC)_/.test(name)),
);

/** @param {string} name */
export const jdkTool = (name) =>
  process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", name) : name;

/**
 * Runs a command to its end and returns what it printed.
 * @param {string} command
 * @param {string[]} args
 * @param {{cwd?: string, env?: Record<string, string>}} [options]
 */
export const run = (command, args, { cwd = cache, env } = {}) =>
  execFileSync(command, args, {
    cwd,
    env: { ...inherited, ...env },
    stdio: "pipe",
    encoding: "utf8",
  });

/** @param {string} artifact Maven coordinates */
export const download = (artifact) =>
  run("mvn", [
    "-B",
    "-q",
    "dependency:copy",
    `-Dartifact=${artifact}`,
    `-DoutputDirectory=${cache}`,
  ]);

/** @returns {Promise<number>} */
export const freePort = () =>
  new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
      server.close(() => resolve(port));
    });
  });

/**
 * Runs a server and waits until it is ready.
 * @param {string} name
 * @param {string[]} commandLine
 * @param {Record<string, string>} env
 * @param {(log: string) => Promise<boolean>} isReady
 */
export async function launch(name, [command, ...args], env, isReady) {
  const log = join(scratch, `${name}-${children.length}.log`);
  const began = performance.now();
  const out = openSync(log, "w");
  const child = spawn(command, args, {
    cwd: scratch,
    detached: true,
    env: { ...inherited, ...env },
    stdio: ["ignore", out, out],
  });
  children.push(child);
  const exited = new Promise((resolve) => child.once("exit", resolve));
  while (!(await isReady(readFileSync(log, "utf8")).catch(() => false))) {
    if (!isRunning(child) || performance.now() - began > START_LIMIT_MILLIS) {
      throw new Error(`${name} did not start: see ${log}`);
    }
    await sleep(20);
  }
  // A launcher script has the server as its only child.
  const pid = command.endsWith(".sh")
    ? run("pgrep", ["-P", `${child.pid}`]).trim()
    : `${child.pid}`;
  const proc = (/** @type {string} */ file) => readFileSync(`/proc/${pid}/${file}`, "utf8");
  return {
    pid,
    startSeconds: (performance.now() - began) / 1000,
    cpuMillis() {
      const [user, system] = proc("stat").split(") ")[1].split(" ").slice(11, 13).map(Number);
      return (user + system) * MILLIS_PER_TICK;
    },
    peakMegabytes: () => Number(proc("status").match(/VmHWM:\s+(\d+)/)?.[1]) / 1024,
    async stop() {
      child.kill("SIGTERM");
      await exited;
    },
  };
}
