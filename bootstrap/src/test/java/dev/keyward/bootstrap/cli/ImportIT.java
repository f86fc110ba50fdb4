package dev.keyward.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.Answer;
import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Recoveries;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Sql;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.common.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class ImportIT {
  private static final String ID = "0b9f6c1e-7a52-4c1d-9e3a-5d2f8b7c6a10";
  private static final String PASSWORD = "Pässw0rd!";
  private static final String USERS =
      """
      Id,Email,EmailConfirmed,PasswordHash,TwoFactorEnabled,LockoutEnd,LockoutEnabled
      %s,owner@example.org,1,NULL,1,NULL,1
      2,v2@example.org,1,AAABAgMEBQYHCAkKCwwNDg8TEAcfPTbAR4SiWAURv/76tjH7y7DB7E7ZLpDmTdwP1g==,0,NULL,1
      3,v3@example.org,1,AQAAAAIAAYagAAAAEAABAgMEBQYHCAkKCwwNDg9d6VNYYvt2aqPeCZRsG+wh5LNpVmJDKBd+qaXhb6Qwvg==,0,NULL,1
      """
          .formatted(ID);

  private final Map<String, String> database = Server.newMysqlDatabase();
  private final Server server = Server.start(database);
  private final SoftwareAuthenticator key = new SoftwareAuthenticator(server.origin());

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void usersMoveInWhileTheServerRunsAndSignInAsBefore() throws IOException, SQLException {
    String data = enrolElsewhere();
    String cutKey = data.replace(base64(key.publicKey()), base64(key.publicKey().slice(0, 40)));
    Files.writeString(server.home().resolve("users.csv"), USERS);
    Files.writeString(
        server.home().resolve("keys.csv"),
        "CredentialId,UserId,Data\n"
            + row(key.id(), data)
            + row(key.id().slice(0, 16), data)
            + row(key.id().slice(0, 20), cutKey));

    CommandResult refused = run("");
    assertThat(refused.exitCode()).isOne();
    assertThat(refused.err())
        .contains(
            "keys.csv, line 3: ",
            "another credential id",
            "keys.csv, line 4: ",
            "nothing was imported");
    assertThat(run(" --dry-run --skip-invalid").out()).contains("users_added: 3");
    assertThat(storedHashes()).isEmpty();

    CommandResult done = run(" --skip-invalid");
    assertThat(done.exitCode()).as(done.err()).isZero();
    assertThat(done.err()).contains("Checked 3 rows of users.csv", "Imported keys.csv up to row 3");
    assertThat(done.out()).contains("users_added: 3", "passkeys_added: 1", "passkeys_invalid: 2");

    signsInDiscoverably();
    signsInByAddressWithNoUserHandle();
    for (String email : List.of("v2@example.org", "v3@example.org", "v2@example.org")) {
      Visitor visitor = new Visitor(server);
      Member.logIn(visitor, email, PASSWORD);
      assertThat(visitor.isSignedIn()).as(email).isTrue();
    }
    assertThat(run(" --skip-invalid --json").out())
        .contains("\"users_added\":0,\"users_already_here\":3");
    assertThat(storedHashes()).hasSize(2).allMatch(hash -> hash.startsWith("$argon2id$"));
    assertThat(CommandResult.of(server, "import", "aspnet").exitCode()).isEqualTo(2);
  }

  @Test
  void aKeyThatNeverVerifiedItsUserIsOnlyASecondFactor() throws IOException {
    importUsersAnd(row(key.id(), enrolElsewhere().replace("{", "{\"IsUserVerified\":false,")));
    Visitor finder = new Visitor(server);

    assertThat(Member.logIn(finder, key).error()).contains("second factor only");
    assertThat(finder.isSignedIn()).isFalse();
  }

  @Test
  void aTwoFactorUserWithoutAKeyStaysInAfterAnOperatorsLink() throws IOException {
    importUsersAnd("");
    Recoveries.setPassword(
        new Visitor(server), Recoveries.operatorLink(server, "owner@example.org"));

    Visitor later = new Visitor(server);
    Member.logIn(later, "owner@example.org", Recoveries.NEW_PASSWORD);
    assertThat(later.isSignedIn()).isTrue();
  }

  @Test
  void aGuidThatTheDatabaseShowedInCapitalsStillMatchesItsPasskey() throws IOException {
    String capitals = ID.toUpperCase(Locale.ROOT);
    Files.writeString(server.home().resolve("users.csv"), USERS.replace(ID, capitals));
    Files.writeString(
        server.home().resolve("keys.csv"),
        "CredentialId,UserId,Data\n" + row(key.id(), enrolElsewhere()).replace(ID, capitals));
    assertThat(run("").exitCode()).isZero();

    signsInDiscoverably();
  }

  private void importUsersAnd(String keyRows) throws IOException {
    Files.writeString(server.home().resolve("users.csv"), USERS);
    Files.writeString(server.home().resolve("keys.csv"), "CredentialId,UserId,Data\n" + keyRows);
    assertThat(run("").exitCode()).isZero();
  }

  private void signsInDiscoverably() {
    Visitor visitor = new Visitor(server);
    Member.logIn(visitor, key);
    assertThat(visitor.get("/Account/Me").json().get("id").asString()).isEqualTo(ID);
  }

  private void signsInByAddressWithNoUserHandle() {
    Visitor visitor = new Visitor(server);
    String options =
        visitor.fetch("/Account/PasskeyRequestOptions?username=owner@example.org").body();
    assertThat(options).contains(key.id().toBase64Url());
    Member.postAssertion(visitor, key.get(options, Answer::noUserHandle));
    assertThat(visitor.get("/Account/Me").json().get("id").asString()).isEqualTo(ID);
  }

  /** Returns the Data column that the old site would have stored. */
  private String enrolElsewhere() {
    String created =
        key.create(
            "{\"challenge\":\"AAAA\",\"user\":{\"id\":\"" + Bytes.utf8(ID).toBase64Url() + "\"}}");
    String attestation =
        JsonMapper.shared().readTree(created).at("/response/attestationObject").asString();
    return """
        {"PublicKey":"%s","AttestationObject":"%s","CreatedAt":"2025-11-20T09:30:00+00:00",\
        "SignCount":0,"IsBackupEligible":true,"IsBackedUp":true}"""
        .formatted(base64(key.publicKey()), base64(Bytes.fromBase64Url(attestation).orElseThrow()));
  }

  private CommandResult run(String options) {
    return CommandResult.of(
        server, ("import aspnet --users users.csv --passkeys keys.csv" + options).split(" "));
  }

  private List<String> storedHashes() throws SQLException {
    try (Connection connection = Sql.of(database).connect();
        Statement statement = connection.createStatement();
        ResultSet rows =
            statement.executeQuery(
                "SELECT password_hash FROM accounts WHERE password_hash IS NOT NULL")) {
      List<String> hashes = new ArrayList<>();
      while (rows.next()) {
        hashes.add(rows.getString(1));
      }
      return hashes;
    }
  }

  private static String row(Bytes id, String data) {
    return "0x" + HexFormat.of().formatHex(id.toArray()) + "," + ID + "," + data + "\n";
  }

  private static String base64(Bytes bytes) {
    return Base64.getEncoder().encodeToString(bytes.toArray());
  }
}
