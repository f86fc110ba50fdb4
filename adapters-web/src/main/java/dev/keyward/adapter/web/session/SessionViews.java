package dev.keyward.adapter.web.session;

import dev.keyward.adapter.web.page.Devices;
import dev.keyward.adapter.web.page.Moment;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SessionId;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Describes sessions for pages. */
@Singleton
public final class SessionViews {
  private static final int MAX_SHOWN = 100;

  private final Devices devices;
  private final Messages messages;

  SessionViews(Devices devices, Messages messages) {
    this.devices = devices;
    this.messages = messages;
  }

  /** The session that a row's form names. */
  public static SessionId idIn(Form form) {
    return new SessionId(Bytes.fromBase64Url(form.get("session")).orElse(Bytes.EMPTY));
  }

  public List<Map<String, Object>> of(List<Session> sessions, Visit visit) {
    return sessions.stream()
        .limit(MAX_SHOWN)
        .map(
            session ->
                Map.<String, Object>of(
                    "id", session.id().digest().toBase64Url(),
                    "current", session.id().equals(visit.user().session().id()),
                    "device", devices.describe(session.device()),
                    "address", session.device().address(),
                    "method", messages.text(Messages.key("session.method", session.method())),
                    "lastSeen", Moment.of(session.lastSeenAt())))
        .toList();
  }
}
