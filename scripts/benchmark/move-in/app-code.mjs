// What an authenticator app shows (RFC 4226 and 6238).
import { Buffer } from "node:buffer";
import { createHmac } from "node:crypto";

/** @typedef {{secret: string, hash: string, digits: number, period: number}} App */

/**
 * @param {App} app a period of zero makes it count presses, and this is its first
 * @returns {string}
 */
export function appCode({ secret, hash, digits, period }) {
  const step = Buffer.alloc(8);
  step.writeBigUInt64BE(BigInt(period && Math.floor(Date.now() / 1000 / period)));
  const tag = createHmac(hash, secret).update(step).digest();
  const number = tag.readUInt32BE(tag[tag.length - 1] & 15) & 0x7fffffff;
  return `${number % 10 ** digits}`.padStart(digits, "0");
}
