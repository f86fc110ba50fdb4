package dev.keyward.adapter.store.mysql;

import dev.keyward.adapter.store.engine.Engine;
import dev.keyward.adapter.store.engine.Inspection;
import dev.keyward.adapter.store.engine.Patience;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** A MySQL or MariaDB server, through Connector/J. */
public final class MysqlEngine implements Engine {
  private static final String CREATE = "createDatabaseIfNotExist";

  /** The URL's own options win over these. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "connectTimeout", "5000",
          "socketFactory", MysqlSockets.class.getName(),
          // With these, a statement or a batch of inserts costs one round trip. The driver prepares
          // them: the server would cache each size of a batch for each connection.
          "cachePrepStmts", "true",
          "prepStmtCacheSize", "250",
          "prepStmtCacheSqlLimit", "2048",
          "useLocalSessionState", "true",
          "rewriteBatchedStatements", "true",
          "readOnlyPropagatesToServer", "false");

  private final MysqlUrl url;
  private final String user;
  private final String password;

  /**
   * Throws an IllegalArgumentException with the fault and the cure for a URL that cannot be
   * honoured.
   */
  public MysqlEngine(String url, String user, String password) {
    this.url = MysqlUrl.parse(url);
    this.user = user;
    this.password = password;
  }

  @Override
  public Connection connect(Patience patience) throws SQLException {
    return connect(options(patience));
  }

  private Connection connect(Properties options) throws SQLException {
    Connection connection = DriverManager.getConnection(url.address(), options);
    try {
      MysqlSession.prepare(connection);
      return connection;
    } catch (SQLException failure) {
      connection.close();
      throw failure;
    }
  }

  @Override
  public void requireWritable(Connection connection) throws SQLException {
    MysqlSession.requireWritable(connection);
  }

  @Override
  public Duration connectionLifetime() {
    return Duration.ofMinutes(30);
  }

  @Override
  public String explain(SQLException failure) {
    boolean hasOddLogin = url.address().matches(".*//.*[@#/].*@.*");
    return MysqlFaults.explain(failure)
        + (hasOddLogin ? "; in a login, write @ as %40, # as %23 and / as %2F" : "");
  }

  @Override
  public Inspection inspect() throws SQLException {
    Properties options = options(Patience.REQUEST);
    options.setProperty(CREATE, "false");
    try (Connection connection = connect(options)) {
      return MysqlInspection.of(connection);
    } catch (SQLException failure) {
      boolean createsIt = url.options().getOrDefault(CREATE, "").matches("(?i)true|yes");
      if (failure.getErrorCode() == MysqlFaults.UNKNOWN_DATABASE && createsIt) {
        return Inspection.empty("yet to be created");
      }
      throw failure;
    }
  }

  @Override
  public List<String> warnings() {
    return url.warnings();
  }

  private Properties options(Patience patience) {
    Properties options = new Properties();
    options.putAll(DEFAULTS);
    options.putAll(url.options());
    if (patience == Patience.MIGRATION || !options.containsKey("socketTimeout")) {
      options.setProperty("socketTimeout", String.valueOf(patience.forAnswer.toMillis()));
    }
    options.setProperty(
        "sessionVariables",
        MysqlSession.variables(patience, options.getProperty("sessionVariables", "")));
    if (!user.isEmpty()) {
      options.setProperty("user", user);
    }
    if (!password.isEmpty()) {
      options.setProperty("password", password);
    }
    return options;
  }
}
