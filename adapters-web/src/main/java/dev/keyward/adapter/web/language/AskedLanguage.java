package dev.keyward.adapter.web.language;

import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.SiteCookies;
import dev.keyward.adapter.web.theme.Languages;
import dev.keyward.application.language.RequestLanguage;
import dev.keyward.domain.language.Language;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.Stream;

/** The language that a request asks for by itself. It reads no store. */
@Singleton
final class AskedLanguage implements RequestLanguage {
  static final String COOKIE = "language";

  private final Languages languages;
  private final SiteCookies cookies;

  AskedLanguage(Languages languages, SiteCookies cookies) {
    this.languages = languages;
    this.cookies = cookies;
  }

  @Override
  public Optional<Language> current() {
    return ServerRequestContext.currentRequest()
        .filter(request -> !isForAdmins(request))
        .flatMap(this::of);
  }

  Optional<Language> of(HttpRequest<?> request) {
    return picked(request)
        .or(() -> Visit.of(request).flatMap(visit -> first(UiLocales.tags(visit))))
        .or(
            () ->
                first(
                    AcceptLanguage.tags(
                        String.join(
                            ",", request.getHeaders().getAll(HttpHeaders.ACCEPT_LANGUAGE)))));
  }

  Optional<Language> picked(HttpRequest<?> request) {
    return cookies.read(request, COOKIE).flatMap(languages::match);
  }

  static boolean isForAdmins(HttpRequest<?> request) {
    return (request.getPath() + "/").startsWith(Routes.ADMIN + "/");
  }

  private Optional<Language> first(Stream<String> tags) {
    return tags.map(languages::match).flatMap(Optional::stream).findFirst();
  }
}
