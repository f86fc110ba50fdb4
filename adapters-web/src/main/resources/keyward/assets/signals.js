// Tells the browser which passkeys were deleted here. A device forgets such a key for good, so
// only what the server names is passed on, and never a list of the keys that remain.

/** Some browsers never settle a signal's promise. */
const SIGNAL_PATIENCE_MS = 1_000;
const SYNC_PATIENCE_MS = 10_000;

/** @type {Promise<unknown>} */
let pending = Promise.resolve();

/**
 * Reads the account's deleted passkeys and its name, and passes them on.
 *
 * @param {string} url
 * @param {string} csrfToken
 */
export function sync(url, csrfToken) {
  if (supports("signalUnknownCredential") || supports("signalCurrentUserDetails")) {
    pending = readAndSignal(url, csrfToken).catch(() => {});
  }
}

/** Lets a pending sync run its course, within reason. */
export function syncFinished() {
  return within(SYNC_PATIENCE_MS, pending);
}

/** A theme's copy of an earlier ceremony.js imports this. There is nothing left to cancel. */
export async function cancelSync() {}

/**
 * @param {string} rpId
 * @param {string} credentialId
 */
export function signalUnknown(rpId, credentialId) {
  return send("signalUnknownCredential", { rpId, credentialId });
}

/**
 * @param {string} rpId
 * @param {string} userId
 */
export function signalDeletedUser(rpId, userId) {
  return send("signalAllAcceptedCredentials", { rpId, userId, allAcceptedCredentialIds: [] });
}

/**
 * @param {string} url
 * @param {string} csrfToken
 */
async function readAndSignal(url, csrfToken) {
  const response = await fetch(url, {
    method: "POST",
    headers: { Accept: "application/json", "X-CSRF-TOKEN": csrfToken },
    redirect: "error",
  });
  if (response.status !== 200) {
    return;
  }
  /** @type {{rpId: string, userId: string, otherUserIds?: string[], name: string, displayName: string, deletedCredentialIds: string[]}} */
  const account = await response.json();
  const { rpId, name, displayName, deletedCredentialIds } = account;
  for (const id of deletedCredentialIds) {
    await signalUnknown(rpId, id);
  }
  for (const userId of [account.userId, ...(account.otherUserIds ?? [])]) {
    await send("signalCurrentUserDetails", { rpId, userId, name, displayName });
  }
}

/**
 * @param {string} method
 * @param {object} options
 */
async function send(method, options) {
  try {
    await within(SIGNAL_PATIENCE_MS, Object(window.PublicKeyCredential)[method](options));
  } catch {
    // Unsupported or refused. A signal is a courtesy that nobody waits for.
  }
}

/** @param {string} method */
function supports(method) {
  return typeof Object(window.PublicKeyCredential)[method] === "function";
}

/**
 * @param {number} milliseconds
 * @param {Promise<unknown>} work
 */
function within(milliseconds, work) {
  return Promise.race([work, new Promise((resolve) => setTimeout(resolve, milliseconds))]);
}
