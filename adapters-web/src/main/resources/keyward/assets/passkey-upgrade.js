import { createPasskey, PROMPT_EVENT, supportsPasskeys, supportsSilentCreate } from "./ceremony.js";
import { fetchOptions } from "./options.js";
import { signalUnknown, syncFinished } from "./signals.js";

/** A browser that will not make a passkey may never say so. */
const OFFER_AFTER_MS = 2_000;

/**
 * Lets the browser make a passkey without asking, and otherwise offers one.
 *
 * Attributes: `options-url`, `save-url` and `csrf-token`.
 * Children, hidden: `data-message="created"`, and perhaps `data-offer` with a `data-dismiss` button.
 */
export class PasskeyUpgrade extends HTMLElement {
  constructor() {
    super();
    /** @private */
    this.attempt = new AbortController();
  }

  async connectedCallback() {
    if (!supportsPasskeys()) {
      return;
    }
    this.querySelector("[data-dismiss]")?.addEventListener("click", () => this.dropOffer());
    addEventListener("pagehide", () => this.attempt.abort());
    addEventListener(PROMPT_EVENT, () => this.attempt.abort());
    const timer = setTimeout(() => this.reveal("[data-offer]"), OFFER_AFTER_MS);
    const created = await this.createSilently(this.attempt.signal).catch(() => false);
    clearTimeout(timer);
    if (created) {
      this.dropOffer();
      this.reveal("[data-message=created]");
      document.querySelector("[data-no-passkeys]")?.remove();
    } else if (!this.attempt.signal.aborted) {
      this.reveal("[data-offer]");
    }
  }

  disconnectedCallback() {
    this.attempt.abort();
  }

  /**
   * @private
   * @param {AbortSignal} signal
   * @returns {Promise<boolean>} whether the account has a new passkey
   */
  async createSilently(signal) {
    if (!(await supportsSilentCreate())) {
      return false;
    }
    await syncFinished();
    const csrfToken = this.getAttribute("csrf-token") ?? "";
    /** @type {PublicKeyCredentialCreationOptionsJSON} */
    const options = await fetchOptions(this.getAttribute("options-url") ?? "", {
      csrfToken,
      signal,
    });
    const credentialJson = await createPasskey(options, { mediation: "conditional", signal });
    // The device holds the passkey now, so saving it outlasts the signal and the page.
    const response = await fetch(this.getAttribute("save-url") ?? "", {
      method: "POST",
      headers: { Accept: "application/json", "X-CSRF-TOKEN": csrfToken },
      body: new URLSearchParams({ "Input.CredentialJson": credentialJson }),
      keepalive: true,
    });
    const { id } = await response.json();
    if (response.headers.has("Keyward-Key-Deleted")) {
      await signalUnknown(options.rp.id ?? location.hostname, JSON.parse(credentialJson).id);
    }
    return response.ok && Boolean(id);
  }

  /**
   * @private
   * @param {string} selector
   */
  reveal(selector) {
    this.querySelector(selector)?.removeAttribute("hidden");
  }

  /** @private */
  dropOffer() {
    this.querySelector("[data-offer]")?.remove();
  }
}
