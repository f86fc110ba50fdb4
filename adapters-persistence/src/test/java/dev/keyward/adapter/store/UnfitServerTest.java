package dev.keyward.adapter.store;

import static dev.keyward.application.testing.StoreSamples.address;
import static dev.keyward.application.testing.StoreSamples.signUp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.adapter.store.engine.Inspection;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Servers that answer, and still cannot be used. */
class UnfitServerTest {
  private static final String BOTH = "dev.keyward.adapter.store.SharedServers#both";

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource(BOTH)
  void aReadOnlyServerIsAnOutageUntilItTakesWritesAgain(DatabaseServer server) {
    Database database = Database.mysql(server.newDatabaseUrl(), user(server, "writer", ""), "");
    try (SqlStores stores = new SqlStores(database)) {
      assertThat(stores.health().answers()).isTrue();
      server.execute("SET GLOBAL read_only=1");
      try {
        assertThatThrownBy(() -> stores.accounts().add(signUp(address())))
            .matches(stores.health()::isOutage);
        assertThat(stores.health().answers()).isFalse();
        assertThat(database.problem().orElseThrow()).contains("read-only", "primary");
      } finally {
        server.execute("SET GLOBAL read_only=0");
      }
      assertThat(IntStream.range(0, 20).anyMatch(attempt -> stores.health().answers())).isTrue();
      assertThat(stores.accounts().add(signUp(address()))).isTrue();
    }
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource(BOTH)
  void soItIsForAUserWhoCouldWriteAnyway(DatabaseServer server) {
    try (SqlStores stores = SqlStores.onNewDatabase(server)) {
      assertThat(stores.health().answers()).isTrue();
      server.execute("SET GLOBAL read_only=1");
      assertThat(stores.health().answers()).isFalse();
    } finally {
      server.execute("SET GLOBAL read_only=0");
    }
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource(BOTH)
  void anExpiredOrLockedLoginIsNamed(DatabaseServer server) {
    String url = server.newDatabaseUrl();

    assertThat(problem(url, user(server, "lapsed", "PASSWORD EXPIRE"))).contains("has expired");
    assertThat(problem(url, user(server, "barred", "ACCOUNT LOCK"))).contains("is locked");
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource(BOTH)
  void soAreTooManyConnections(DatabaseServer server) throws SQLException {
    String url = server.newDatabaseUrl();
    String single = user(server, "single", "WITH MAX_USER_CONNECTIONS 1");
    String late = user(server, "late", "");
    List<Connection> held = new ArrayList<>(List.of(server.connect()));
    try (Statement control = held.get(0).createStatement()) {
      held.add(DriverManager.getConnection(url, single, ""));
      assertThat(problem(url, single)).contains("too many connections", "max_user_connections");

      while (held.size() < 10) {
        held.add(server.connect());
      }
      control.execute("SET GLOBAL max_connections=10");
      try {
        assertThat(problem(url, late)).contains("too many connections", " max_connections");
      } finally {
        control.execute("SET GLOBAL max_connections=DEFAULT");
      }
    } finally {
      for (Connection connection : held) {
        connection.close();
      }
    }
  }

  @Test
  void soIsABinaryLogOfStatements() {
    try (DatabaseServer server = DatabaseServer.mariadb("--log-bin", "--binlog-format=STATEMENT")) {
      String url = server.newDatabaseUrl();
      assertThat(problem(url, "root")).contains("binlog_format=STATEMENT", "ROW");

      server.execute("SET GLOBAL binlog_format=MIXED");
      try (SqlStores stores = new SqlStores(Database.mysql(url, "root", ""))) {
        assertThat(stores.accounts().add(signUp(address()))).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ssl-mode=REQUIRED", "useSSL=true", "useSsl=true&trustServerCertificate=true"})
  void tlsThatIsAskedForIsHadOrTheStartStops(String options) throws SQLException {
    assertThat(problem(providersUrl(SharedServers.mariadb(), options), ""))
        .contains("asks for TLS, which the server does not offer");

    Database encrypted = Database.mysql(providersUrl(SharedServers.mysql(), options), "", "");
    try (Connection connection = encrypted.connect();
        Statement statement = connection.createStatement();
        ResultSet cipher = statement.executeQuery("SHOW SESSION STATUS LIKE 'Ssl_cipher'")) {
      assertThat(cipher.next()).isTrue();
      assertThat(cipher.getString(2)).isNotEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ssl-mode=VERIFY_IDENTITY", "useSsl=true"})
  void aCertificateThatMustBeCheckedIs(String options) {
    assertThat(problem(providersUrl(SharedServers.mysql(), options), ""))
        .contains("TLS", "trustCertificateKeyStoreUrl");
  }

  @Test
  void aPrivateCaComesFromAKeyStoreAndAWrongNameIsNamed(@TempDir Path folder) throws Exception {
    DatabaseServer server = SharedServers.mysql();
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    try (InputStream pem = Files.newInputStream(server.ownCa());
        OutputStream file = Files.newOutputStream(folder.resolve("ca.p12"))) {
      store.setCertificateEntry(
          "ca", CertificateFactory.getInstance("X.509").generateCertificate(pem));
      store.store(file, "changeit".toCharArray());
    }
    String trust =
        "&trustCertificateKeyStorePassword=changeit&trustCertificateKeyStoreUrl=file:"
            + folder.resolve("ca.p12");
    String url = providersUrl(server, "ssl-mode=VERIFY_CA" + trust);

    assertThat(Database.mysql(url, "", "").problem()).isEmpty();
    assertThat(problem(url.replace("_CA", "_IDENTITY"), ""))
        .contains("certificate names this host");
    assertThat(problem(url.replace("file:", ""), "")).contains("file:PATH");
  }

  private static String providersUrl(DatabaseServer server, String options) {
    return server
        .newDatabaseUrl()
        .replace(
            "jdbc:mysql://", options.contains("useSsl") ? "jdbc:mariadb://root@" : "mysql://root@")
        .replace("sslMode=DISABLED", options);
  }

  private static String user(DatabaseServer server, String name, String options) {
    server.execute("CREATE USER " + name + "@localhost " + options);
    server.execute("GRANT ALL ON `keyward%`.* TO " + name + "@localhost");
    return name;
  }

  private static String problem(String url, String user) {
    Database database = Database.mysql(url, user, "");
    String line = database.problem().orElseThrow();
    assertThat(database.inspect()).isEqualTo(new Inspection.Unusable(line));
    return line;
  }
}
