package dev.keyward.adapter.keycloak;

import dev.keyward.domain.common.Base32;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.secondfactor.Totp;
import java.util.Locale;
import java.util.Optional;

/** Reads an authenticator app's credential. */
final class OtpSecrets {
  private static final int MIN_BYTES = 10;
  private static final int MAX_BYTES = 128;

  private OtpSecrets() {}

  /** Empty for an app that counts presses instead of time, or whose codes are too weak. */
  static Optional<Totp> totp(Json credential) {
    Json data = credential.embedded("credentialData");
    if (!data.text("subType").equals("totp")) {
      return Optional.empty();
    }
    Optional<Totp.Variant> variant =
        Totp.Variant.of(
            data.required("algorithm").replaceFirst("^Hmac", ""),
            small(data, "digits"),
            small(data, "period"));
    return secret(credential.embedded("secretData").required("value"), data.text("secretEncoding"))
        .filter(secret -> secret.length() >= MIN_BYTES && secret.length() <= MAX_BYTES)
        .flatMap(secret -> variant.map(known -> new Totp(secret, known)));
  }

  private static int small(Json data, String name) {
    return (int) Math.min(data.number(name, 0), Integer.MAX_VALUE);
  }

  /** The text itself is the key, unless the app was brought to Keycloak from elsewhere. */
  private static Optional<Bytes> secret(String value, String encoding) {
    if (encoding.isEmpty()) {
      return Optional.of(Bytes.utf8(value));
    }
    String letters = value.toUpperCase(Locale.ROOT).replaceAll("[= ]", "");
    if (!encoding.equalsIgnoreCase("BASE32") || !letters.matches("[A-Z2-7]+")) {
      return Optional.empty();
    }
    return Optional.of(
        Base32.decode(letters + "A".repeat(-letters.length() & 7))
            .slice(0, letters.length() * 5 / 8));
  }
}
