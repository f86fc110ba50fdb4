// Started by scripts/test-container, in namespaces of its own.
import process from "node:process";
import { tryEmbedded } from "./embedded.mjs";
import { run, scratch } from "./host.mjs";
import { tryMysql } from "./mysql.mjs";

if (process.pid !== 1) {
  throw new Error("Run scripts/test-container, which keeps this off the machine's own network.");
}
process.umask(0o022);
run("mount", "--mkdir", "-t", "tmpfs", "tmpfs", "/run/netns");
run("ip", "link", "set", "lo", "up");

process.stdout.write(`The logs and volumes are in ${scratch}\n== The embedded database\n`);
await tryEmbedded();
process.stdout.write("== MySQL behind Caddy\n");
await tryMysql();
// The published ports would keep it alive.
process.exit(0);
