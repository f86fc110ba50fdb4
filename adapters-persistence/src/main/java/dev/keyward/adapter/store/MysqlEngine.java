package dev.keyward.adapter.store;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLException;

/** A MySQL or MariaDB server, through Connector/J. */
final class MysqlEngine implements Engine {
  static final String EXAMPLE = "jdbc:mysql://localhost:3306/keyward";

  private static final int DATABASE_DENIED = 1044;
  private static final int LOGIN_DENIED = 1045;
  private static final int UNKNOWN_DATABASE = 1049;
  private static final int HOST_DENIED = 1130;
  private static final int LOGIN_METHOD_DENIED = 1698;

  private static final List<String> DEFAULT_OPTIONS =
      List.of(
          "characterEncoding=UTF-8",
          "connectTimeout=5000",
          // Longer than InnoDB waits for a lock, so that only a lost server runs into it.
          "socketTimeout=60000",
          // With these, a statement or a batch of inserts costs one round trip. The driver prepares
          // them: the server would cache each size of a batch for each connection.
          "cachePrepStmts=true",
          "prepStmtCacheSize=250",
          "prepStmtCacheSqlLimit=2048",
          "useLocalSessionState=true",
          "rewriteBatchedStatements=true",
          "readOnlyPropagatesToServer=false");

  private final String givenUrl;

  MysqlEngine(String givenUrl) {
    this.givenUrl = givenUrl;
  }

  @Override
  public String url() {
    StringBuilder url = new StringBuilder(givenUrl.replaceFirst("[?&]$", ""));
    for (String option : DEFAULT_OPTIONS) {
      String name = option.substring(0, option.indexOf('=') + 1);
      if (!givenUrl.contains("?" + name) && !givenUrl.contains("&" + name)) {
        url.append(url.indexOf("?") < 0 ? '?' : '&').append(option);
      }
    }
    return url.toString();
  }

  @Override
  public String urlWithoutTimeout() {
    return url().replaceFirst("(?<=[?&]socketTimeout=)\\d+", "0");
  }

  @Override
  public String driver() {
    return "com.mysql.cj.jdbc.Driver";
  }

  @Override
  public Duration connectionLifetime() {
    return Duration.ofMinutes(30);
  }

  @Override
  public Optional<String> flaw() {
    return givenUrl.startsWith("jdbc:mysql:")
        ? Optional.empty()
        : Optional.of("KEYWARD_DB_URL is not a MySQL URL: write it like " + EXAMPLE);
  }

  @Override
  public String explain(SQLException failure) {
    return switch (failure.getErrorCode()) {
      case LOGIN_DENIED, LOGIN_METHOD_DENIED ->
          "The database refused the login: check KEYWARD_DB_USER and KEYWARD_DB_PASSWORD";
      case HOST_DENIED ->
          "The database takes no login from this host: allow KEYWARD_DB_USER to connect from here";
      case DATABASE_DENIED ->
          "KEYWARD_DB_USER may not use the database in KEYWARD_DB_URL: check its name,"
              + " and grant that user all privileges on it";
      case UNKNOWN_DATABASE ->
          "The database in KEYWARD_DB_URL does not exist: create it,"
              + " or add createDatabaseIfNotExist=true to the URL";
      default -> explainConnection(failure);
    };
  }

  private static String explainConnection(SQLException failure) {
    if (mentions(failure, "Public Key Retrieval")) {
      return "MySQL needs TLS to check this login (caching_sha2_password): remove sslMode=DISABLED"
          + " from KEYWARD_DB_URL, or on a trusted network add allowPublicKeyRetrieval=true;"
          + " a wrong KEYWARD_DB_USER or KEYWARD_DB_PASSWORD looks the same";
    }
    if (mentions(failure, "SSL Connection required")
        || SqlErrors.causes(failure).anyMatch(SSLException.class::isInstance)) {
      return "TLS to the server in KEYWARD_DB_URL failed: check the URL's sslMode"
          + " and the server's certificate";
    }
    if ("08S01".equals(failure.getSQLState())) {
      return "The server in KEYWARD_DB_URL cannot be reached: check the host and the port,"
          + " and that it is running";
    }
    return "KEYWARD_DB_URL cannot be used (SQL state %s, error %d): check it against %s"
        .formatted(failure.getSQLState(), failure.getErrorCode(), EXAMPLE);
  }

  private static boolean mentions(SQLException failure, String words) {
    return SqlErrors.causes(failure).anyMatch(cause -> cause.toString().contains(words));
  }
}
