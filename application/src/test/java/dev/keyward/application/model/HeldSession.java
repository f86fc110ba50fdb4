package dev.keyward.application.model;

import dev.keyward.application.forwardauth.Handover;
import dev.keyward.application.oidc.Authorize;
import dev.keyward.application.session.AdminAccess;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.session.SessionId;
import dev.keyward.domain.session.Stay;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A session cookie, and what its sign-in is worth. */
final class HeldSession extends Derived {
  enum Way {
    PASSWORD,
    OUTSIDE_LOGIN,
    PASSKEY,
    RECOVERY
  }

  final Way way;
  final Admission admission;
  boolean trusted;
  boolean singleFactor;
  boolean skippedSecondStep;

  /** What the recovery made, as long as its browser may still remove what was lost. */
  Optional<HeldCredential> recoveredWith = Optional.empty();

  /** As its latest request saw it, which a stale request still does. */
  SignedIn resolved;

  private final boolean remembered;

  HeldSession(Way way, User user, Player holder, Admission admission) {
    super("session", user, holder, Duration.ZERO);
    this.way = way;
    this.admission = admission;
    this.resolved = admission.user();
    this.remembered = resolved.session().stay() == Stay.REMEMBERED;
    noteActivity();
  }

  SessionId id() {
    return SessionId.of(admission.token());
  }

  void noteActivity() {
    Instant idle = user.model.now().plus(remembered ? Duration.ofDays(14) : Duration.ofHours(2));
    Instant latest = madeAt.plus(remembered ? Duration.ofDays(30) : Duration.ofHours(12));
    expiresAt = idle.isBefore(latest) ? idle : latest;
  }

  boolean fallsShortOfPolicy() {
    return singleFactor && user.model.secondFactorRequired;
  }

  /** Whether it is good for anything, if only for setting a second factor up. */
  boolean stands() {
    return lives() && !(fallsShortOfPolicy() && user.asksForSecondFactor());
  }

  boolean works() {
    return lives() && !fallsShortOfPolicy();
  }

  boolean mayFinishChange() {
    return stands() && (trusted || !user.isGuarded());
  }

  boolean mayChange() {
    return mayFinishChange() && isRecent();
  }

  boolean isRecent() {
    return !skippedSecondStep && user.model.now().isBefore(madeAt.plus(Duration.ofMinutes(5)));
  }

  /** "For an hour after a recovery, no other session can change the address." */
  boolean isClearingUpBeside(HeldSession other) {
    return way == Way.RECOVERY
        && lives()
        && user.equals(other.user)
        && !equals(other)
        && user.model.now().isBefore(madeAt.plus(Duration.ofHours(1)));
  }

  boolean opensAdminPages() {
    return works() && user.isAdmin() && way == Way.PASSKEY && trusted;
  }

  boolean opensTheVault() {
    return works() && user.inVaultGroup && way == Way.PASSKEY && trusted;
  }

  @Override
  void compare(Checks checks, Site site) {
    Sessions sessions = site.use(Sessions.class);
    Optional<SignedIn> signedIn = sessions.resume(admission.token());
    checks.agree(this, "resuming", works(), signedIn.isPresent());
    checks.agree(this, "enrolling with", stands(), sessions.resumeEvenToEnrol(id()).isPresent());
    boolean admitted =
        signedIn
            .flatMap(found -> site.use(AdminAccess.class).check(found).ifAccepted())
            .isPresent();
    checks.phishingOpensNoAdminPage(this, admitted);
    checks.agree(this, "admin access for", opensAdminPages(), admitted);

    boolean inTheVault =
        site.use(Authorize.class)
            .check(site.vault, AppSteps.request(/* offline= */ false), signedIn)
            .ifAccepted()
            .isPresent();
    checks.phishingOpensNoVault(this, inTheVault);
    checks.agree(this, "the app that requires a passkey, for", opensTheVault(), inTheVault);
    boolean onItsHost =
        signedIn
            .flatMap(
                found ->
                    site.use(Handover.class)
                        .begin(found, Site.VAULT_HOST, site.handoverState.digest())
                        .ifAccepted())
            .isPresent();
    checks.agree(this, "the host that requires a passkey, for", opensTheVault(), onItsHost);
  }
}
