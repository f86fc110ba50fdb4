import { Autofill } from "./autofill.js";
import { CeremonyForm } from "./ceremony-form.js";
import {
  createPasskey,
  isCancellation,
  nameOf,
  PROMPT_EVENT,
  requestPasskey,
  supportsPasskeys,
} from "./ceremony.js";
import { fetchOptions, OptionsUnavailable } from "./options.js";

/**
 * Runs a passkey ceremony when its button is pressed, and posts the result with its form.
 *
 * Attributes: `operation` (Create or Request), `options-url`, `email-name` (the box whose value
 * names the account), `autofill`, `autofill-paused` (wait until that box is used), and `autostart`.
 * Children: a hidden button, and hidden `data-message` texts: unsupported, network and refused.
 */
export class PasskeySubmit extends HTMLElement {
  static get formAssociated() {
    return true;
  }

  constructor() {
    super();
    /** @private */
    this.internals = this.attachInternals?.();
    /** @private */
    this.autofill = new Autofill(
      (signal) => fetchOptions(this.optionsUrl, { csrfToken: this.form.csrfToken, signal }),
      (credentialJson) => this.post("Input.CredentialJson", credentialJson),
    );
    /** @private Aborted when the element leaves the page, which ends its listeners. */
    this.connection = new AbortController();
    /** @private The ceremony that the button started. */
    this.prompt = new AbortController();
  }

  connectedCallback() {
    if (!supportsPasskeys()) {
      this.show("unsupported");
      return;
    }
    this.connection = new AbortController();
    const { signal } = this.connection;
    this.button.addEventListener("click", (event) => this.press(event), { signal });
    addEventListener("pagehide", () => this.stop(), { signal });
    addEventListener("pageshow", (event) => event.persisted && this.becomeReady(), { signal });
    for (const type of ["focus", "input"]) {
      this.emailBox?.addEventListener(type, () => this.unpause(), { signal });
    }
    this.form.leaveSubmittingToSecrets(this.button, signal);
    this.button.hidden = false;
    this.becomeReady();
    if (this.hasAttribute("autostart")) {
      this.startOnce();
    }
  }

  disconnectedCallback() {
    this.connection.abort();
    this.stop();
  }

  /**
   * Forgets the request to start, so that neither a reload nor the Back button repeats it.
   *
   * @private
   */
  startOnce() {
    this.removeAttribute("autostart");
    const address = new URL(location.href);
    address.searchParams.delete("start");
    history.replaceState(history.state, "", address);
    this.button.click();
  }

  /**
   * @private
   * @param {Event} event
   */
  async press(event) {
    event.preventDefault();
    if (this.busy) {
      return;
    }
    this.busy = true;
    this.show(undefined);
    this.stop();
    dispatchEvent(new Event(PROMPT_EVENT));
    this.prompt = new AbortController();
    const { signal } = this.prompt;
    try {
      const credentialJson = await this.runCeremony(signal);
      if (!signal.aborted) {
        this.post("Input.CredentialJson", credentialJson);
      }
    } catch (error) {
      if (!signal.aborted) {
        this.report(error);
      }
    }
  }

  /**
   * @private
   * @param {AbortSignal} signal
   */
  async runCeremony(signal) {
    const url = this.optionsUrl;
    const email = this.emailBox?.value.trim();
    if (email) {
      url.searchParams.set("username", email);
    }
    const request = { csrfToken: this.form.csrfToken, signal };
    return this.getAttribute("operation") === "Create"
      ? createPasskey(await fetchOptions(url, request), { signal })
      : requestPasskey(await fetchOptions(url, request), { signal });
  }

  /**
   * @private
   * @param {unknown} error
   */
  report(error) {
    if (error instanceof OptionsUnavailable) {
      if (error.location) {
        location.assign(error.location + location.hash);
        return;
      }
      this.show(error.explanation ? "refused" : "network", error.explanation);
      this.becomeReady();
    } else if (isCancellation(error)) {
      this.becomeReady();
    } else {
      this.post("Input.Error", nameOf(error));
    }
  }

  /**
   * @private
   * @param {string} name
   * @param {string} value
   */
  post(name, value) {
    this.busy = true;
    this.form.post(name, value);
  }

  /** @private */
  becomeReady() {
    this.busy = false;
    if (this.hasAttribute("autofill") && !this.hasAttribute("autofill-paused")) {
      this.autofill.start();
    }
  }

  /** @private */
  unpause() {
    if (this.hasAttribute("autofill-paused") && !this.busy) {
      this.removeAttribute("autofill-paused");
      this.becomeReady();
    }
  }

  /** @private */
  stop() {
    this.autofill.stop();
    this.prompt.abort();
  }

  /**
   * Shows one message and hides the others.
   *
   * @private
   * @param {"unsupported" | "network" | "refused" | undefined} kind
   * @param {string} [text] the server's words, in place of the page's
   */
  show(kind, text) {
    for (const message of this.querySelectorAll("[data-message]")) {
      const chosen = message.getAttribute("data-message") === kind;
      message.toggleAttribute("hidden", !chosen);
      if (chosen && text) {
        message.textContent = text;
      }
    }
  }

  /** @private */
  get busy() {
    return this.button.hasAttribute("aria-disabled");
  }

  /**
   * Not `disabled`, which would take the keyboard focus away from the button.
   *
   * @private
   */
  set busy(busy) {
    if (busy) {
      this.button.setAttribute("aria-disabled", "true");
    } else {
      this.button.removeAttribute("aria-disabled");
    }
  }

  /** @private */
  get form() {
    return new CeremonyForm(/** @type {HTMLFormElement} */ (this.closest("form")), this.internals);
  }

  /** @private */
  get button() {
    return /** @type {HTMLButtonElement} */ (this.querySelector("button"));
  }

  /** @private */
  get emailBox() {
    return this.form.input(this.getAttribute("email-name"));
  }

  /** @private */
  get optionsUrl() {
    return new URL(this.getAttribute("options-url") ?? "", location.href);
  }
}
