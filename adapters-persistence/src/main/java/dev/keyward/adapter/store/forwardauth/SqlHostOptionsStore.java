package dev.keyward.adapter.store.forwardauth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.forwardauth.HostOptionsStore;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.PathPrefix;
import dev.keyward.domain.forwardauth.PathRule;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

@Singleton
final class SqlHostOptionsStore implements HostOptionsStore {
  private static final String COLUMNS =
      "requirement, public_paths, path_rules, passes_preflights, sends_names";
  private static final String SELECT = "SELECT " + COLUMNS + " FROM host_options WHERE host = ?";
  private static final String SAVE =
      "INSERT INTO host_options (host, "
          + COLUMNS
          + ") VALUES (?, ?, ?, ?, ?, ?) ON DUPLICATE KEY UPDATE "
          + COLUMNS.replaceAll("\\w+", "$0 = VALUES($0)");

  private final Statements statements;

  SqlHostOptionsStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public Optional<HostOptions> find(String host) {
    return statements.query(SELECT, SqlHostOptionsStore::read, host.getBytes(UTF_8)).stream()
        .findFirst();
  }

  @Override
  public void save(String host, HostOptions options) {
    statements.update(
        SAVE,
        host.getBytes(UTF_8),
        options.requirement().name(),
        options.publicPaths().stream().map(PathPrefix::text).collect(Collectors.joining(" ")),
        options.pathRules().stream().map(PathRule::text).collect(Collectors.joining(" ")),
        options.passesPreflights(),
        options.sendsNames());
  }

  @Override
  public List<String> requiringPasskey() {
    return statements.query(
        "SELECT host FROM host_options WHERE requirement = ?",
        row -> new String(row.getBytes(1), UTF_8),
        Requirement.PASSKEY.name());
  }

  private static HostOptions read(ResultSet row) throws SQLException {
    return new HostOptions(
        Requirement.valueOf(row.getString(1)),
        Columns.words(row.getString(2)).stream().map(PathPrefix::new).toList(),
        Columns.words(row.getString(3)).stream().map(SqlHostOptionsStore::rule).toList(),
        row.getBoolean(4),
        row.getBoolean(5));
  }

  private static PathRule rule(String stored) {
    String[] parts = stored.split("=", 2);
    return new PathRule(new PathPrefix(parts[0]), new Audience(Columns.groups(parts[1])));
  }
}
