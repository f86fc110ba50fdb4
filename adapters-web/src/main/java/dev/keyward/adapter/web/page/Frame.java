package dev.keyward.adapter.web.page;

import dev.keyward.adapter.web.language.PageLanguages;
import dev.keyward.adapter.web.request.BrowserCookies;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.adapter.web.site.SiteCookies;
import dev.keyward.adapter.web.theme.Theme;
import dev.keyward.domain.account.PasswordPolicy;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Fills in what the layout around every page needs, and keeps the cookies behind it. */
@Singleton
final class Frame {
  /** Encoded once more, it must still fit in a request line. */
  private static final int LONGEST_WAY_BACK = 5000;

  private final PageLanguages languages;
  private final SiteCookies cookies;
  private final BrowserCookies browserCookies;

  private final Site site;
  private final PasswordPolicy passwords;

  private final Theme theme;
  private final OptionalTabs tabs;

  Frame(
      PageLanguages languages,
      SiteCookies cookies,
      BrowserCookies browserCookies,
      Site site,
      PasswordPolicy passwords,
      Theme theme,
      OptionalTabs tabs) {
    this.tabs = tabs;
    this.languages = languages;
    this.cookies = cookies;
    this.browserCookies = browserCookies;

    this.site = site;
    this.passwords = passwords;

    this.theme = theme;
  }

  void fill(Visit visit, Map<String, Object> model, MutableHttpResponse<?> response) {
    model.put("siteName", site.name());
    model.put("logo", theme.logo());
    model.put("hasCustomCss", theme.has("assets/custom.css"));
    model.put("origin", site.origin());
    model.put("passkeyOrigins", String.join(" ", site.passkeyOrigins()));
    model.put("passwordsOn", passwords == PasswordPolicy.ALLOWED);
    model.put("mailIsOff", site.mail() == Site.MailMode.OFF);

    model.put("returnUrl", ReturnUrl.of(visit, site).ifAccepted().orElse(""));
    take(visit, Notice.COOKIE, Notice.values(), response)
        .ifPresent(
            notice ->
                model.put("notice", languages.textsFor(visit.request()).text(notice.messageKey())));
    visit
        .signedIn()
        .ifPresent(
            user -> {
              model.put("isAdmin", user.account().isAdmin());
              model.put("userEmail", user.account().email().text());
              take(visit, FollowUp.COOKIE, FollowUp.values(), response)
                  .ifPresent(step -> model.put("followUp", step.name()));
            });
    // The account's pages are the ones with a section, and all run where they may block.
    if (model.containsKey("section")) {
      model.put("hasProviders", tabs.hasProviders());
    }
    offerLanguages(visit, model);
    languages.share(visit, response);
    browserCookies.handOut(visit, response);
  }

  /** Not on the answer to a form: it cannot be opened again, and may show something only once. */
  private void offerLanguages(Visit visit, Map<String, Object> model) {
    Map<String, String> choices = languages.choices(visit);
    if (visit.request().getMethod() != HttpMethod.POST && !choices.isEmpty()) {
      URI here = visit.request().getUri();
      String back =
          here.getRawPath() + (here.getRawQuery() == null ? "" : "?" + here.getRawQuery());
      model.put("languages", choices);
      model.put(
          "languageAction",
          ReturnUrl.append("/Account/Language", back.length() <= LONGEST_WAY_BACK ? back : "/"));
    }
  }

  /** Reads a cookie that holds one of a few names, and removes it. */
  private <T extends Enum<T>> Optional<T> take(
      Visit visit, String cookie, T[] choices, MutableHttpResponse<?> response) {
    Optional<String> name = cookies.read(visit.request(), cookie);
    name.ifPresent(present -> response.cookie(cookies.removal(cookie)));
    return name.flatMap(
        present ->
            Arrays.stream(choices).filter(choice -> choice.name().equals(present)).findFirst());
  }
}
