package dev.keyward.adapter.web.health;

import dev.keyward.application.health.Outage;
import dev.keyward.domain.common.PlainText;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import jakarta.inject.Singleton;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells an outage, which is a 503, from a fault of ours, which is a 500 and a stack trace in the
 * log.
 */
@Singleton
final class FaultHandler implements ExceptionHandler<RuntimeException, HttpResponse<?>> {
  private static final Logger LOG = LoggerFactory.getLogger(FaultHandler.class);

  private final Outage outage;
  private final ErrorResponseProcessor<?> pages;

  FaultHandler(Outage outage, ErrorResponseProcessor<?> pages) {
    this.outage = outage;
    this.pages = pages;
  }

  @Override
  public HttpResponse<?> handle(HttpRequest request, RuntimeException fault) {
    boolean down = outage.explains(fault) || outage.isPassing(fault);
    if (!down) {
      LOG.error("{} {} failed", request.getMethod(), PlainText.clip(request.getPath(), 200), fault);
    }
    return pages.processResponse(
        ErrorContext.builder(request).build(),
        HttpResponse.status(
            down ? HttpStatus.SERVICE_UNAVAILABLE : HttpStatus.INTERNAL_SERVER_ERROR));
  }
}
