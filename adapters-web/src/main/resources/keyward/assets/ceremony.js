// The browser's half of each ceremony: options as JSON in, the credential as JSON out.
import { creationOptionsFrom, credentialToJson, requestOptionsFrom } from "./webauthn-json.js";

/** @typedef {{signal?: AbortSignal, mediation?: CredentialMediationRequirement}} Prompt */

/** Fired on the window before a prompt opens, since a browser runs one request at a time. */
export const PROMPT_EVENT = "passkey-prompt";

export function supportsPasskeys() {
  return Boolean(window.PublicKeyCredential && navigator.credentials);
}

export async function supportsAutofill() {
  try {
    return await PublicKeyCredential.isConditionalMediationAvailable();
  } catch {
    return false;
  }
}

export async function supportsSilentCreate() {
  try {
    return (await PublicKeyCredential.getClientCapabilities()).conditionalCreate === true;
  } catch {
    return false;
  }
}

/**
 * @param {PublicKeyCredentialCreationOptionsJSON} options
 * @param {Prompt} prompt
 */
export async function createPasskey(options, prompt) {
  const publicKey = creationOptionsFrom(options);
  return toJson(await navigator.credentials.create({ ...prompt, publicKey }));
}

/**
 * @param {PublicKeyCredentialRequestOptionsJSON} options
 * @param {Prompt} prompt
 */
export async function requestPasskey(options, prompt) {
  const publicKey = requestOptionsFrom(options);
  return toJson(await navigator.credentials.get({ ...prompt, publicKey }));
}

/**
 * Extensions throw plain objects and errors of another realm, so the class says nothing.
 *
 * @param {unknown} error
 */
export function nameOf(error) {
  const name = Object(error).name;
  return typeof name === "string" && name ? name : "UnknownError";
}

/**
 * Browsers report a closed prompt and one that timed out alike, on purpose.
 *
 * @param {unknown} error
 */
export function isCancellation(error) {
  return ["NotAllowedError", "AbortError"].includes(nameOf(error));
}

/** @param {Credential | null} credential null from extensions whose prompt was closed */
function toJson(credential) {
  if (!credential) {
    throw new DOMException("", "NotAllowedError");
  }
  return credentialToJson(/** @type {PublicKeyCredential} */ (credential));
}
