// Started by scripts/test-container, in namespaces of its own.
import process from "node:process";
import { tryEmbedded } from "./embedded.mjs";
import { run } from "./host.mjs";
import { tryMysql } from "./mysql.mjs";

if (process.pid !== 1) {
  throw new Error("Run scripts/test-container, which keeps this off the machine's own network.");
}

async function main() {
  process.umask(0o022);
  run("mount", "--mkdir", "-t", "tmpfs", "tmpfs", "/run/netns");
  run("ip", "link", "set", "lo", "up");

  process.stdout.write("== The embedded database\n");
  await tryEmbedded();
  process.stdout.write("== MySQL behind Caddy\n");
  await tryMysql();
}

// The published ports would keep it alive.
main().then(() => process.exit(0));
