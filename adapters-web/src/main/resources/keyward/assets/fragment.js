// A browser keeps an address's #fragment across redirects, but drops it at a form or a link.

/** Hands the fragment on to each form and link by which this page continues to its ReturnUrl. */
export function carryFragment() {
  const returnUrl = new URLSearchParams(location.search).get("ReturnUrl") ?? postedReturnUrl();
  if (!location.hash || !returnUrl) {
    return;
  }
  for (const form of document.forms) {
    if (form.elements.namedItem("ReturnUrl")) {
      form.setAttribute("action", (form.getAttribute("action") ?? "") + location.hash);
    }
  }
  for (const link of document.links) {
    const target = link.getAttribute("href") ?? "";
    if (!link.hash && (target === returnUrl || target.includes("ReturnUrl="))) {
      link.setAttribute("href", target + location.hash);
    }
  }
}

/** @returns {string | undefined} that of a form which has come back with an error */
function postedReturnUrl() {
  return /** @type {HTMLInputElement | null} */ (document.querySelector("[name=ReturnUrl]"))?.value;
}
