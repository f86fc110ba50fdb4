package dev.keyward.application.secret;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;

/** The context of each kind of stored secret. A new kind must also join the rotation. */
public final class SealedAs {
  public static final String SIGNING_KEY = "signing key";

  private SealedAs() {}

  public static String authenticatorApp(AccountId owner) {
    return "authenticator app of " + owner;
  }

  public static String providerSecret(String issuer) {
    return "client secret at " + issuer;
  }

  public static String mail(EmailAddress to) {
    return "mail to " + to.forDelivery();
  }
}
