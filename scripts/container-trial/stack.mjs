// Sets up what a Compose file describes. Compose itself reads the file.
import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { Container } from "./container.mjs";
import { run, scratch, unique } from "./host.mjs";
import { imageOf } from "./images.mjs";

/**
 * @typedef {object} Wiring
 * @property {string} [image]
 * @property {Record<string, {ipv4_address?: string} | null>} networks
 * @property {Record<string, string>} [sysctls]
 * @property {(import("./container.mjs").Bind & {type: string})[]} [volumes]
 * @property {{source: string, target: string}[]} [secrets]
 */
/** @typedef {import("./container.mjs").Confinement & Wiring} Service */
/**
 * @typedef {object} Model
 * @property {Record<string, Service>} services
 * @property {Record<string, {ipam?: {config?: {gateway: string}[]}}>} networks each a /24
 * @property {Record<string, {file: string}>} secrets
 */

const [COMPOSE, ...PLUGIN] =
  spawnSync("docker", ["compose", "version"]).status === 0
    ? ["docker", "compose"]
    : ["docker-compose"];

export class Stack {
  /**
   * @param {string} name a folder in container/
   * @param {string} [settings] for its .env
   */
  constructor(name, settings) {
    this.name = name;
    this.folder = join(scratch, "container", name);
    // Never the settings and secrets of an installation that lives in this checkout.
    const filter = (/** @type {string} */ path) => !/\/(\.env|secrets)$/.test(path);
    fs.cpSync(join("container", name), this.folder, { recursive: true, filter });
    if (settings) {
      fs.writeFileSync(join(this.folder, ".env"), settings);
    }
    const file = join(this.folder, "compose.yaml");
    /** @type {Model} */
    this.model = JSON.parse(run(COMPOSE, ...PLUGIN, "-f", file, "config", "--format", "json"));
    fs.mkdirSync(join(this.folder, "secrets"), { mode: 0o700 });
    for (const secret of Object.values(this.model.secrets)) {
      fs.writeFileSync(secret.file, `${randomBytes(32).toString("base64")}\n`);
      fs.chmodSync(secret.file, 0o644);
    }
    /** @type {{service: string, network: string, address: string}[]} */
    this.addresses = [];
    this.connect();
  }

  /** A bridge for each network, and a namespace for each service. */
  connect() {
    const services = Object.entries(this.model.services);
    for (const [service, { sysctls = {} }] of services) {
      const namespace = `${this.name}-${service}`;
      run("ip", "netns", "add", namespace);
      run("ip", "-n", namespace, "link", "set", "lo", "up");
      for (const setting of Object.entries(sysctls)) {
        run("ip", "netns", "exec", namespace, "sysctl", setting.join("="));
      }
    }
    Object.entries(this.model.networks).forEach(([network, { ipam }], index) => {
      const gateway = ipam?.config?.[0].gateway ?? `172.18.${index}.1`;
      const bridge = unique("bridge");
      run("ip", "link", "add", bridge, "up", "type", "bridge");
      run("ip", "address", "add", `${gateway}/24`, "dev", bridge);
      services.forEach(([service, { networks }], number) => {
        if (network in networks) {
          const address =
            networks[network]?.ipv4_address ?? gateway.replace(/\d+$/, `${128 + number}`);
          plug(`${this.name}-${service}`, bridge, address);
          this.addresses.push({ service, network, address });
        }
      });
    });
  }

  /** @param {string} name */
  addressOf(name) {
    return this.addresses.filter(({ service }) => service === name)[0].address;
  }

  /**
   * Starts a new container, on the volumes that earlier ones left.
   * @param {string} name
   * @param {Partial<Service>} [changes] variables add to the file's; other keys replace its own
   */
  start(name, changes = {}) {
    const declared = this.model.services[name];
    const environment = { ...declared.environment, ...changes.environment };
    const service = { ...declared, ...changes, environment };
    const image = imageOf(service.image);
    const hosts = this.addresses
      .filter(({ network }) => network in service.networks)
      .map((peer) => `${peer.address} ${peer.service}\n`);
    fs.writeFileSync(join(image.root, "etc/hosts"), `127.0.0.1 localhost\n${hosts.join("")}`);
    const volumes = (service.volumes ?? []).map((volume) =>
      volume.type === "volume" ? this.volume(volume, image.root) : volume,
    );
    const secrets = (service.secrets ?? []).map(({ source, target }) => ({
      source: this.model.secrets[source].file,
      target,
      read_only: true,
    }));
    return new Container(image, service, [...volumes, ...secrets], `${this.name}-${name}`);
  }

  /**
   * A new one begins as a copy of the image's folder, with its owner and mode.
   * @param {import("./container.mjs").Bind} volume
   * @param {string} imageRoot
   */
  volume({ source, target }, imageRoot) {
    const home = join(this.folder, "volumes", source);
    if (!fs.existsSync(home)) {
      fs.mkdirSync(home, { recursive: true });
      run("cp", "--archive", join(imageRoot, target), join(home, "_data"));
    }
    return { source: join(home, "_data"), target };
  }
}

/**
 * @param {string} namespace
 * @param {string} bridge
 * @param {string} address
 */
function plug(namespace, bridge, address) {
  const [outer, inner] = [unique("veth"), unique("eth")];
  run("ip", "link", "add", outer, "type", "veth", "peer", inner, "netns", namespace);
  run("ip", "link", "set", outer, "master", bridge, "up");
  run("ip", "-n", namespace, "address", "add", `${address}/24`, "dev", inner);
  run("ip", "-n", namespace, "link", "set", inner, "up");
}
