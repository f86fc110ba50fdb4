package dev.keyward.adapter.store;

import static dev.keyward.application.testing.StoreSamples.address;
import static dev.keyward.application.testing.StoreSamples.passkey;
import static dev.keyward.application.testing.StoreSamples.signUp;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.store.engine.Patience;
import dev.keyward.adapter.store.mysql.MysqlEngine;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.admin.Adoption;
import dev.keyward.domain.passkey.Passkey;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MigrationTest {
  private static final String BOTH = "dev.keyward.adapter.store.SharedServers#both";

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource(BOTH)
  void tablesOfSchemaFiveKeepTheirRows(DatabaseServer server) {
    String url = server.newDatabaseUrl();
    Database database = Database.mysql(url, "root", "");
    Account account = signUp(address()).confirm();
    Passkey passkey = passkey(account);
    org.flywaydb.core.Flyway.configure()
        .dataSource(url, "root", "")
        .locations("classpath:keyward/db")
        .target("5")
        .load()
        .migrate();
    try (SqlStores old = SqlStores.asItIs(database)) {
      old.accounts().add(account);
      old.passkeys().add(passkey);
    }

    try (SqlStores stores = new SqlStores(database)) {
      assertThat(stores.passkeys().ownedBy(account.id())).containsExactly(passkey);
      assertThat(stores.statistics().adoption()).isEqualTo(new Adoption(1, 1, 1));
    }
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource(BOTH)
  void aMigrationThatWasCutOffGoesOn(DatabaseServer server) {
    String url = server.newDatabaseUrl();

    assertResumes(Database.mysql(url, "root", ""));
  }

  @Test
  void soDoesOneOfTheEmbeddedDatabase(@TempDir Path folder) {
    assertResumes(Database.embedded(folder));
  }

  @Test
  void aMigrationThatFailedRunsAgainOnceTheCauseIsGone() {
    DatabaseServer server = SharedServers.mysql();
    String url = server.newDatabaseUrl();
    assertThat(Database.mysql(url, "root", "").migrate()).isEmpty();
    server.execute("DELETE FROM " + name(url) + ".flyway_schema_history WHERE version + 0 >= 6");
    server.execute("CREATE USER limited@localhost");
    server.execute(
        "GRANT SELECT, INSERT, UPDATE, DELETE ON " + name(url) + ".* TO limited@localhost");
    Database database = Database.mysql(url, "limited", "");
    assertThat(database.migrate().orElseThrow()).contains("INDEX command denied");

    server.execute("GRANT ALL ON " + name(url) + ".* TO limited@localhost");

    assertThat(database.migrate()).isEmpty();
  }

  @Test
  void aMigrationThatWasEditedIsRefused() {
    DatabaseServer server = SharedServers.mysql();
    String url = server.newDatabaseUrl();
    Database database = Database.mysql(url, "root", "");
    assertThat(database.migrate()).isEmpty();

    server.execute("UPDATE " + name(url) + ".flyway_schema_history SET checksum = 1");

    assertThat(database.migrate().orElseThrow()).contains("checksum mismatch");
  }

  @Test
  void migrationsMayTakeLongerThanAQuery() throws SQLException {
    String url = SharedServers.mysql().newDatabaseUrl() + "&socketTimeout=900";

    try (Connection connection = new MysqlEngine(url, "root", "").connect(Patience.MIGRATION)) {
      assertThat(connection.getNetworkTimeout()).isZero();
    }
  }

  @Test
  void aDatabaseThatHoldsOtherTablesIsLeftAlone() {
    DatabaseServer server = SharedServers.mysql();
    String url = server.newDatabaseUrl();
    server.execute("CREATE TABLE " + name(url) + ".orders (id INT)");

    assertThat(Database.mysql(url, "root", "").migrate().orElseThrow())
        .contains("KEYWARD_DB_URL", "of its own")
        .doesNotContain("\n");
  }

  @Test
  void aUserWhoMayNotCreateTablesIsToldSo() {
    DatabaseServer server = SharedServers.mysql();
    String url = server.newDatabaseUrl();
    server.execute("CREATE USER reader@localhost");
    server.execute("GRANT SELECT ON " + name(url) + ".* TO reader@localhost");

    assertThat(Database.mysql(url, "reader", "").migrate().orElseThrow())
        .contains("cannot be migrated", "CREATE command denied")
        .doesNotContain("\n");
  }

  /** Every migration has left its traces, one has not got far, and none is on record. */
  private static void assertResumes(Database database) {
    Account account = signUp(address());
    try (SqlStores stores = new SqlStores(database)) {
      stores.accounts().add(account);
      stores.execute("DELETE FROM flyway_schema_history WHERE version IS NOT NULL");
      stores.execute("DROP TABLE sessions");
    }

    try (SqlStores stores = new SqlStores(database)) {
      assertThat(stores.accounts().find(account.id())).contains(account);
      assertThat(stores.sessions().of(account.id())).isEmpty();
    }
  }

  private static String name(String url) {
    return URI.create(url.substring("jdbc:".length())).getPath().substring(1);
  }
}
