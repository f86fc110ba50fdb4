package dev.keyward.adapter.web.page;

import dev.keyward.adapter.web.theme.Texts;
import dev.keyward.domain.language.Language;
import io.micronaut.http.context.ServerRequestContext;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;

/** A time for a page: in UTC, until the page's script turns it into the reader's own. */
public record Moment(Instant instant) {
  private static final DateTimeFormatter ENGLISH =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

  public static Moment of(Instant instant) {
    return new Moment(instant);
  }

  public String iso() {
    return instant.toString();
  }

  /** As the language of the page that is being rendered writes it. */
  public String utc() {
    Language language =
        ServerRequestContext.currentRequest()
            .flatMap(request -> request.getAttribute(Texts.ATTRIBUTE, Texts.class))
            .map(Texts::language)
            .orElse(Language.ENGLISH);
    DateTimeFormatter format =
        language.isEnglish()
            ? ENGLISH
            : DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .withLocale(Locale.forLanguageTag(language.tag()));
    return format.format(instant.atOffset(ZoneOffset.UTC)) + " UTC";
  }
}
