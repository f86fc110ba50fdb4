package dev.keyward.adapter.web.request;

import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.common.Refusal;
import io.micronaut.http.HttpRequest;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the operator precisely why a request was refused. */
public final class RefusalLog {
  private static final Logger LOG = LoggerFactory.getLogger("dev.keyward.refusals");
  private static final String REASON = RefusalLog.class.getName();
  private static final int MAX_LENGTH = 400;

  private RefusalLog() {}

  public static void write(Visit visit, Refusal refusal) {
    Reason reason = refusal.reason();
    visit.request().setAttribute(REASON, reason.feature() + "." + reason.code());
    LOG.info(
        "Refused {} {} from {}: {}.{} {}",
        visit.request().getMethod(),
        oneLine(visit.request().getPath()),
        visit.browser().device().address(),
        reason.feature(),
        reason.code(),
        oneLine(refusal.detail()));
  }

  /** A client's text must not pass for another log line. */
  private static String oneLine(String text) {
    return PlainText.clip(text, MAX_LENGTH);
  }

  public static Optional<String> reasonOf(HttpRequest<?> request) {
    return request.getAttribute(REASON, String.class);
  }
}
