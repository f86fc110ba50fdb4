package dev.keyward.adapter.web.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.web.site.Site;
import dev.keyward.adapter.web.site.SiteCookies;
import dev.keyward.adapter.web.theme.Languages;
import dev.keyward.adapter.web.theme.Theme;
import dev.keyward.application.language.RequestLanguage;
import dev.keyward.application.language.RequestLanguageContract;
import dev.keyward.domain.language.Language;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import io.micronaut.http.simple.SimpleHttpRequest;
import java.net.URI;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AskedLanguageTest implements RequestLanguageContract {
  private final AskedLanguage asked =
      new AskedLanguage(
          new Languages(Theme.NONE),
          new SiteCookies(
              new Site("Site", URI.create("http://localhost"), Set.of(), Site.MailMode.ON)));

  @Override
  public RequestLanguage requestLanguage() {
    return asked;
  }

  @Override
  public void duringRequestIn(Language language, Runnable work) {
    ServerRequestContext.with(request("/", language.tag()), work);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "de-CH | de",
        "DE_ch | de",
        "zh-CN,en;q=0.9 | zh",
        "zh-Hans | zh",
        "pt-BR | pt",
        "de-CH-1996 | de",
        "en;q=0.5, fr ; q=0.8 | fr",
        "sv,nl;q=0.9,en;q=0.9 | nl",
        "en-GB,de | en",
        "de;q=0,it;q=0.1 | it",
        "de;q=NaN,,;;,--,../pl,ja;q=0.2 | ja",
        "de;q=0 | ''",
        "* | ''",
        "sv | ''",
        "x-de | ''"
      })
  void picksTheMostWantedLanguageOnOffer(String header, String expected) {
    assertThat(asked.of(request("/", header)).map(Language::tag).orElse("")).isEqualTo(expected);
  }

  @Test
  void anAdminsLanguageIsNotThatOfTheMailThatTheyCause() {
    Runnable check = () -> assertThat(asked.current()).isEmpty();
    ServerRequestContext.with(request("/Admin/Users", "de"), check);
  }

  private static HttpRequest<?> request(String path, String header) {
    return new SimpleHttpRequest<>(HttpMethod.GET, path, "")
        .header(HttpHeaders.ACCEPT_LANGUAGE, header);
  }
}
