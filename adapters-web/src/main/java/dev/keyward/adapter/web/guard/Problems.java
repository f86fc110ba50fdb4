package dev.keyward.adapter.web.guard;

import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Visits;
import dev.keyward.adapter.web.theme.Messages;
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
  private final Messages messages;

  Problems(Visits visits, Replies replies, Messages messages) {
    this.visits = visits;
    this.replies = replies;
    this.messages = messages;
  }

  @Override
  public MutableHttpResponse<Object> processResponse(
      ErrorContext context, MutableHttpResponse<?> response) {
    String kind = kind(response.status());
    MutableHttpResponse<?> page =
        replies.problemPage(
            visits.of(context.getRequest()),
            response.status(),
            messages.text("page.problem." + kind + ".title"),
            messages.text("page.problem." + kind + ".text"));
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
