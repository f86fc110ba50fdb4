package dev.keyward.domain.device;

import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.Scope;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;

/**
 * A device's wish to be signed in to an app.
 *
 * @param digest of the device code
 * @param address where it came from, for the person who decides
 */
public record DeviceRequest(
    Bytes digest,
    UserCode userCode,
    ClientId client,
    Set<Scope> scopes,
    String address,
    State state,
    Instant polledAt,
    Instant expiresAt) {
  public static final Duration LIFETIME = Duration.ofMinutes(10);
  public static final Duration INTERVAL = Duration.ofSeconds(5);

  /** The names are stored. */
  public enum State {
    WAITING,
    APPROVED,
    DENIED
  }

  public DeviceRequest {
    scopes = Set.copyOf(scopes);
  }

  public static DeviceRequest begin(
      Token deviceCode,
      UserCode userCode,
      ClientId client,
      Set<Scope> scopes,
      String address,
      Instant now) {
    return new DeviceRequest(
        deviceCode.digest(),
        userCode,
        client,
        scopes,
        address,
        State.WAITING,
        Instant.EPOCH,
        now.plus(LIFETIME));
  }

  public boolean isWaiting(Instant now) {
    return state == State.WAITING && now.isBefore(expiresAt);
  }

  /** With a second to spare, for clocks and networks. */
  public boolean isPolledTooSoon(Instant now) {
    return now.isBefore(polledAt.plus(INTERVAL).minusSeconds(1));
  }
}
