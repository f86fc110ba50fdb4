package dev.keyward.application.outside;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.LinkedLogin;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Trip;
import dev.keyward.domain.session.Browser;
import java.net.URI;
import java.util.Optional;

/** Gives a signed-in user's account a login at an outside provider. */
public final class LinkOutsideLogin {
  private final SensitiveChanges changes;
  private final Trips trips;
  private final OutsideLogins logins;
  private final NewCredentials credentials;
  private final AuditLog audit;

  public LinkOutsideLogin(
      SensitiveChanges changes,
      Trips trips,
      OutsideLogins logins,
      NewCredentials credentials,
      AuditLog audit) {
    this.changes = changes;
    this.trips = trips;
    this.logins = logins;
    this.credentials = credentials;
    this.audit = audit;
  }

  public Outcome<URI> start(SignedIn user, String provider, Browser browser) {
    return changes
        .permit(user)
        .then(permitted -> trips.onBehalfOf(user, Trip.Purpose.LINK, provider, "", browser));
  }

  /** Linking it again, as from a second tab, changes nothing. */
  public Outcome<LinkedLogin> finish(SignedIn user, Trips.Returned returned, Browser browser) {
    return changes.complete(
        user,
        (steps, account) -> {
          steps.require(
              returned.trip().purpose() == Trip.Purpose.LINK
                  && returned.trip().account().equals(Optional.of(account.id())),
              OutsideRefusal.TRIP_INVALID);
          Optional<LinkedLogin> own =
              logins
                  .find(returned.testimony().identity())
                  .filter(linked -> linked.login().account().equals(account.id()));
          if (own.isPresent()) {
            return own.get();
          }
          LinkedLogin added =
              steps.take(logins.add(account, returned.testimony(), credentials.originFor(user)));
          audit.write(EventKind.OUTSIDE_LOGIN_ADDED, account, added.label(), browser);
          return added;
        });
  }
}
