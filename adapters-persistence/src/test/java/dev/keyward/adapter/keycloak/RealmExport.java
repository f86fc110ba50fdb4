package dev.keyward.adapter.keycloak;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.keyward.domain.common.Bytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Builds exports in the shape that Keycloak 26 writes. */
public final class RealmExport {
  public static final String PASSWORD = "Pa\u0308ss wörd 🔑";
  public static final String APP_SECRET = "7TerV3wHKVmPs4H4Lda0";
  public static final String CLIENT_SECRET = "pXPNMOJwiBacGjgg5EMt3GykhlZSRHtY";
  public static final String CALLBACK = "https://app.example.org/callback";

  private RealmExport() {}

  /** Names and values by turns. A later value takes the place of an earlier one. */
  public static Map<String, Object> object(Object... members) {
    return with(new LinkedHashMap<>(), members);
  }

  private static Map<String, Object> with(Map<String, Object> object, Object... members) {
    for (int i = 0; i < members.length; i += 2) {
      object.put((String) members[i], members[i + 1]);
    }
    return object;
  }

  public static Map<String, Object> realm(Object... members) {
    return with(object("id", "ca07f531", "realm", "town", "enabled", true), members);
  }

  public static String idOf(String name) {
    return UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString();
  }

  public static Map<String, Object> user(String name, Object... members) {
    return with(
        object(
            "id",
            idOf(name),
            "username",
            name,
            "email",
            name + "@example.org",
            "emailVerified",
            true,
            "enabled",
            true,
            "totp",
            false,
            "credentials",
            List.of(),
            "requiredActions",
            List.of(),
            "realmRoles",
            List.of("default-roles-town"),
            "groups",
            List.of()),
        members);
  }

  public static Map<String, Object> client(String id, Object... members) {
    return with(
        object(
            "clientId",
            id,
            "enabled",
            true,
            "protocol",
            "openid-connect",
            "clientAuthenticatorType",
            "client-secret",
            "secret",
            CLIENT_SECRET,
            "redirectUris",
            List.of(CALLBACK),
            "standardFlowEnabled",
            true,
            "publicClient",
            false,
            "defaultClientScopes",
            List.of("roles", "profile", "basic", "email")),
        members);
  }

  public static Map<String, Object> credential(
      String type, Map<String, Object> data, Map<String, Object> secret) {
    return object(
        "type",
        type,
        "userLabel",
        "Schlüssel",
        "createdDate",
        1_700_000_000_000L,
        "secretData",
        json(secret),
        "credentialData",
        json(data));
  }

  /** As Keycloak 26.7.3 hashed {@link #PASSWORD}. */
  public static Map<String, Object> password() {
    return credential(
        "password",
        object(
            "hashIterations",
            5,
            "algorithm",
            "argon2",
            "additionalParameters",
            object(
                "hashLength",
                List.of("32"),
                "memory",
                List.of("7168"),
                "type",
                List.of("id"),
                "version",
                List.of("1.3"),
                "parallelism",
                List.of("1"))),
        object(
            "value",
            "tc+evoTQu9IT+wtAauw3QLHbazZu1pzpTKCppH0LR6A=",
            "salt",
            "FIaoKPJITkak5rkOlUns1Q=="));
  }

  public static Map<String, Object> otp(String secret, Object... data) {
    return credential(
        "otp",
        with(
            object(
                "subType",
                "totp",
                "digits",
                6,
                "counter",
                0,
                "period",
                30,
                "algorithm",
                "HmacSHA1"),
            data),
        object("value", secret));
  }

  public static Map<String, Object> key(String type, Bytes id, Bytes publicKey, Object... data) {
    return credential(
        type,
        with(
            object(
                "aaguid",
                new UUID(0, 0).toString(),
                "credentialId",
                Base64.getEncoder().encodeToString(id.toArray()),
                "counter",
                0,
                "credentialPublicKey",
                publicKey.toBase64Url(),
                "attestationStatementFormat",
                "none",
                "transports",
                List.of("usb")),
            data),
        object());
  }

  public static String json(Object value) {
    try {
      return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public static Path write(Path file, Object value) {
    try {
      return Files.writeString(file, json(value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
