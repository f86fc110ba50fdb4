package dev.keyward.adapter.store.sharedcommit;

import dev.keyward.adapter.store.jdbc.Jdbc;
import dev.keyward.domain.passkey.CredentialId;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the sign-ins of one {@link SharedCommit} have locked, and what they want to write.
 *
 * <p>A held write is taken to succeed. If it fails, as a replayed challenge does, the transaction
 * is rolled back before anyone has seen a result, and each sign-in runs again on its own.
 */
public final class Batch {
  private final Connection connection;
  private final List<CredentialId> passkeys;
  private final Map<Object, Object> lockedById = new HashMap<>();
  private final Map<String, List<@Nullable Object[]>> heldByStatement = new LinkedHashMap<>();
  private boolean hasLocked;
  private Optional<RuntimeException> strayCall = Optional.empty();

  Batch(Connection connection, List<CredentialId> passkeys) {
    this.connection = connection;
    this.passkeys = passkeys;
  }

  /**
   * Sends the batch's one query, unless that is done.
   *
   * @param wanted one of the group's passkeys
   * @param sql the query for a number of passkey ids
   * @param reader gives the records in a row, by their ids
   */
  public void lockAll(
      CredentialId wanted, IntFunction<String> sql, Jdbc.RowReader<Map<Object, Object>> reader) {
    if (!passkeys.contains(wanted)) {
      throw abandon();
    }
    if (hasLocked) {
      return;
    }
    Object[] ids = passkeys.stream().map(id -> id.bytes().toArray()).toArray();
    try {
      Jdbc.query(connection, sql.apply(ids.length), reader, ids).forEach(lockedById::putAll);
    } catch (SQLException failure) {
      throw Jdbc.unchecked(failure);
    }
    hasLocked = true;
  }

  /** A record that the query has locked. */
  public <T> Optional<T> find(Class<T> type, Object id) {
    return Optional.ofNullable(type.cast(lockedById.get(id)));
  }

  /** Like {@link #find}, where the query's silence would not prove that there is no such record. */
  public <T> T require(Class<T> type, Object id) {
    return find(type, id).orElseThrow(this::abandon);
  }

  /** A later sign-in with the same passkey must see this one's counter. */
  public void replace(Object id, Object locked) {
    if (lockedById.replace(id, locked) == null) {
      throw abandon();
    }
  }

  public void hold(String insert, @Nullable Object... values) {
    heldByStatement.computeIfAbsent(insert, first -> new ArrayList<>()).add(values);
  }

  void send() {
    if (strayCall.isPresent()) {
      throw strayCall.get();
    }
    try {
      for (Map.Entry<String, List<@Nullable Object[]>> held : heldByStatement.entrySet()) {
        Jdbc.insertAll(connection, held.getKey(), held.getValue());
      }
    } catch (SQLException failure) {
      throw Jdbc.unchecked(failure);
    }
  }

  Optional<RuntimeException> strayCall() {
    return strayCall;
  }

  /** Catching it does not help: the batch is never sent. */
  RuntimeException abandon() {
    RuntimeException stray =
        new IllegalStateException("This store call cannot take part in a shared commit");
    strayCall = Optional.of(stray);
    return stray;
  }
}
