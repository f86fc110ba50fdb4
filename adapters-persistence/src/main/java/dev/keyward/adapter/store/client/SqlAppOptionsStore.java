package dev.keyward.adapter.store.client;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.client.ClientId;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

@Singleton
final class SqlAppOptionsStore implements AppOptionsStore {
  private static final String COLUMNS =
      "claims, requirement, switches, back_channel_uri, token_audience, api_scopes, home_url";
  private static final String SELECT =
      "SELECT " + COLUMNS + " FROM app_options WHERE client_id = ?";
  private static final String INSERT =
      "INSERT INTO app_options (client_id, " + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?)";
  private static final String OR_REPLACE =
      " ON DUPLICATE KEY UPDATE " + COLUMNS.replaceAll("\\w+", "$0 = VALUES($0)");

  private final Statements statements;

  SqlAppOptionsStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public Optional<AppOptions> find(ClientId app) {
    return select(SELECT, app);
  }

  @Override
  public AppOptions lock(ClientId app, AppOptions ifAbsent) {
    return select(SELECT + " FOR UPDATE", app)
        .orElseGet(
            () ->
                SqlErrors.unlessDuplicate(() -> write(INSERT, app, ifAbsent))
                    ? ifAbsent
                    : lock(app, ifAbsent));
  }

  @Override
  public void save(ClientId app, AppOptions options) {
    write(INSERT + OR_REPLACE, app, options);
  }

  @Override
  public void remove(ClientId app) {
    statements.update("DELETE FROM app_options WHERE client_id = ?", ClientColumn.of(app));
  }

  @Override
  public List<ClientId> requiringPasskey() {
    return statements.query(
        "SELECT client_id FROM app_options WHERE requirement = ?",
        row -> ClientColumn.read(row.getBytes(1)),
        Requirement.PASSKEY.name());
  }

  private Optional<AppOptions> select(String sql, ClientId app) {
    return statements.query(sql, SqlAppOptionsStore::read, ClientColumn.of(app)).stream()
        .findFirst();
  }

  private void write(String sql, ClientId app, AppOptions options) {
    statements.update(
        sql,
        ClientColumn.of(app),
        options.claims().name(),
        options.requirement().name(),
        options.switches().stream().map(AppSwitch::name).sorted().collect(Collectors.joining(",")),
        options.backChannelLogoutUri(),
        options.tokenAudience(),
        String.join(" ", options.apiScopes()),
        options.homeUrl());
  }

  private static AppOptions read(ResultSet row) throws SQLException {
    return new AppOptions(
        ClaimRelease.valueOf(row.getString(1)),
        Requirement.valueOf(row.getString(2)),
        Columns.names(row.getString(3)).stream()
            .map(AppSwitch::valueOf)
            .collect(Collectors.toSet()),
        row.getString(4),
        row.getString(5),
        Columns.words(row.getString(6)),
        row.getString(7));
  }
}
