/**
 * The page's language, as the reader's own region writes it if the browser names one.
 * @returns {string | undefined}
 */
function pageLocale() {
  try {
    const page = new Intl.Locale(document.documentElement.lang);
    const regional = navigator.languages.find((tag) => tag.startsWith(`${page.baseName}-`));
    // The same digits as in the server's texts.
    return new Intl.Locale(regional ?? page, { numberingSystem: "latn" }).toString();
  } catch {
    // A theme's layout may name no language.
    return undefined;
  }
}

/** Rewrites each time, which the server gives in UTC, for the reader's time zone. */
export function showLocalTimes() {
  for (const time of document.querySelectorAll("time")) {
    const moment = new Date(time.dateTime);
    if (!Number.isNaN(moment.getTime())) {
      time.title = time.textContent ?? "";
      time.textContent = moment.toLocaleString(pageLocale(), {
        dateStyle: "medium",
        timeStyle: "short",
      });
    }
  }
}
