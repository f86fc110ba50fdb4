import process from "node:process";
import { compare } from "./modes/compare.mjs";
import { embedded } from "./modes/embedded.mjs";
import { flood } from "./modes/flood.mjs";
import { moveIn } from "./modes/move-in.mjs";
import { scale } from "./modes/scale.mjs";
import { start } from "./modes/start.mjs";
import { verify } from "./modes/verify.mjs";
import { UsageError } from "./settings.mjs";

const USAGE = `Usage: scripts/bench MODE
  compare [keyward] [spring] [keycloak]  whole passkey sign-ins, one server after another
  verify                                 /auth/verify with a valid pass, beside /health
  scale [COUNT...]                       sign-ins and admin pages among COUNT accounts
  flood [COUNT]                          COUNT anonymous requests, then wrong passwords
  embedded [COUNT...]                    the embedded database's file after COUNT sign-ins
  move-in [FOLDER]                       import a real Keycloak export, kept in FOLDER, and sign in
  start [ROUNDS]                         start, one command and memory: release, jar, distribution
Settings, from the environment: USERS, CLIENTS, and WARMUP and MEASURE in seconds.
With DIST=1, Keyward runs from the distribution and not from the jar.
`;
const MODES = new Map(
  Object.entries({ compare, verify, scale, flood, embedded, start, "move-in": moveIn }),
);

async function main() {
  const [name, ...args] = process.argv.slice(2);
  const mode = MODES.get(name);
  if (!mode) {
    throw new UsageError(name ? `There is no mode "${name}".` : "Name a mode.");
  }
  await mode(args);
}

main().then(
  () => process.exit(0),
  (error) => {
    const isUsage = error instanceof UsageError;
    process.stderr.write(isUsage ? `${error.message}\n${USAGE}` : `${error.stack}\n`);
    process.exit(isUsage ? 2 : 1);
  },
);
