package dev.keyward.adapter.store;

import static dev.keyward.application.testing.StoreSamples.address;
import static dev.keyward.application.testing.StoreSamples.signUp;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.store.engine.Inspection;
import dev.keyward.domain.account.Account;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ServerDatabaseTest {
  private static final String BOTH = "dev.keyward.adapter.store.SharedServers#both";
  private static final String PASSWORD = "se${cret} ${random.uuid} &;${";

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource(BOTH)
  void explainsEachWrongSetting(DatabaseServer server) {
    String url = server.newDatabaseUrl();
    server.execute("CREATE USER stranger@localhost");

    assertThat(problem(url, "root", PASSWORD)).contains("KEYWARD_DB_PASSWORD");
    assertThat(problem(url + "&allowPublicKeyRetrieval=true", "root", PASSWORD))
        .contains("refused the login");
    assertThat(problem(url, "stranger", "")).contains("KEYWARD_DB_USER may not use");
    assertThat(problem(server.url("absent"), "root", "")).contains("does not exist");
    assertThat(problem(server.url(""), "root", "")).contains("names no database");
    assertThat(problem(url + "&connectTimeout=-1", "root", "")).contains("cannot be used");
    assertThat(problem(url.replace("//", "//root@127.0.0.1:" + server.port() + "/cret@"), "", ""))
        .contains("%40");
    assertThat(problem(url.replace("DISABLED", "VERIFY_CA"), "root", "")).contains("TLS");
  }

  @Test
  void createsTheDatabaseWhenTheUrlAsksForIt() {
    String url = SharedServers.mysql().url("made") + "&createDatabaseIfNotExist=true";

    assertThat(Database.mysql(url, "root", "").inspect()).isInstanceOf(Inspection.Usable.class);
    assertThat(problem(SharedServers.mysql().url("made"), "root", "")).contains("does not exist");
    assertThat(Database.mysql(url, "root", "").problem()).isEmpty();
  }

  @Test
  void aPasswordArrivesAsTypedButNeedsTlsTheFirstTime() {
    DatabaseServer server = SharedServers.mysql();
    String url = server.newDatabaseUrl();
    server.execute("CREATE USER keyward@localhost IDENTIFIED BY '" + PASSWORD + "'");
    server.execute("GRANT ALL ON *.* TO keyward@localhost");

    assertThat(problem(url, "keyward", PASSWORD)).contains("caching_sha2_password", "sslMode");

    String withTls = url.replace("?sslMode=DISABLED", "");
    Database database = Database.mysql(withTls, "keyward", PASSWORD);
    assertThat(database.problem()).isEmpty();
    try (SqlStores stores = new SqlStores(database)) {
      assertThat(stores.accounts().add(signUp(address()))).isTrue();
    }
  }

  @Test
  void anOutageShowsAndThenPasses() {
    DatabaseServer server = SharedServers.mariadb();
    String url = server.newDatabaseUrl();
    Account account = signUp(address());
    try (SqlStores stores = new SqlStores(Database.mysql(url, "root", ""))) {
      stores.accounts().add(account);

      server.stop();
      try {
        assertThat(stores.health().answers()).isFalse();
        assertThat(problem(url, "root", PASSWORD)).contains("KEYWARD_DB_URL cannot be reached");
      } finally {
        server.start();
      }

      assertThat(IntStream.range(0, 20).anyMatch(attempt -> stores.health().answers())).isTrue();
      assertThat(stores.accounts().find(account.id())).contains(account);
    }
  }

  private static String problem(String url, String user, String password) {
    String line = Database.mysql(url, user, password).problem().orElseThrow();
    assertThat(line).contains("KEYWARD_DB_").doesNotContain("\n", "cret");
    return line;
  }
}
