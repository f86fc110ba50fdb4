package dev.keyward.application.device;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.client.Clients;
import dev.keyward.application.common.Time;
import dev.keyward.application.oidc.Codes;
import dev.keyward.application.ratelimit.Throttle;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.device.DeviceRequest;
import dev.keyward.domain.device.UserCode;
import dev.keyward.domain.oidc.OidcRefusal;
import dev.keyward.domain.ratelimit.Limit;
import dev.keyward.domain.session.Browser;

/** The person's side: they name a device's request by its code, and decide on it. */
public final class DeviceApproval {
  /** What the person is asked. */
  public record Question(DeviceRequest request, App app) {}

  private final DeviceRequestStore requests;
  private final Clients clients;
  private final Sessions sessions;
  private final Codes codes;
  private final Throttle throttle;
  private final AuditLog audit;
  private final Time time;

  public DeviceApproval(
      DeviceRequestStore requests,
      Clients clients,
      Sessions sessions,
      Codes codes,
      Throttle throttle,
      AuditLog audit,
      Time time) {
    this.requests = requests;
    this.clients = clients;
    this.sessions = sessions;
    this.codes = codes;
    this.throttle = throttle;
    this.audit = audit;
    this.time = time;
  }

  /** Each look counts, since anyone can make right codes of their own to guess between. */
  public Outcome<Question> lookUp(SignedIn user, String typedCode) {
    return Outcome.of(
        steps -> {
          steps.take(throttle.take(Limit.DEVICE_CODES, Bytes.utf8(user.id().toString())));
          DeviceRequest request =
              steps.take(
                  UserCode.parse(typedCode)
                      .flatMap(requests::find)
                      .filter(found -> found.isWaiting(time.now())),
                  OidcRefusal.CODE_UNKNOWN);
          App app =
              steps.take(
                  clients
                      .findApp(request.client())
                      .filter(found -> found.options().allow(AppSwitch.DEVICE_FLOW)),
                  OidcRefusal.CODE_UNKNOWN);
          steps.require(app.client().admits(user.account()), OidcRefusal.NOT_IN_GROUP);
          return new Question(request, app);
        });
  }

  /**
   * From here on it is a sign-in to the app like any other, and ends with the approving session.
   */
  public Outcome<Question> approve(SignedIn user, String typedCode, Browser browser) {
    return lookUp(user, typedCode)
        .then(
            asked ->
                sessions.whileLive(
                    user.session(),
                    (steps, current) -> {
                      DeviceRequest request = asked.request();
                      steps.require(
                          requests.decide(request.digest(), DeviceRequest.State.APPROVED),
                          OidcRefusal.CODE_UNKNOWN);
                      codes.approve(asked.app(), current, request.scopes(), request.digest());
                      audit.write(
                          EventKind.DEVICE_APPROVED,
                          current.account(),
                          asked.app().client().name() + ", " + request.address(),
                          browser);
                      return asked;
                    }));
  }

  public Outcome<Question> deny(SignedIn user, String typedCode) {
    return lookUp(user, typedCode)
        .then(
            asked ->
                requests.decide(asked.request().digest(), DeviceRequest.State.DENIED)
                    ? Outcome.accepted(asked)
                    : Outcome.refused(OidcRefusal.CODE_UNKNOWN));
  }
}
