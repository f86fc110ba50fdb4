package dev.keyward.application.passkey;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.challenge.ChallengePurpose;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.passkey.CreationOptions;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SessionRefusal;

/** Gives a signed-in user another passkey or security key. */
public final class AddPasskey {
  /** Each has challenges of its own, so one's leniency never carries over to another. */
  public enum Way {
    PROMPTED(ChallengePurpose.ADD_PASSKEY),
    SILENT(ChallengePurpose.SILENT_PASSKEY),
    SECURITY_KEY(ChallengePurpose.ADD_SECURITY_KEY);

    private final ChallengePurpose purpose;

    Way(ChallengePurpose purpose) {
      this.purpose = purpose;
    }
  }

  private final SensitiveChanges changes;
  private final RegistrationCeremony ceremony;
  private final AuditLog audit;
  private final NewCredentials credentials;

  public AddPasskey(
      SensitiveChanges changes,
      RegistrationCeremony ceremony,
      AuditLog audit,
      NewCredentials credentials) {
    this.changes = changes;
    this.ceremony = ceremony;
    this.audit = audit;
    this.credentials = credentials;
  }

  public Outcome<CreationOptions> start(SignedIn user, Way way, Browser browser) {
    return Outcome.of(
        steps -> {
          steps.take(changes.permit(user));
          steps.require(
              way != Way.SILENT || user.session().method().usedPassword(),
              SessionRefusal.NOT_BY_PASSWORD);
          return steps.take(ceremony.start(way.purpose, browser, user.account()));
        });
  }

  public Outcome<Passkey> finish(SignedIn user, Way way, String posted, Browser browser) {
    return changes.complete(
        user,
        (steps, account) -> {
          Passkey passkey =
              steps.take(
                  ceremony.finish(
                      posted, way.purpose, browser, account, credentials.originFor(user)));
          credentials.enrol(user, Ref.key(passkey.id()));
          audit.write(EventKind.PASSKEY_ADDED, account, "", browser);
          return passkey;
        });
  }

  /**
   * Whether the device may forget a key that it made unasked, and that {@link #finish} has refused.
   */
  public boolean turnAway(SignedIn user, String posted) {
    return changes
        .make(user, (steps, account) -> ceremony.turnAway(posted, account))
        .ifAccepted()
        .orElse(false);
  }
}
