package dev.keyward.application.oidc;

import dev.keyward.application.client.Clients;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.grant.LogoutNoticeStore;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.grant.LogoutNotice;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works off the logout notices. Any number of nodes may do so at once. */
public final class LogoutDelivery {
  /** A delivery that did not succeed. */
  public record Failure(ClientId app, String reason, boolean isFirst, boolean isLast) {}

  private static final int BATCH = 200;
  private static final Duration TOKEN_LIFETIME = Duration.ofMinutes(2);
  private static final Map<String, Object> EVENTS =
      Map.of("http://schemas.openid.net/event/backchannel-logout", Map.of());

  private final LogoutNoticeStore notices;
  private final Clients clients;
  private final SigningKeys keys;
  private final LogoutCourier courier;
  private final Randomness randomness;
  private final Time time;

  public LogoutDelivery(
      LogoutNoticeStore notices,
      Clients clients,
      SigningKeys keys,
      LogoutCourier courier,
      Randomness randomness,
      Time time) {
    this.notices = notices;
    this.clients = clients;
    this.keys = keys;
    this.courier = courier;
    this.randomness = randomness;
    this.time = time;
  }

  /**
   * Returns the failures. An app that hangs is waited for once in a round, so that it holds no
   * other up.
   */
  public List<Failure> deliverDue() {
    List<Failure> failures = new ArrayList<>();
    Map<ClientId, String> hanging = new HashMap<>();
    for (LogoutNotice due : notices.due(time.now(), BATCH)) {
      LogoutNotice claimed = due.attempt(time.now());
      if (!notices.replace(due, claimed)) {
        continue;
      }
      Instant began = time.now();
      Optional<String> fault =
          Optional.ofNullable(hanging.get(claimed.client())).or(() -> deliver(claimed));
      if (fault.isEmpty() || claimed.isLastAttempt()) {
        notices.remove(claimed.id());
      }
      fault.ifPresent(
          reason ->
              failures.add(
                  new Failure(
                      claimed.client(), reason, claimed.attempts() == 1, claimed.isLastAttempt())));
      fault
          .filter(reason -> time.now().isAfter(began.plusSeconds(1)))
          .ifPresent(reason -> hanging.put(claimed.client(), reason));
    }
    return failures;
  }

  /**
   * To the address of now, so that correcting it helps. An app that has none any more needs no
   * word.
   */
  private Optional<String> deliver(LogoutNotice notice) {
    String uri = clients.optionsOf(notice.client()).backChannelLogoutUri();
    return uri.isEmpty()
        ? Optional.empty()
        : keys.sign("logout+jwt", claimsOf(notice))
            .either(
                token -> courier.post(uri, token),
                refusal -> Optional.of("the swapped signer writes ID tokens only"));
  }

  private Map<String, Object> claimsOf(LogoutNotice notice) {
    Instant now = time.now();
    return Map.of(
        "sub",
        notice.account().toString(),
        "aud",
        notice.client().text(),
        "sid",
        notice.grant().toString(),
        "iat",
        now.getEpochSecond(),
        "exp",
        now.plus(TOKEN_LIFETIME).getEpochSecond(),
        "jti",
        randomness.uuid().toString(),
        "events",
        EVENTS);
  }
}
