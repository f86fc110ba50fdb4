// Carries an answer on: to an app that asked for response_mode=form_post, or from an outside provider.
const marked = /** @type {HTMLFormElement | null} */ (
  document.querySelector("[data-posts-itself]")
);
(marked ?? document.forms[0])?.submit();
