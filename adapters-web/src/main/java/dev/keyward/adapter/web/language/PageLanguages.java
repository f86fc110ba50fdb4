package dev.keyward.adapter.web.language;

import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.SiteCookies;
import dev.keyward.adapter.web.theme.Languages;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.adapter.web.theme.Texts;
import dev.keyward.application.language.AccountLanguages;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.language.Language;
import dev.keyward.domain.language.LanguageRefusal;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.cookie.Cookie;
import io.netty.util.concurrent.FastThreadLocalThread;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Settles a request's language when its first text is needed, so that a redirect costs nothing. */
@Singleton
public final class PageLanguages implements Messages.Readers {
  private static final String STORED = PageLanguages.class.getName();
  private static final Duration COOKIE_LIFETIME = Duration.ofDays(400);

  private final Languages languages;
  private final AskedLanguage asked;
  private final AccountLanguages accounts;
  private final SiteCookies cookies;

  PageLanguages(
      Languages languages, AskedLanguage asked, AccountLanguages accounts, SiteCookies cookies) {
    this.languages = languages;
    this.asked = asked;
    this.accounts = accounts;
    this.cookies = cookies;
  }

  @Override
  public Texts textsFor(HttpRequest<?> request) {
    return settle(request, () -> stored(request).or(() -> asked.of(request)));
  }

  /** For the page about a fault, which may be the store's. */
  public Texts withoutStore(HttpRequest<?> request) {
    return settle(request, () -> asked.of(request));
  }

  /** What the picker lists, by tag. Nothing on an admin page, or where there is no choice. */
  public Map<String, String> choices(Visit visit) {
    return AskedLanguage.isForAdmins(visit.request()) || languages.names().size() == 1
        ? Map.of()
        : languages.names();
  }

  /** Gives the cookie to set, having stored the choice of someone who is signed in. */
  public Outcome<Cookie> choose(Visit visit, String tag) {
    return Outcome.of(
        steps -> {
          Language language =
              steps.take(languages.match(tag), LanguageRefusal.LANGUAGE_NOT_OFFERED);
          visit.signedIn().ifPresent(user -> accounts.choose(user.id(), language));
          return cookie(language);
        });
  }

  /** Hands a choice that was made elsewhere to this browser, for the pages that read no store. */
  public void share(Visit visit, MutableHttpResponse<?> response) {
    visit
        .request()
        .getAttribute(STORED, Language.class)
        .filter(stored -> !asked.picked(visit.request()).equals(Optional.of(stored)))
        .ifPresent(stored -> response.cookie(cookie(stored)));
  }

  private Texts settle(HttpRequest<?> request, Supplier<Optional<Language>> wanted) {
    return request
        .getAttribute(Texts.ATTRIBUTE, Texts.class)
        .orElseGet(
            () -> {
              Texts texts =
                  AskedLanguage.isForAdmins(request)
                      ? languages.forOperators()
                      : languages.textsFor(wanted.get());
              request.setAttribute(Texts.ATTRIBUTE, texts);
              return texts;
            });
  }

  /** An event loop must not wait for the store, so its pages go by the cookie. */
  private Optional<Language> stored(HttpRequest<?> request) {
    if (Thread.currentThread() instanceof FastThreadLocalThread) {
      return Optional.empty();
    }
    Optional<Language> stored =
        Visit.of(request)
            .flatMap(Visit::signedIn)
            .flatMap(user -> accounts.chosenBy(user.id()))
            .flatMap(languages::match);
    stored.ifPresent(language -> request.setAttribute(STORED, language));
    return stored;
  }

  private Cookie cookie(Language language) {
    return cookies.of(AskedLanguage.COOKIE, language.tag()).maxAge(COOKIE_LIFETIME);
  }
}
