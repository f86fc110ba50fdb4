package dev.keyward.bootstrap.runtime;

import dev.keyward.application.oidc.LogoutDelivery;
import jakarta.inject.Singleton;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Delivers the logout notices, and tells the log of an app that does not take them. */
@Singleton
final class LogoutJob {
  private static final Logger LOG = LoggerFactory.getLogger(LogoutJob.class);

  private final LogoutDelivery delivery;

  LogoutJob(LogoutDelivery delivery) {
    this.delivery = delivery;
  }

  void run() {
    delivery.deliverDue().stream()
        .filter(failure -> failure.isFirst() || failure.isLast())
        .distinct()
        .forEach(
            failure ->
                LOG.warn(
                    "The back-channel logout of app {} failed, and {}: {}",
                    failure.app().text(),
                    failure.isLast() ? "is given up" : "will be tried again",
                    failure.reason()));
  }
}
