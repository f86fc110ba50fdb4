package dev.keyward.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.secondfactor.Totp;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class WholeImportIT {
  private static final String ID = "0b9f6c1e-7a52-4c1d-9e3a-5d2f8b7c6a10";
  private static final String HASH =
      "AAABAgMEBQYHCAkKCwwNDg8TEAcfPTbAR4SiWAURv/76tjH7y7DB7E7ZLpDmTdwP1g==";
  private static final String PASSWORD = "Pässw0rd!";

  /** An unconfirmed user with two-factor on, and a passkey for "old.example". */
  private static final String SITE =
      """
      CREATE TABLE AspNetUsers (Id, UserName, Email, EmailConfirmed, PasswordHash, TwoFactorEnabled, LockoutEnd, LockoutEnabled)
      INSERT INTO AspNetUsers VALUES (upper('%1$s'), 'Owner_1', 'owner@example.org', 0, '%2$s', 1, NULL, 1)
      CREATE TABLE AspNetRoles AS SELECT 1 Id, 'Admin' Name
      CREATE TABLE AspNetUserRoles AS SELECT '%1$s' UserId, 1 RoleId
      CREATE TABLE AspNetUserClaims AS SELECT '%1$s' UserId, 'desk' ClaimType, 'D1' ClaimValue
      CREATE TABLE AspNetUserLogins AS SELECT '%1$s' UserId, 'Facebook' LoginProvider, '7' ProviderKey
      CREATE TABLE AspNetUserTokens (UserId, LoginProvider, Name, Value)
      INSERT INTO AspNetUserTokens VALUES ('%1$s', '[AspNetUserStore]', 'AuthenticatorKey', 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ')
      INSERT INTO AspNetUserTokens VALUES ('%1$s', '[AspNetUserStore]', 'RecoveryCodes', 'B8C2D-9XK4M')
      CREATE TABLE AspNetUserPasskeys AS SELECT x'%3$s' CredentialId, '%1$s' UserId, '%4$s' Data
      """;

  private static Server server;

  @BeforeAll
  static void start() {
    server = Server.start(Server.newMysqlDatabase());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aSiteMovesInWithOneCommandAndASecondRunBringsNoSpentCodeBack() throws SQLException {
    writeSite();
    String[] command = {"import", "aspnet", "--sqlite", "app.db", "--trust-addresses"};

    CommandResult done = CommandResult.of(server, command);

    assertThat(done.err()).contains("app.db, AspNetUserPasskeys, row 1: ", "another RP ID");
    assertThat(done.out())
        .contains(
            "passkeys_for_another_rp_id: 1",
            "  claims: 1",
            "providers_not_set_up: Facebook",
            "imported-admin");
    String code = new Totp(Bytes.utf8("12345678901234567890")).codeAt(Instant.now());
    assertThat(logInWith(code).get("/Account/Me").json().get("id").asString()).isEqualTo(ID);
    assertThat(logInWith("B8C2D-9XK4M").isSignedIn()).isTrue();

    assertThat(CommandResult.json(server, command).get("carried").toString()).isEqualTo("{}");
    assertThat(logInWith("B8C2D-9XK4M").isSignedIn()).isFalse();
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(
      named = "keyward.aspnet",
      matches = ".+",
      disabledReason = "-Dkeyward.aspnet does not name the folder of sample databases")
  @CsvSource({
    "passkey-demo.app.db, 1, Password1!, User1 user@domain.ext",
    "duende-template.AspIdUsers.db, 0, Pass123$, alice bob BobSmith@email.com"
  })
  void theUsersOfARealDatabaseSignIn(String file, int passkeys, String password, String names) {
    JsonNode summary =
        CommandResult.json(
            server,
            "import",
            "aspnet",
            "--sqlite",
            Path.of(System.getProperty("keyward.aspnet"), file).toString());

    assertThat(summary.get("passkeys_added").asInt()).isEqualTo(passkeys);
    assertThat(summary.get("passkeys_for_another_rp_id").asInt()).isZero();
    assertThat(summary.get("left_behind").toString()).isEqualTo("{}");
    for (String name : names.split(" ", -1)) {
      Visitor visitor = new Visitor(server);
      Member.logIn(visitor, name, password);
      assertThat(visitor.isSignedIn()).as(name).isTrue();
    }
  }

  private static Visitor logInWith(String code) {
    Visitor visitor = new Visitor(server);
    Member.logIn(visitor, "owner_1", PASSWORD);
    visitor.post("/Account/LoginWith2fa", "Input.Code", code);
    return visitor;
  }

  private static void writeSite() throws SQLException {
    SoftwareAuthenticator key = new SoftwareAuthenticator("https://old.example");
    String created = key.create("{\"challenge\":\"AAAA\",\"user\":{\"id\":\"AAAA\"}}");
    String data =
        """
        {"PublicKey":"%s","AttestationObject":"%s","CreatedAt":"2025-11-20","SignCount":0,"IsBackedUp":true}"""
            .formatted(
                key.publicKey().toBase64Url(),
                JsonMapper.shared().readTree(created).at("/response/attestationObject").asString());
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + server.home().resolve("app.db"));
        Statement statement = connection.createStatement()) {
      for (String sql :
          SITE.formatted(ID, HASH, HexFormat.of().formatHex(key.id().toArray()), data)
              .lines()
              .toList()) {
        statement.execute(sql);
      }
    }
  }
}
