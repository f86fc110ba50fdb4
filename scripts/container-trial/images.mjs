// Keyward's image, and stand-ins for the two that the Compose file would pull.
import { chmodSync, chownSync, copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { run } from "./host.mjs";

/**
 * @typedef {object} Image
 * @property {string} root a fresh, writable copy of its files
 * @property {string[]} command
 * @property {Record<string, string>} environment
 * @property {string} user
 * @property {string} folder
 * @property {string[]} [healthcheck]
 */

/** @type {string[]} */
const copies = [];
process.on("exit", () => copies.forEach((copy) => run("buildah", "rm", copy)));

/**
 * @param {string} name
 * @returns {Image}
 */
function unpack(name) {
  const copy = run("buildah", "from", "--pull-never", name);
  copies.push(copy);
  const { config } = JSON.parse(run("buildah", "inspect", "--type", "image", name)).Docker;
  return {
    root: run("buildah", "mount", copy),
    command: config.Entrypoint,
    environment: Object.fromEntries(
      config.Env.map((/** @type {string} */ entry) => entry.split(/=(.*)/s, 2)),
    ),
    user: config.User || "0:0",
    folder: config.WorkingDir || "/",
    healthcheck: config.Healthcheck?.Test,
  };
}

/**
 * @param {string} path
 * @param {number} owner
 */
function makeOpenFolder(path, owner) {
  mkdirSync(path, { recursive: true });
  chownSync(path, owner, owner);
  chmodSync(path, 0o1777);
}

/** @returns {Image} with the official image's folders */
function mysql() {
  const image = unpack("keyward-trial-run-base");
  makeOpenFolder(join(image.root, "var/lib/mysql"), 999);
  makeOpenFolder(join(image.root, "run/mysqld"), 999);
  run("mount", "--mkdir", "--bind", "-r", `${process.env.MYSQL_HOME}`, `${image.root}/opt/mysql`);
  copyFileSync(fileURLToPath(new URL("mysql-entrypoint", import.meta.url)), `${image.root}/start`);
  const PATH = `/opt/mysql/bin:${image.environment.PATH}`;
  return { ...image, command: ["/start"], environment: { PATH } };
}

/** @returns {Image} with the official image's folders, variables, capability and command */
function caddy() {
  const image = unpack("keyward-trial-run-base");
  makeOpenFolder(join(image.root, "data/caddy"), 0);
  makeOpenFolder(join(image.root, "config/caddy"), 0);
  const program = join(image.root, "usr/bin/caddy");
  copyFileSync(run("sh", "-c", "command -v caddy"), program);
  run("setcap", "cap_net_bind_service=+ep", program);
  return {
    ...image,
    command: ["caddy", "run", "--config", "/etc/caddy/Caddyfile", "--adapter", "caddyfile"],
    environment: { ...image.environment, XDG_CONFIG_HOME: "/config", XDG_DATA_HOME: "/data" },
  };
}

/** @param {string} [name] as a Compose file has it; none for the one that it builds */
export function imageOf(name) {
  switch (name?.split(":")[0]) {
    case undefined:
      return unpack("keyward-trial");
    case "mysql":
      return mysql();
    case "caddy":
      return caddy();
    default:
      throw new Error(`There is no stand-in for ${name}.`);
  }
}
