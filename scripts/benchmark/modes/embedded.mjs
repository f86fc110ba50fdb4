// How large the embedded database's file gets while people sign in.
import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { repeat } from "../load.mjs";
import { scratch } from "../processes.mjs";
import { report } from "../report.mjs";
import { positive, settings } from "../settings.mjs";
import * as keyward from "../targets/keyward.mjs";
import { enrolUsers } from "../users.mjs";

const REST_MILLIS = 15_000;

const fileMegabytes = () => statSync(join(scratch, "data", "keyward.mv.db")).size / 2 ** 20;

/** @param {string[]} args */
export async function embedded(args) {
  const plan = settings({ warmup: 1, measure: 1 });
  const counts = args.length > 0 ? args.map((arg) => positive("COUNT", arg)) : [1_000, 100_000];
  const server = await keyward.start("");
  const signIn = await enrolUsers(keyward, server.origin, plan.users);
  /** @type {import("../report.mjs").Rows} */
  const rows = {};
  let done = 0;
  for (const count of counts.sort((a, b) => a - b)) {
    const [began, left] = [performance.now(), count - done];
    let peakMb = 0;
    const signInAndLook = async (/** @type {number} */ turn) => {
      await signIn(turn);
      peakMb = Math.max(peakMb, fileMegabytes());
    };
    await repeat(signInAndLook, plan.clients, (turn) => turn < left);
    const perSecond = left / ((performance.now() - began) / 1000);
    await sleep(REST_MILLIS);
    rows[count] = { perSecond, peakMb, restedMb: fileMegabytes() };
    done = count;
  }
  report("The file, by number of sign-ins", rows);
}
