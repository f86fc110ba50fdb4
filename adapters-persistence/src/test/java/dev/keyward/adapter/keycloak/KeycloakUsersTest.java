package dev.keyward.adapter.keycloak;

import static dev.keyward.adapter.keycloak.Reading.only;
import static dev.keyward.adapter.keycloak.Reading.rows;
import static dev.keyward.adapter.keycloak.RealmExport.APP_SECRET;
import static dev.keyward.adapter.keycloak.RealmExport.credential;
import static dev.keyward.adapter.keycloak.RealmExport.idOf;
import static dev.keyward.adapter.keycloak.RealmExport.key;
import static dev.keyward.adapter.keycloak.RealmExport.object;
import static dev.keyward.adapter.keycloak.RealmExport.otp;
import static dev.keyward.adapter.keycloak.RealmExport.password;
import static dev.keyward.adapter.keycloak.RealmExport.user;
import static dev.keyward.application.testing.World.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.common.Base32;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignDetails;
import dev.keyward.domain.movein.ForeignLogin;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.passkey.PasskeyName;
import dev.keyward.domain.secondfactor.Totp;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeycloakUsersTest {
  private static final Bytes KEY_ID = Bytes.of(new byte[] {-5, -1, -65, 1});
  private static final Bytes PUBLIC_KEY = Bytes.utf8("a key?>");

  @TempDir Path folder;

  @Test
  void aUserComesWithIdNamesPasswordAndLogins() {
    ForeignUser user =
        read(
            "firstName",
            "Zoë",
            "lastName",
            "B",
            "credentials",
            List.of(password(), credential("password-history", object(), object())),
            "federatedIdentities",
            List.of(object("identityProvider", "google", "userId", "1234")));

    assertThat(user.handle().bytes()).isEqualTo(Bytes.utf8(idOf("a")));
    assertThat(user.flags()).containsExactly(AccountFlag.CONFIRMED);
    assertThat(user.passwordHash())
        .contains(
            "$argon2id$v=19$m=7168,t=5,p=1$FIaoKPJITkak5rkOlUns1Q$tc+evoTQu9IT+wtAauw3QLHbazZu1pzpTKCppH0LR6A");
    assertThat(user.details().displayName()).contains("Zoë B");
    assertThat(user.details().logins()).containsExactly(new ForeignLogin("google", "1234"));
    assertThat(user.details().leftBehind()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"pbkdf2, sha1", "pbkdf2-sha256, sha256", "pbkdf2-sha512, sha512"})
  void pbkdf2KeepsItsDigest(String algorithm, String digest) {
    assertThat(withCredentials(hashedBy(algorithm)).passwordHash())
        .contains("$pbkdf2-" + digest + "$i=27500$c2FsdA$a2V5");
  }

  @Test
  void aTemporaryOrUnknownPasswordStaysBehind() {
    ForeignUser temporary =
        read("credentials", List.of(password()), "requiredActions", List.of("UPDATE_PASSWORD"));
    ForeignUser unknown = withCredentials(hashedBy("bcrypt"));

    assertThat(List.of(temporary, unknown)).allMatch(user -> user.passwordHash().isEmpty());
    assertThat(temporary.details().leftBehind()).containsExactly("temporary_passwords");
    assertThat(unknown.details().leftBehind()).containsExactly("passwords");
  }

  @Test
  void anAppKeepsItsSecretAndVariant() {
    assertThat(
            withCredentials(otp(APP_SECRET, "algorithm", "HmacSHA512", "digits", 8, "period", 60))
                .details()
                .authenticatorApp())
        .contains(new Totp(Bytes.utf8(APP_SECRET), new Totp.Variant("SHA512", 8, 60)));
    assertThat(
            withCredentials(otp(Base32.encode(Bytes.utf8(APP_SECRET)), "secretEncoding", "BASE32"))
                .details()
                .authenticatorApp())
        .contains(new Totp(Bytes.utf8(APP_SECRET)));
    assertThat(withCredentials(otp(APP_SECRET), otp("x" + APP_SECRET)).details())
        .returns(Optional.of(new Totp(Bytes.utf8(APP_SECRET))), ForeignDetails::authenticatorApp)
        .returns(List.of("authenticator_apps"), ForeignDetails::leftBehind);
  }

  @Test
  void aSecondFactorStaysNeededEvenIfItStaysBehind() {
    List<Map<String, Object>> lost =
        List.of(
            otp(APP_SECRET, "subType", "hotp"),
            otp(APP_SECRET, "period", 600),
            otp(APP_SECRET, "secretEncoding", "HEX"),
            otp("too short"),
            credential("recovery-authn-codes", object(), object()),
            credential("mobile-number", object(), object()));

    for (Map<String, Object> factor : lost) {
      ForeignUser user = withCredentials(password(), factor);
      assertThat(user.flags()).contains(AccountFlag.SECOND_FACTOR);
      assertThat(user.details().authenticatorApp()).isEmpty();
      assertThat(user.details().leftBehind()).hasSize(1);
    }
    assertThat(
            List.of(
                read("totp", true),
                withCredentials(otp(APP_SECRET)),
                withCredentials(key("webauthn", KEY_ID, PUBLIC_KEY))))
        .allMatch(user -> user.flags().contains(AccountFlag.SECOND_FACTOR));
    assertThat(withCredentials(key("webauthn-passwordless", KEY_ID, PUBLIC_KEY)).flags())
        .doesNotContain(AccountFlag.SECOND_FACTOR);
  }

  @ParameterizedTest
  @CsvSource({"webauthn-passwordless, true", "webauthn, false"})
  void aKeySignsInAloneOnlyIfItDid(String type, boolean alone) {
    ForeignPasskey key =
        accepted(
            only(
                export("credentials", List.of(key(type, KEY_ID, PUBLIC_KEY, "counter", 7)))
                    ::passkeys));

    assertThat(key.userVerified()).isEqualTo(alone);
    assertThat(List.of(key.id().bytes(), key.publicKey(), key.owner().bytes()))
        .containsExactly(KEY_ID, PUBLIC_KEY, Bytes.utf8(idOf("a")));
    assertThat(key.state().counter()).isEqualTo(7);
    assertThat(key.transports().names()).containsExactly("usb");
    assertThat(key.name()).map(PasskeyName::text).contains("Schlüssel");
    assertThat(key.addedAt()).isEqualTo(Instant.ofEpochSecond(1_700_000_000));
  }

  @Test
  void aKeyKeepsItsModelAndTheRpIdOfItsPolicy() {
    UUID model = UUID.fromString(idOf("model"));
    List<Object> keys =
        List.of(
            key("webauthn-passwordless", KEY_ID, PUBLIC_KEY, "aaguid", model.toString()),
            key("webauthn", KEY_ID, PUBLIC_KEY));
    KeycloakExport export =
        Reading.ofRealm(
            folder,
            "webAuthnPolicyPasswordlessRpId",
            "example.org",
            "webAuthnPolicyRpId",
            "",
            "users",
            List.of(user("a", "credentials", keys)));
    List<ForeignPasskey> read = rows(export::passkeys).stream().map(row -> accepted(row)).toList();

    assertThat(read.get(0).toPasskey(new UUID(0, 0)).credential().aaguid()).isEqualTo(model);
    assertThat(read)
        .map(key -> key.hints().rpId())
        .containsExactly(Optional.of("example.org"), Optional.empty());
  }

  @Test
  void aDamagedKeyIsABadRow() {
    KeycloakExport export =
        export(
            "credentials",
            List.of(
                key("webauthn", KEY_ID, PUBLIC_KEY, "counter", 1L << 32),
                key("webauthn", Bytes.of(new byte[1024]), PUBLIC_KEY),
                key("webauthn", Bytes.EMPTY, PUBLIC_KEY),
                key("webauthn", KEY_ID, PUBLIC_KEY, "credentialPublicKey", "?")));

    assertThat(rows(export::passkeys))
        .map(row -> row.ifRefused().orElseThrow().reason())
        .containsExactly(
            MoveInRefusal.NOT_COUNTER,
            MoveInRefusal.ID_TOO_LONG,
            MoveInRefusal.VALUE_MISSING,
            KeycloakRefusal.WRONG_SHAPE);
  }

  @Test
  void onlyAVerifiedAddressIsConfirmed() {
    assertThat(
            List.of(
                read("emailVerified", false),
                read("requiredActions", List.of("VERIFY_EMAIL")),
                read("email", "", "username", "a@example.org")))
        .allMatch(user -> user.flags().isEmpty() && user.email().text().equals("a@example.org"));
  }

  @Test
  void whoeverWasOrMayBeShutOutIsDisabled() {
    assertThat(
            List.of(read("enabled", false), read("enabled", null), read("federationLink", "ldap")))
        .allMatch(user -> user.flags().contains(AccountFlag.DISABLED));
    KeycloakExport believing =
        new KeycloakExport(
            folder.resolve("town.json"),
            new KeycloakExport.Choices(Optional.empty(), /* enableDirectoryUsers= */ true),
            Reading.NOW);
    assertThat(accepted(only(believing::users)).flags()).doesNotContain(AccountFlag.DISABLED);
  }

  @Test
  void rolesComeThroughGroupsAndCompositesWithoutKeycloaksOwn() {
    KeycloakExport export =
        Reading.ofRealm(
            folder,
            "users",
            List.of(user("a", "groups", List.of("/staff/editors"))),
            "groups",
            List.of(
                object(
                    "path",
                    "/staff",
                    "realmRoles",
                    List.of("write"),
                    "subGroups",
                    List.of(object("path", "/staff/editors")))),
            "roles",
            object(
                "realm",
                List.of(
                    composite("default-roles-town", "offline_access"),
                    composite("write", "read"),
                    composite("read", "write"))));

    assertThat(accepted(only(export::users)).details().roles())
        .containsExactly("/staff/editors", "write", "read");
  }

  @Test
  void whatHasNoPlaceHereIsCounted() {
    ForeignUser user =
        read(
            "id",
            "17",
            "attributes",
            object("phone", List.of("1")),
            "clientRoles",
            object("wiki", List.of("edit")),
            "requiredActions",
            List.of("UPDATE_PROFILE"));

    assertThat(user.details().claims()).isEmpty();
    assertThat(user.details().leftBehind())
        .containsExactly("attributes", "client_roles", "required_actions", "ids_that_are_no_uuid");
  }

  @Test
  void aBadUserIsRefusedAndAServiceAccountIsNoUser() {
    KeycloakExport export =
        Reading.ofRealm(
            folder,
            "users",
            List.of(
                user("robot", "serviceAccountClientId", "robot"),
                user("a", "email", null),
                user("b", "email", "b@"),
                user("c", "id", "c".repeat(65)),
                user("d", "enabled", "yes"),
                user("e", "credentials", object("type", "otp")),
                user(
                    "f",
                    "credentials",
                    List.of(object("type", "otp", "credentialData", "{\"secret"))),
                user("g", "credentials", List.of(object("type", "Password "))),
                "h"));

    assertThat(rows(export::users))
        .map(row -> row.ifRefused().orElseThrow())
        .containsExactly(
            new Refusal(KeycloakRefusal.NO_ADDRESS, "a"),
            new Refusal(MoveInRefusal.NOT_ADDRESS, "b@"),
            new Refusal(MoveInRefusal.ID_TOO_LONG, "id"),
            new Refusal(KeycloakRefusal.WRONG_SHAPE, "enabled"),
            new Refusal(KeycloakRefusal.WRONG_SHAPE, "credentials"),
            new Refusal(KeycloakRefusal.WRONG_SHAPE, "credentialData"),
            new Refusal(KeycloakRefusal.WRONG_SHAPE, "type"),
            new Refusal(KeycloakRefusal.WRONG_SHAPE, "users"));
    assertThat(rows(export::passkeys)).isEmpty();
  }

  private static Map<String, Object> composite(String name, String part) {
    return object("name", name, "composites", object("realm", List.of(part)));
  }

  private static Map<String, Object> hashedBy(String algorithm) {
    return credential(
        "password",
        object("algorithm", algorithm, "hashIterations", 27_500),
        object("salt", "c2FsdA==", "value", "a2V5"));
  }

  private KeycloakExport export(Object... members) {
    return Reading.ofRealm(folder, "users", List.of(user("a", members)));
  }

  private ForeignUser read(Object... members) {
    return accepted(only(export(members)::users));
  }

  private ForeignUser withCredentials(Object... credentials) {
    return read("credentials", List.of(credentials));
  }

  @Test
  void aLinkThatSignedNobodyInStaysBehindAndTheOthersNameTheirIssuer() {
    List<Map<String, Object>> links =
        Stream.of("off", "linking", "corp")
            .map(alias -> object("identityProvider", alias, "userId", "1"))
            .toList();
    KeycloakExport export =
        Reading.ofRealm(
            folder,
            "identityProviders",
            List.of(
                object("alias", "off", "enabled", false),
                object("alias", "linking", "linkOnly", true),
                object("alias", "corp", "config", object("issuer", "https://corp.example"))),
            "users",
            List.of(RealmExport.user("a", "federatedIdentities", links)));

    ForeignDetails details =
        Reading.<ForeignUser>only(export::users).ifAccepted().orElseThrow().details();

    assertThat(details.logins())
        .containsExactly(new ForeignLogin("corp", "1", Optional.of("https://corp.example")));
    assertThat(details.leftBehind())
        .containsExactly("links_that_signed_nobody_in", "links_that_signed_nobody_in");
  }
}
