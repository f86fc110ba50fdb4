// Shows the "Copy" buttons of the admin pages, where the browser has a clipboard.

/**
 * @param {HTMLElement} value
 * @param {HTMLElement} status says how it went, with the texts in its data attributes
 */
async function copy(value, status) {
  for (const earlier of document.querySelectorAll(".copy [role=status]")) {
    earlier.textContent = "";
  }
  try {
    await navigator.clipboard.writeText(value.textContent ?? "");
    status.textContent = status.dataset.copied ?? "";
  } catch {
    getSelection()?.selectAllChildren(value);
    status.textContent = status.dataset.failed ?? "";
  }
}

for (const box of document.querySelectorAll(".copy")) {
  const value = box.querySelector("code");
  const button = box.querySelector("button");
  const status = box.querySelector("span");
  if (value && button && status && "clipboard" in navigator) {
    button.addEventListener("click", () => void copy(value, status));
    button.hidden = false;
  }
}
