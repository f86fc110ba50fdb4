package dev.keyward.adapter.aspnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignDetails;
import dev.keyward.domain.movein.ForeignLogin;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.secondfactor.Totp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholeSiteTest {
  private static final Instant NOW = Instant.parse("2030-06-15T12:00:00Z");
  private static final String ID = "0b9f6c1e-7a52-4c1d-9e3a-5d2f8b7c6a10";
  private static final String ROLE = "aaaaaaaa-7a52-4c1d-9e3a-5d2f8b7c6a10";
  private static final String KEY = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

  private static final ForeignDetails OWNER =
      new ForeignDetails(
          Optional.of("owner"),
          Optional.of("Zoë Owner"),
          Map.of(
              "given_name",
              List.of("Zoë"),
              "family_name",
              List.of("Owner"),
              "tag",
              List.of("x", "y")),
          List.of("Editor", "Staff"),
          Optional.of(new Totp(Bytes.utf8("12345678901234567890"))),
          List.of("B8C2D-9XK4M", "0a1b2c3d"),
          List.of(new ForeignLogin("Google", "108234567890123456789")),
          List.of("other_tokens", "phone_numbers"));

  private final Map<String, String> tables =
      new HashMap<>(
          Map.of(
              "AspNetUsers",
              """
              Id,UserName,Email,EmailConfirmed,PasswordHash,TwoFactorEnabled,LockoutEnd,LockoutEnabled,PhoneNumber,Shoe
              @UP,owner,a@example.org,1,,1,,1,555,9
              2,other,b@example.org,1,,0,,1,,
              """,
              "AspNetUserClaims",
              """
              UserId,ClaimType,ClaimValue
              @ID,tag,x
              gone,tag,z
              @ID,http://schemas.xmlsoap.org/ws/2005/05/identity/claims/givenname,Zoë
              @UP,Family_Name,Owner
              @ID,http://schemas.microsoft.com/ws/2008/06/identity/claims/role,Editor
              @ID,tag,y
              """,
              "AspNetRoles",
              "Id,Name\n" + ROLE + ",Staff\n",
              "AspNetRoleClaims",
              "RoleId,ClaimType\n" + ROLE + ",level\n",
              "AspNetUserRoles",
              "UserId,RoleId\n@ID," + ROLE.toUpperCase(Locale.ROOT) + "\n",
              "AspNetUserTokens",
              """
              UserId,LoginProvider,Name,Value
              @ID,[AspNetUserStore],AuthenticatorKey,@KEY
              2,[AspNetUserStore],AuthenticatorKey,@KEY
              @ID,[AspNetUserStore],RecoveryCodes,B8C2D-9XK4M;0a1b2c3d
              @ID,Google,AuthenticatorKey,secret
              """,
              "AspNetUserLogins",
              "LoginProvider,ProviderKey,UserId\nGoogle,108234567890123456789,@ID\n"));

  @TempDir Path folder;
  private final List<Path> passedOver = new ArrayList<>();

  @Test
  void joinsTheFilesOfAFolderWhateverTheCaseOfTheirGuids() throws IOException {
    Files.writeString(folder.resolve("dbo.AspNetUserPasskeys.csv"), "");
    Path stray = Files.writeString(folder.resolve("Claims.csv"), "");

    assertWhole(files());
    assertThat(passedOver).containsExactly(stray);
  }

  @Test
  void readsADatabaseAndLeavesItsFolderAsItWas() throws Exception {
    Path file = folder.resolve("app ?#%.db");
    database(file).close();
    byte[] before = Files.readAllBytes(file);

    assertWhole(AspNetExport.ofSqlite(file, NOW));

    assertThat(listing()).containsExactly(file);
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void readsWhatIsOnlyInTheLogAndNoticesALaterChange() throws Exception {
    Path file = folder.resolve("app.db");
    try (Connection site = database(file);
        Statement statement = site.createStatement();
        AspNetExport export = AspNetExport.ofSqlite(file, NOW)) {
      List<Path> files = listing();
      byte[] before = Files.readAllBytes(file);

      assertThat(Reading.of(export::users).clean()).hasSize(2);
      assertThat(listing()).hasSize(3).isEqualTo(files);
      assertThat(file).hasBinaryContent(before);

      statement.execute("DELETE FROM AspNetUsers");
      assertThat(faultOf(export).reason()).isEqualTo(MoveInRefusal.FILE_CHANGED);
    }
  }

  @Test
  void readsAGuidThatIsStoredAsBytes() throws Exception {
    Path file = folder.resolve("app.db");
    try (Connection site = database(file);
        Statement statement = site.createStatement()) {
      statement.execute(
          "UPDATE AspNetUsers SET Id = x'1e6c9f0b527a1d4c9e3a5d2f8b7c6a10' WHERE UserName = 'owner'");
    }

    assertWhole(AspNetExport.ofSqlite(file, NOW));
  }

  @Test
  void namesASourceThatIsNone() throws Exception {
    Path text = Files.writeString(folder.resolve("text.db"), "no database ".repeat(20));
    Path empty = Files.writeString(folder.resolve("empty.db"), "");

    assertThat(faultOf(AspNetExport.ofSqlite(text, NOW)).reason())
        .isEqualTo(MoveInRefusal.NOT_SQLITE);
    assertThat(faultOf(AspNetExport.ofSqlite(empty, NOW)).reason())
        .isEqualTo(MoveInRefusal.TABLE_MISSING);
    assertThat(faultOf(AspNetExport.ofSqlite(folder.resolve("none.db"), NOW)).reason())
        .isEqualTo(MoveInRefusal.FILE_UNREADABLE);
    assertThat(
            faultOf(AspNetExport.ofFolder(folder, CsvDialect.DETECTED, passedOver::add, NOW))
                .reason())
        .isEqualTo(MoveInRefusal.TABLE_MISSING);
    Files.writeString(folder.resolve("asp_net_users_2030.tsv"), "");
    assertThat(faultOf(files()).reason()).isEqualTo(MoveInRefusal.TABLE_REPEATED);
  }

  @Test
  void twoNamesForOneRoleAreAFault() throws IOException {
    tables.merge("AspNetRoles", ROLE + ",Admins", String::concat);

    assertThat(faultOf(files()).reason()).isEqualTo(MoveInRefusal.ROW_REPEATED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Google,1.08235E+20,2 | NUMBER_ROUNDED",
        "Google,108.234.567,2 | NUMBER_ROUNDED",
        "Google,a,b,2 | FIELD_COUNT",
        "Google,1, | VALUE_MISSING"
      })
  void aRowWithoutASureOwnerIsAFaultWithItsPlace(String row, MoveInRefusal reason)
      throws IOException {
    tables.merge("AspNetUserLogins", row, String::concat);

    Refusal fault = faultOf(files());

    assertThat(fault.reason()).isEqualTo(reason);
    assertThat(fault.detail()).contains("AspNetUserLogins.csv, line 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "AspNetUserTokens | @ID,[AspNetUserStore],AuthenticatorKey,CfDJ8secret | TOKEN_UNREADABLE | 6",
        "AspNetUserTokens | @ID,[AspNetUserStore],RecoveryCodes,secret=;x | TOKEN_UNREADABLE | 6",
        "AspNetUserRoles | @ID,7 | ROLE_MISSING | 3"
      })
  void aBadDetailSpoilsItsUserAloneAndIsNotQuoted(
      String table, String row, MoveInRefusal reason, int line) throws IOException {
    tables.merge(table, row, String::concat);
    List<Optional<Refusal>> verdicts = new ArrayList<>();

    try (AspNetExport export = files()) {
      export.users(user -> verdicts.add(user.value().ifRefused()));
    }

    assertThat(verdicts)
        .containsExactly(
            Optional.of(new Refusal(reason, folder.resolve(table + ".csv") + ", line " + line)),
            Optional.empty());
  }

  @Test
  void usersWhoShareABucketKeepTheirOwnRows() throws IOException {
    List<AccountId> owners =
        IntStream.range(0, 20_000)
            .mapToObj(i -> ForeignUser.idOf(new UserHandle(Bytes.utf8("u" + i))))
            .toList();
    try (Spool spool = new Spool()) {
      for (AccountId owner : owners) {
        spool.add(owner, new Spool.Entry(IdentityTable.CLAIMS, 1, List.of(owner.toString())));
      }
      for (AccountId owner : owners) {
        assertThat(spool.of(owner)).flatMap(Spool.Entry::values).containsExactly(owner.toString());
      }
    }
  }

  private static void assertWhole(AspNetExport export) throws IOException {
    try (export) {
      for (int reading = 0; reading < 2; reading++) {
        List<ForeignUser> users = Reading.of(export::users).clean();
        assertThat(users.get(0).details()).usingRecursiveComparison().isEqualTo(OWNER);
        assertThat(users.get(1).details().authenticatorApp()).isEmpty();
        assertThat(users.get(1).details().leftBehind())
            .containsExactly("tokens_of_two_factor_turned_off");
        assertThat(Reading.of(export::passkeys).clean()).isEmpty();
        assertThat(export.leftBehind())
            .containsOnly(
                entry("role_claims", 1),
                entry("rows_of_unknown_users", 1),
                entry("own_columns_of_users", 1));
      }
    }
  }

  private static Refusal faultOf(AspNetExport export) throws IOException {
    try (export) {
      return Reading.of(export::users).fault().orElseThrow();
    }
  }

  private AspNetExport files() throws IOException {
    for (String table : tables.keySet()) {
      Files.writeString(folder.resolve(table + ".csv"), text(table));
    }
    return AspNetExport.ofFolder(folder, CsvDialect.DETECTED, passedOver::add, NOW);
  }

  private Connection database(Path file) throws SQLException {
    Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
    try (Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA journal_mode = WAL");
      for (String table : tables.keySet()) {
        List<String> lines = text(table).lines().toList();
        statement.execute("CREATE TABLE " + table + " (" + lines.get(0) + ")");
        for (String line : lines.subList(1, lines.size())) {
          statement.execute(
              "INSERT INTO "
                  + table
                  + " VALUES ("
                  + ("'" + line.replace(",", "','") + "'").replace("''", "NULL")
                  + ")");
        }
      }
    }
    return connection;
  }

  private String text(String table) {
    return tables
        .getOrDefault(table, "")
        .replace("@ID", ID)
        .replace("@UP", ID.toUpperCase(Locale.ROOT))
        .replace("@KEY", KEY);
  }

  private List<Path> listing() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
