package dev.keyward.adapter.store.mysql;

import dev.keyward.adapter.store.engine.MysqlCodes;
import dev.keyward.adapter.store.engine.SqlErrors;
import java.sql.SQLException;
import javax.net.ssl.SSLException;

/** The errors of MySQL and MariaDB that an operator can cure, each in one line. */
final class MysqlFaults {

  private static final int DATABASE_DENIED = 1044;
  private static final int LOGIN_DENIED = 1045;
  static final int UNKNOWN_DATABASE = 1049;
  private static final int HOST_BLOCKED = 1129;
  private static final int HOST_DENIED = 1130;
  private static final int COMMAND_DENIED = 1142;
  private static final int UNKNOWN_VARIABLE = 1193;

  private static final int LOGIN_METHOD_DENIED = 1698;

  private static final int MUST_CHANGE_PASSWORD = 1820;

  private static final int PASSWORD_EXPIRED = 1862;
  private static final int MYSQL_ACCOUNT_LOCKED = 3118;
  private static final int TLS_REQUIRED = 3159;
  private static final int MARIADB_ACCOUNT_LOCKED = 4151;

  private MysqlFaults() {}

  static String explain(SQLException failure) {
    return switch (failure.getErrorCode()) {
      case LOGIN_DENIED, LOGIN_METHOD_DENIED ->
          "The database refused the login: check KEYWARD_DB_USER and KEYWARD_DB_PASSWORD";
      case HOST_DENIED ->
          "The database takes no login from this host: allow KEYWARD_DB_USER to connect from here";
      case HOST_BLOCKED ->
          "The server in KEYWARD_DB_URL has blocked this host after failed connections:"
              + " run mysqladmin flush-hosts there";
      case DATABASE_DENIED ->
          "KEYWARD_DB_USER may not use the database in KEYWARD_DB_URL: check its name,"
              + " and grant that user all privileges on it";
      case COMMAND_DENIED ->
          "KEYWARD_DB_USER may not read and write Keyward's tables: grant that user all"
              + " privileges on the database";
      case UNKNOWN_DATABASE ->
          "The database in KEYWARD_DB_URL does not exist: create it,"
              + " or add createDatabaseIfNotExist=true to the URL";
      case MysqlCodes.TOO_MANY_CONNECTIONS ->
          "The server in KEYWARD_DB_URL has too many connections: close some, or raise its"
              + " max_connections; each node needs up to 16";
      case MysqlCodes.TOO_MANY_OF_THIS_USER, MysqlCodes.USER_LIMIT_REACHED ->
          "KEYWARD_DB_USER has too many connections, or has used up an hourly limit: raise"
              + " max_user_connections or that user's own limits; each node needs up to 16";
      case MUST_CHANGE_PASSWORD, PASSWORD_EXPIRED ->
          "The password of KEYWARD_DB_USER has expired: set a new one with ALTER USER,"
              + " and put it in KEYWARD_DB_PASSWORD";
      case MYSQL_ACCOUNT_LOCKED, MARIADB_ACCOUNT_LOCKED ->
          "The account of KEYWARD_DB_USER is locked: run ALTER USER with ACCOUNT UNLOCK";
      case TLS_REQUIRED ->
          "The server in KEYWARD_DB_URL requires TLS: add sslMode=REQUIRED or VERIFY_IDENTITY to the URL";
      case UNKNOWN_VARIABLE ->
          "The server in KEYWARD_DB_URL does not know a session variable: check the URL's"
              + " sessionVariables, and that the server is MySQL 8 or MariaDB";
      case MysqlCodes.CANNOT_LOG_STATEMENT -> MysqlSession.LOGS_STATEMENTS;
      default ->
          MysqlCodes.NO_WRITES.contains(failure.getErrorCode())
              ? MysqlSession.READ_ONLY
              : explainConnection(failure);
    };
  }

  private static String explainConnection(SQLException failure) {
    if (mentions(failure, "Public Key Retrieval")) {
      return "MySQL needs TLS to check this login (caching_sha2_password): remove sslMode=DISABLED"
          + " from KEYWARD_DB_URL, or on a trusted network add allowPublicKeyRetrieval=true;"
          + " a wrong KEYWARD_DB_USER or KEYWARD_DB_PASSWORD looks the same";
    }
    if (mentions(failure, "SSL Connection required")) {
      return "KEYWARD_DB_URL asks for TLS, which the server does not offer: turn TLS on there,"
          + " or on a trusted network write sslMode=DISABLED";
    }
    if (mentions(failure, "truststore")
        || mentions(failure, "keystore")
        || mentions(failure, "Cannot open")
        || mentions(failure, "valid URL")) {
      return "A key store in KEYWARD_DB_URL cannot be read: check trustCertificateKeyStoreUrl"
          + " (file:PATH) and its password";
    }
    if (mentions(failure, "timed out")) {
      return "The server in KEYWARD_DB_URL does not answer in time: check the host and the port,"
          + " any firewall between, and the server's load and disk";
    }
    if (mentions(failure, "identity verification")
        || SqlErrors.causes(failure).anyMatch(SSLException.class::isInstance)) {
      return "TLS to the server in KEYWARD_DB_URL failed: check that its certificate names this"
          + " host, give a private CA with trustCertificateKeyStoreUrl, or write sslMode=REQUIRED"
          + " to encrypt without checking";
    }
    if (String.valueOf(failure.getSQLState()).matches("08S01|0800[37]")) {
      return "The server in KEYWARD_DB_URL cannot be reached: check the host and the port,"
          + " and that it is running";
    }
    return "KEYWARD_DB_URL cannot be used (SQL state %s, error %d): check it against %s"
        .formatted(failure.getSQLState(), failure.getErrorCode(), MysqlUrl.EXAMPLE);
  }

  private static boolean mentions(SQLException failure, String words) {
    return SqlErrors.causes(failure).anyMatch(cause -> cause.toString().contains(words));
  }
}
