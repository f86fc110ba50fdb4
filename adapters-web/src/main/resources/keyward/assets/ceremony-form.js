/** The form around a ceremony's element: what the ceremony reads from it and posts through it. */
export class CeremonyForm {
  /**
   * @param {HTMLFormElement} form
   * @param {ElementInternals | undefined} internals the element's, where the browser has them
   */
  constructor(form, internals) {
    /** @private */
    this.form = form;
    /** @private */
    this.internals = internals;
  }

  get csrfToken() {
    return this.input("csrfToken")?.value ?? "";
  }

  /** @param {string | null} name */
  input(name) {
    return Array.from(this.form.querySelectorAll("input")).find((input) => input.name === name);
  }

  /**
   * Enter and password managers press a form's first submit button. In a form with a password or
   * code box, that is to be the form's own, unless nothing was typed there.
   *
   * @param {HTMLButtonElement} passkeyButton
   * @param {AbortSignal} signal ends the listening
   */
  leaveSubmittingToSecrets(passkeyButton, signal) {
    const secrets = Array.from(this.form.querySelectorAll("input")).filter(holdsSecret);
    if (secrets.length === 0) {
      return;
    }
    const leads = this.form.querySelector("button") === passkeyButton;
    passkeyButton.type = "button";
    /** @param {KeyboardEvent} event */
    const pressPasskeyButton = (event) => {
      const inOtherBox = event.target instanceof HTMLInputElement && !holdsSecret(event.target);
      const entered = event.key === "Enter" && !event.isComposing;
      if (leads && entered && inOtherBox && secrets.every((box) => box.value === "")) {
        event.preventDefault();
        passkeyButton.click();
      }
    };
    this.form.addEventListener("keydown", pressPasskeyButton, { signal });
  }

  /**
   * Posts the form with one more field, without its required-field checks and without secrets.
   * The form is left as it was, since the Back button may bring this very page back.
   *
   * @param {string} name
   * @param {string} value
   */
  post(name, value) {
    const secrets = Array.from(this.form.querySelectorAll("input")).filter(
      (input) => !input.disabled && holdsSecret(input),
    );
    const removeField = this.addField(name, value);
    secrets.forEach((input) => (input.disabled = true));
    this.form.submit();
    secrets.forEach((input) => (input.disabled = false));
    removeField();
  }

  /**
   * @private
   * @param {string} name
   * @param {string} value
   * @returns {() => void} takes the field out again
   */
  addField(name, value) {
    const { internals } = this;
    if (internals?.setFormValue) {
      const fields = new FormData();
      fields.set(name, value);
      internals.setFormValue(fields);
      return () => internals.setFormValue(null);
    }
    const field = Object.assign(document.createElement("input"), { type: "hidden", name, value });
    this.form.append(field);
    return () => field.remove();
  }
}

/**
 * Goes by the name too, since an extension that reveals a password changes the box's type.
 *
 * @param {EventTarget | null} box
 */
function holdsSecret(box) {
  return (
    box instanceof HTMLInputElement &&
    (box.type === "password" || /^Input\.(\w*Password|Code)$/.test(box.name))
  );
}
