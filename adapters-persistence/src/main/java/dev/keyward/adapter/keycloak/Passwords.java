package dev.keyward.adapter.keycloak;

import dev.keyward.domain.common.Bytes;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** Writes a password credential as the PHC string that the hasher adopts. */
final class Passwords {
  private Passwords() {}

  /** Empty for an extension's algorithm, and for the format before Keycloak 8. */
  static Optional<String> phc(Json credential) {
    if (!credential.has("credentialData") || !credential.has("secretData")) {
      return Optional.empty();
    }
    Json data = credential.embedded("credentialData");
    return parameters(data)
        .map(
            parameters -> {
              Json secret = credential.embedded("secretData");
              return parameters
                  + "$"
                  + unpadded(secret.base64("salt"))
                  + "$"
                  + unpadded(secret.base64("value"));
            });
  }

  private static Optional<String> parameters(Json data) {
    String algorithm = data.required("algorithm");
    return switch (algorithm) {
      case "argon2" -> Optional.of(argon2(data));
      case "pbkdf2" -> Optional.of("$pbkdf2-sha1$i=" + data.number("hashIterations", 0));
      case "pbkdf2-sha256", "pbkdf2-sha512" ->
          Optional.of("$" + algorithm + "$i=" + data.number("hashIterations", 0));
      default -> Optional.empty();
    };
  }

  private static String argon2(Json data) {
    Json more = data.object("additionalParameters");
    return "$argon2"
        + one(more, "type", "id|i|d")
        + (one(more, "version", "1\\.[03]").equals("1.3") ? "$v=19" : "$v=16")
        + "$m="
        + one(more, "memory", "\\d+")
        + ",t="
        + data.number("hashIterations", 0)
        + ",p="
        + one(more, "parallelism", "\\d+");
  }

  private static String one(Json parameters, String name, String form) {
    List<String> values = parameters.texts(name);
    if (values.size() != 1 || !values.get(0).matches(form)) {
      throw Json.wrong(name);
    }
    return values.get(0);
  }

  private static String unpadded(Bytes bytes) {
    return Base64.getEncoder().withoutPadding().encodeToString(bytes.toArray());
  }
}
