package dev.keyward.adapter.store.forwardauth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.SharedLookup;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.forwardauth.HostOptionsStore;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.ListedHost;
import dev.keyward.domain.forwardauth.PathPrefix;
import dev.keyward.domain.forwardauth.PathRule;
import dev.keyward.domain.forwardauth.Wildcards;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
  private final SharedLookup<Bytes, ListedHost> listed;

  SqlHostOptionsStore(Statements statements) {
    this.statements = statements;
    this.listed =
        statements.lookup(
            COLUMNS + ", h.allows_http, h.group_names",
            "guarded_hosts h LEFT JOIN host_options o ON o.host = h.id",
            "h.id",
            SqlHostOptionsStore::readListed);
  }

  @Override
  public Optional<HostOptions> find(String host) {
    return statements.query(SELECT, SqlHostOptionsStore::read, host.getBytes(UTF_8)).stream()
        .findFirst();
  }

  /** One query, unless the hosts are kept elsewhere or behind a wrapper. */
  @Override
  public Optional<ListedHost> findCovering(String name, HostStore hosts) {
    if (!(hosts instanceof SqlHostStore)) {
      return HostOptionsStore.super.findCovering(name, hosts);
    }
    return listed.findFirstOf(
        Stream.concat(Stream.of(name), Wildcards.above(name).stream()).map(Bytes::utf8).toList());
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

  private static ListedHost readListed(ResultSet row) throws SQLException {
    return new ListedHost(
        new HostRow(row.getBytes(8), row.getBoolean(6), row.getString(7)).toHost(),
        row.getString(1) == null ? HostOptions.NONE : read(row));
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
