package dev.keyward.adapter.store.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.client.ClientColumn;
import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.device.DeviceRequestStore;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.device.DeviceRequest;
import dev.keyward.domain.device.UserCode;
import dev.keyward.domain.grant.Scope;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;

@Singleton
final class SqlDeviceRequestStore implements DeviceRequestStore {
  private static final String COLUMNS =
      "id, user_code, client_id, scopes, address, state, polled_at, expires_at";

  private final Statements statements;

  SqlDeviceRequestStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public boolean add(DeviceRequest request) {
    return SqlErrors.unlessDuplicate(
        () ->
            statements.update(
                "INSERT INTO device_requests (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                request.digest().toArray(),
                request.userCode().letters().getBytes(UTF_8),
                ClientColumn.of(request.client()),
                String.join(" ", Scope.texts(request.scopes())),
                request.address(),
                request.state().name(),
                request.polledAt().toEpochMilli(),
                request.expiresAt().toEpochMilli()));
  }

  @Override
  public Optional<DeviceRequest> find(Bytes digest) {
    return findBy("id", digest.toArray());
  }

  @Override
  public Optional<DeviceRequest> find(UserCode code) {
    return findBy("user_code", code.letters().getBytes(UTF_8));
  }

  @Override
  public void notePoll(Bytes digest, Instant at) {
    statements.update(
        "UPDATE device_requests SET polled_at = ? WHERE id = ?",
        at.toEpochMilli(),
        digest.toArray());
  }

  @Override
  public boolean decide(Bytes digest, DeviceRequest.State decision) {
    return statements.update(
            "UPDATE device_requests SET state = ? WHERE id = ? AND state = ?",
            decision.name(),
            digest.toArray(),
            DeviceRequest.State.WAITING.name())
        == 1;
  }

  @Override
  public int removeLapsed(Instant cutoff, int limit) {
    return statements.update(
        "DELETE FROM device_requests WHERE expires_at < ? LIMIT ?",
        cutoff.toEpochMilli(),
        (long) limit);
  }

  private Optional<DeviceRequest> findBy(String column, byte[] value) {
    return statements
        .query(
            "SELECT " + COLUMNS + " FROM device_requests WHERE " + column + " = ?",
            SqlDeviceRequestStore::read,
            value)
        .stream()
        .findFirst();
  }

  private static DeviceRequest read(ResultSet row) throws SQLException {
    return new DeviceRequest(
        Bytes.of(row.getBytes(1)),
        new UserCode(new String(row.getBytes(2), UTF_8)),
        ClientColumn.read(row.getBytes(3)),
        Scope.among(Columns.words(row.getString(4))),
        row.getString(5),
        DeviceRequest.State.valueOf(row.getString(6)),
        Instant.ofEpochMilli(row.getLong(7)),
        Instant.ofEpochMilli(row.getLong(8)));
  }
}
