package dev.keyward.application.device;

import dev.keyward.application.client.Clients;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.device.DeviceRequest;
import dev.keyward.domain.device.UserCode;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.OidcRefusal;
import dev.keyward.domain.session.Device;
import java.time.Instant;
import java.util.Set;

/** The device's side: it asks for a code to show, and polls until someone has decided. */
public final class DeviceSignIn {
  /** The code that the device keeps, and the one that it shows. */
  public record Started(Token deviceCode, UserCode userCode) {
    @Override
    public String toString() {
      return "Started[hidden]";
    }
  }

  private final DeviceRequestStore requests;
  private final Clients clients;
  private final ExchangeTokens exchange;
  private final Randomness randomness;
  private final Time time;

  public DeviceSignIn(
      DeviceRequestStore requests,
      Clients clients,
      ExchangeTokens exchange,
      Randomness randomness,
      Time time) {
    this.requests = requests;
    this.clients = clients;
    this.exchange = exchange;
    this.randomness = randomness;
    this.time = time;
  }

  public Outcome<Started> start(Client client, Set<Scope> scopes, Device from) {
    if (!isOnFor(client)) {
      return Outcome.refused(OidcRefusal.GRANT_TYPE_NOT_ALLOWED);
    }
    Started started =
        new Started(randomness.token(), UserCode.of(randomness.bytes(UserCode.RANDOM_BYTES)));
    return requests.add(
            DeviceRequest.begin(
                started.deviceCode(),
                started.userCode(),
                client.id(),
                scopes,
                from.address(),
                time.now()))
        ? Outcome.accepted(started)
        : start(client, scopes, from);
  }

  public Outcome<ExchangeTokens.Tokens> poll(Client client, String deviceCode) {
    return Outcome.of(
        steps -> {
          steps.require(isOnFor(client), OidcRefusal.GRANT_TYPE_NOT_ALLOWED);
          DeviceRequest request =
              steps.take(
                  Token.parse(deviceCode)
                      .map(Token::digest)
                      .flatMap(requests::find)
                      .filter(found -> found.client().equals(client.id())),
                  OidcRefusal.GRANT_INVALID);
          return steps.take(
              switch (request.state()) {
                case APPROVED -> exchange.redeemDeviceCode(client, deviceCode);
                case DENIED -> Outcome.<ExchangeTokens.Tokens>refused(OidcRefusal.DEVICE_DENIED);
                case WAITING -> Outcome.<ExchangeTokens.Tokens>refused(keepWaiting(request));
              });
        });
  }

  private OidcRefusal keepWaiting(DeviceRequest request) {
    Instant now = time.now();
    if (!request.isWaiting(now)) {
      return OidcRefusal.DEVICE_CODE_EXPIRED;
    }
    if (request.isPolledTooSoon(now)) {
      return OidcRefusal.SLOW_DOWN;
    }
    requests.notePoll(request.digest(), now);
    return OidcRefusal.AUTHORIZATION_PENDING;
  }

  private boolean isOnFor(Client client) {
    return clients.optionsOf(client.id()).allow(AppSwitch.DEVICE_FLOW);
  }
}
