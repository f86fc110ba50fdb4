package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Moment;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.application.mail.MailDelivery;
import dev.keyward.domain.mail.StuckMail;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** The overview's warning about mail that does not go out. */
@Singleton
final class StuckMailView {
  private static final int COUNTED = 1000;
  private static final int SHOWN = 3;

  private final MailDelivery delivery;

  StuckMailView(MailDelivery delivery) {
    this.delivery = delivery;
  }

  Page addTo(Page page) {
    List<StuckMail> stuck = delivery.stuck(COUNTED);
    return page.with("stuckCount", stuck.size() + (stuck.size() == COUNTED ? "+" : ""))
        .with("stuckMail", stuck.stream().limit(SHOWN).map(StuckMailView::row).toList());
  }

  private static Map<String, Object> row(StuckMail stuck) {
    return Map.of(
        "to", stuck.mail().to().text(),
        "queuedAt", Moment.of(stuck.mail().queuedAt()),
        "attempts", stuck.mail().attempts(),
        "error", stuck.lastError());
  }
}
