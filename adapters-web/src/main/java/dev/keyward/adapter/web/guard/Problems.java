package dev.keyward.adapter.web.guard;

import dev.keyward.adapter.web.language.PageLanguages;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.request.Visits;
import dev.keyward.adapter.web.theme.Texts;
import io.micronaut.context.annotation.Primary;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import jakarta.inject.Singleton;

/** Gives the framework's own errors (404, 413, 500 and so on) a page that quotes no exception. */
@Singleton
@Primary
final class Problems implements ErrorResponseProcessor<Object> {
  private final Visits visits;
  private final Replies replies;
  private final PageLanguages languages;

  Problems(Visits visits, Replies replies, PageLanguages languages) {
    this.visits = visits;
    this.replies = replies;
    this.languages = languages;
  }

  @Override
  public MutableHttpResponse<Object> processResponse(
      ErrorContext context, MutableHttpResponse<?> response) {
    String kind = kind(response.status());
    Visit visit = visits.of(context.getRequest());
    Texts texts = languages.withoutStore(visit.request());
    MutableHttpResponse<?> page =
        replies.problemPage(
            visit,
            response.status(),
            texts.text("page.problem." + kind + ".title"),
            texts.text("page.problem." + kind + ".text"));
    page.getHeaders().forEachValue(response.getHeaders()::add);
    if (response.status() == HttpStatus.SERVICE_UNAVAILABLE) {
      response.header(HttpHeaders.RETRY_AFTER, "5");
    }
    return response.body(page.body());
  }

  private static String kind(HttpStatus status) {
    return switch (status) {
      case NOT_FOUND -> "not-found";
      case SERVICE_UNAVAILABLE -> "unavailable";
      case METHOD_NOT_ALLOWED -> "wrong-method";
      case REQUEST_ENTITY_TOO_LARGE, REQUEST_URI_TOO_LONG, REQUEST_HEADER_FIELDS_TOO_LARGE ->
          "too-large";
      default -> status.getCode() >= 500 ? "fault" : "bad-request";
    };
  }
}
