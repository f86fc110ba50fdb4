package dev.keyward.application.model;

import dev.keyward.application.profile.ChangeEmail;
import dev.keyward.application.recovery.RecoveryLinks;
import dev.keyward.application.signup.ConfirmSignUp;
import dev.keyward.domain.common.Outcome;
import java.time.Duration;

/** A link into an account. One that an admin hands out comes from another account's session. */
final class HeldLink extends Derived {
  enum Kind {
    SIGN_UP_LINK,
    INVITATION,
    ADDRESS_LINK,
    MAILED_LINK,
    CLEARED_LINK,
    OPERATOR_LINK;

    Duration lifetime() {
      return switch (this) {
        case MAILED_LINK, CLEARED_LINK -> Duration.ofMinutes(30);
        case SIGN_UP_LINK, ADDRESS_LINK, OPERATOR_LINK -> Duration.ofHours(24);
        case INVITATION -> Duration.ofDays(7);
      };
    }
  }

  final Kind kind;
  final String code;

  HeldLink(Kind kind, User user, Player holder, String code) {
    super(kind.name(), user, holder, kind.lifetime());
    this.kind = kind;
    this.code = code;
  }

  boolean recovers() {
    return kind == Kind.MAILED_LINK || kind == Kind.CLEARED_LINK || kind == Kind.OPERATOR_LINK;
  }

  boolean needsSecondFactor() {
    return kind == Kind.MAILED_LINK && user.asksForSecondFactor();
  }

  /** Its holder has shown none of the credentials, which may be a stranger's. */
  boolean startsAfresh() {
    return user.addressUnproven && recovers() && kind != Kind.CLEARED_LINK && !needsSecondFactor();
  }

  boolean opens() {
    return lives() && !(startsAfresh() && !isTrusted() && user.isGuarded());
  }

  boolean isTrusted() {
    return kind == Kind.OPERATOR_LINK
        || credentials.stream()
            .anyMatch(shown -> shown.kind == HeldCredential.Kind.CODES && shown.trusted);
  }

  boolean cameFromCredentialsOf(User giver) {
    return credentials.stream().anyMatch(credential -> credential.user.equals(giver));
  }

  @Override
  void compare(Checks checks, Site site) {
    Outcome<?> opened =
        switch (kind) {
          case SIGN_UP_LINK, INVITATION -> site.use(ConfirmSignUp.class).inspect(code);
          case ADDRESS_LINK ->
              site.use(ChangeEmail.class).inspect(session.orElseThrow().resolved, code);
          case MAILED_LINK, CLEARED_LINK, OPERATOR_LINK ->
              site.use(RecoveryLinks.class).inspect(code);
        };
    checks.agree(this, "opening", opens(), opened);
  }
}
