// The providers' buttons have a form of their own, so that no password goes along with them.

/** Lets the login page's "Remember me" count for that form too. */
export function shareRememberMe() {
  const name = "Input.RememberMe";
  const box = /** @type {HTMLInputElement | null} */ (document.querySelector(`[name='${name}']`));
  document.querySelector("form.providers")?.addEventListener("formdata", (event) => {
    if (box?.checked) {
      /** @type {FormDataEvent} */ (event).formData.set(name, "true");
    }
  });
}
