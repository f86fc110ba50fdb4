package dev.keyward.adapter.keycloak;

import dev.keyward.domain.secondfactor.Totp;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What one user's credentials come to, apart from the keys themselves. */
final class Credentials {
  Optional<String> passwordHash = Optional.empty();
  Optional<Totp> app = Optional.empty();
  final List<String> leftBehind = new ArrayList<>();

  /** Also when the factor itself stays behind, or a password alone would open the account. */
  boolean needSecondFactor;

  Credentials(Json user) {
    needSecondFactor = user.flag("totp");
    // Whoever set it knows it, and nothing here would make the user change it.
    boolean temporary = user.texts("requiredActions").contains(Users.UPDATE_PASSWORD);
    for (Json credential : user.objects("credentials")) {
      switch (credential.required("type")) {
        case "password" -> password(credential, temporary || credential.flag("temporary"));
        case "otp" -> otp(credential);
        case "password-history", Keys.PASSKEY -> {}
        case Keys.SECURITY_KEY -> needSecondFactor = true;
        case "recovery-authn-codes" -> loseFactor("recovery_code_sets");
        default -> other(credential.text("type"));
      }
    }
  }

  private void password(Json credential, boolean temporary) {
    Optional<String> hash =
        temporary || passwordHash.isPresent() ? Optional.empty() : Passwords.phc(credential);
    if (hash.isPresent()) {
      passwordHash = hash;
    } else {
      leftBehind.add(temporary ? "temporary_passwords" : "passwords");
    }
  }

  /** An account has one app here. Keycloak lists the preferred one first. */
  private void otp(Json credential) {
    Optional<Totp> totp = app.isPresent() ? Optional.empty() : OtpSecrets.totp(credential);
    if (totp.isPresent()) {
      app = totp;
      needSecondFactor = true;
    } else {
      loseFactor("authenticator_apps");
    }
  }

  /** An extension's may be a second factor. A known type in another spelling is a damaged file. */
  private void other(String type) {
    String letters =
        Normalizer.normalize(type, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z]", "");
    if (Set.of("password", "otp", "webauthn", "webauthnpasswordless").contains(letters)) {
      throw Json.wrong("type");
    }
    loseFactor("other_credentials");
  }

  private void loseFactor(String kind) {
    leftBehind.add(kind);
    needSecondFactor = true;
  }
}
