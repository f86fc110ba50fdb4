// Runs an image as an engine would: as process 1 of its own namespaces, under its own root.
import { spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { run, scratch, unique, until } from "./host.mjs";

/**
 * The keys of a Compose service that say how it runs.
 * @typedef {object} Confinement
 * @property {string[] | null} [entrypoint]
 * @property {string} [user]
 * @property {Record<string, string>} [environment]
 * @property {boolean} [read_only]
 * @property {string[]} [tmpfs]
 * @property {string[]} [cap_drop]
 * @property {string[]} [cap_add]
 * @property {string[]} [security_opt]
 * @property {string} [stop_grace_period]
 * @property {{test: string[]}} [healthcheck]
 */
/** @typedef {{source: string, target: string, read_only?: boolean}} Bind */

export class Container {
  /**
   * @param {import("./images.mjs").Image} image
   * @param {Confinement} service
   * @param {Bind[]} binds
   * @param {string} network a network namespace's name
   */
  constructor(image, service, binds, network) {
    this.image = image;
    this.service = service;
    this.logFile = join(scratch, `${unique("container")}.log`);
    const root = mountRoot(image.root, service, binds);
    const command = service.entrypoint ?? image.command;
    const log = fs.openSync(this.logFile, "w");
    const namespaces = [
      "--pid",
      "--fork",
      "--mount-proc",
      `--root=${root}`,
      `--wd=${image.folder}`,
    ];
    this.child = spawn(
      "nsenter",
      [`--net=/run/netns/${network}`, "unshare", ...namespaces, ...this.confined(command)],
      { env: this.environment(), stdio: ["pipe", log, log] },
    );
  }

  get log() {
    return fs.readFileSync(this.logFile, "utf8");
  }

  get pid() {
    return Number(run("pgrep", "--parent", `${this.child.pid}`));
  }

  get hasEnded() {
    return this.child.exitCode !== null || this.child.signalCode !== null;
  }

  /** @param {string} file of process 1, in /proc */
  proc(file) {
    return fs.readFileSync(`/proc/${this.pid}/${file}`, "utf8");
  }

  /**
   * As "docker compose exec" does.
   * @param {string[]} command
   */
  exec(...command) {
    const enter = [`--target=${this.pid}`, "--mount", "--net", "--pid", "--root", "--wd"];
    const { status, stdout, stderr } = spawnSync("nsenter", [...enter, ...this.confined(command)], {
      env: this.environment(),
      encoding: "utf8",
    });
    return { status, output: stdout + stderr };
  }

  isHealthy() {
    const [form, ...command] = this.service.healthcheck?.test ?? this.image.healthcheck ?? [];
    if (form !== "CMD") {
      throw new Error("There is no health check.");
    }
    return this.exec(...command).status === 0;
  }

  /** @param {() => boolean} isReady */
  async started(isReady = () => this.isHealthy()) {
    await until("a container is ready", () => {
      if (this.hasEnded) {
        throw new Error(`A container ended:\n${this.log}`);
      }
      return this.log !== "" && isReady();
    });
    return this;
  }

  async exitCode() {
    await until("a container ends", () => this.hasEnded);
    return this.child.exitCode;
  }

  /** Returns the exit code, which is null if it had to be killed. */
  async stop() {
    const { pid } = this;
    const seconds = Number(this.service.stop_grace_period?.replace(/s$/, "") ?? 10);
    const kill = setTimeout(() => process.kill(pid, "SIGKILL"), seconds * 1000);
    process.kill(pid, "SIGTERM");
    return this.exitCode().finally(() => clearTimeout(kill));
  }

  environment() {
    return { ...this.image.environment, ...this.service.environment };
  }

  /** @param {string[]} command */
  confined(command) {
    const { user = this.image.user, cap_drop = [], cap_add = [], security_opt } = this.service;
    const [uid, gid = "0"] = user.split(":");
    const changes = [...cap_drop.map((cap) => `-${cap}`), ...cap_add.map((cap) => `+${cap}`)];
    return [
      ...["setpriv", `--reuid=${uid}`, `--regid=${gid}`, "--clear-groups"],
      ...(changes.length > 0 ? [`--bounding-set=${changes.join().toLowerCase()}`] : []),
      ...(security_opt?.includes("no-new-privileges:true") ? ["--no-new-privs"] : []),
      ...command,
    ];
  }
}

/**
 * @param {string} files
 * @param {Confinement} service
 * @param {Bind[]} binds
 */
function mountRoot(files, { tmpfs = [], read_only }, binds) {
  const root = join(scratch, unique("root"));
  run("mount", "--mkdir", "--rbind", files, root);
  // The link /var/run must not lead out of the root.
  const inside = (/** @type {string} */ path) => join(root, path.replace(/^\/var\/run\b/, "/run"));
  /** @type {Bind[]} */
  const devices = ["null", "zero", "random", "urandom"].map((name) => ({
    source: `/dev/${name}`,
    target: `/dev/${name}`,
  }));
  for (const bind of [...devices, ...binds]) {
    const target = inside(bind.target);
    if (!fs.existsSync(target) && !fs.statSync(bind.source).isDirectory()) {
      fs.mkdirSync(dirname(target), { recursive: true });
      fs.writeFileSync(target, "");
    }
    run("mount", "--mkdir", "--bind", bind.read_only ? "-r" : "-w", bind.source, target);
  }
  for (const [target, options = ""] of tmpfs.map((entry) => entry.split(":"))) {
    run("mount", "-t", "tmpfs", "-o", `nosuid,nodev,noexec,${options}`, "tmpfs", inside(target));
  }
  if (read_only) {
    run("mount", "-o", "remount,bind,ro", root);
  }
  return root;
}
