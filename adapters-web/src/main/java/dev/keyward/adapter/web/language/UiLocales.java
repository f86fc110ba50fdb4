package dev.keyward.adapter.web.language;

import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import java.util.stream.Stream;

/** Finds the languages that an app asked for, on its own request or in the way back to it. */
public final class UiLocales {
  public static final String PARAMETER = "ui_locales";

  private static final int MOST_TAGS = 20;

  /** A return URL may hold another, as when identity is confirmed on the way to a step-up. */
  private static final int DEPTH = 3;

  private UiLocales() {}

  static Stream<String> tags(Visit visit) {
    return Stream.concat(in(visit.form(), DEPTH), in(visit.query(), DEPTH)).limit(MOST_TAGS);
  }

  private static Stream<String> in(Form fields, int depth) {
    if (fields.has(PARAMETER)) {
      return fields.words(PARAMETER).stream();
    }
    String url = fields.get(ReturnUrl.PARAMETER);
    return depth > 0 && url.contains(PARAMETER)
        ? Form.parse(url.substring(url.indexOf('?') + 1)).stream()
            .flatMap(query -> in(query, depth - 1))
        : Stream.empty();
  }
}
