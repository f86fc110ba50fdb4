package dev.keyward.domain.oidc;

import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.session.SignInMethod;
import java.util.Locale;

/** The {@code acr} claim: how far a sign-in can be relied on. */
public enum Assurance {
  /** Phishing-resistant, as the OpenID profile EAP names it: a trusted passkey. */
  PHR,
  MFA,
  SFA;

  public static Assurance of(SignInMethod method, boolean trusted) {
    return switch (method) {
      case PASSKEY -> trusted ? PHR : MFA;
      case PASSWORD_AND_KEY,
          PASSWORD_AND_APP,
          PASSWORD_AND_RECOVERY_CODE,
          OUTSIDE_AND_KEY,
          OUTSIDE_AND_APP,
          OUTSIDE_AND_RECOVERY_CODE ->
          MFA;
      case PASSWORD, MAIL_RECOVERY, RECOVERY, OUTSIDE -> SFA;
    };
  }

  public boolean meets(Requirement requirement) {
    return requirement == Requirement.NONE || this == PHR;
  }

  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }
}
