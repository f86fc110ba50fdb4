package dev.keyward.adapter.web.audit;

import dev.keyward.adapter.web.page.Devices;
import dev.keyward.adapter.web.page.Moment;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.session.SignInMethod;
import jakarta.inject.Singleton;
import java.util.Map;

/** Describes audit events for pages. */
@Singleton
public final class EventViews {
  private final Messages messages;
  private final Devices devices;

  EventViews(Messages messages, Devices devices) {
    this.messages = messages;
    this.devices = devices;
  }

  public Map<String, Object> of(AuditEvent event) {
    return Map.of(
        "at",
        Moment.of(event.at()),
        "what",
        messages.text(Messages.key("audit.kind", event.kind())),
        "detail",
        detail(event),
        "actor",
        event.actor(),
        "refused",
        event.kind() == EventKind.SIGN_IN_REFUSED,
        "device",
        devices.describe(event.device()),
        "address",
        event.device().address());
  }

  private String detail(AuditEvent event) {
    return switch (event.kind()) {
      case SIGNED_IN ->
          messages.text(Messages.key("session.method", SignInMethod.valueOf(event.detail())));
      case SIGN_IN_REFUSED ->
          messages
              .find("audit.refused." + event.detail())
              .or(() -> messages.find(event.detail().replace(".", ".refusal.")))
              .orElse(event.detail());
      default -> event.detail();
    };
  }
}
