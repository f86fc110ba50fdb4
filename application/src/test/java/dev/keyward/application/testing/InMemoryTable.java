package dev.keyward.application.testing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Immutable rows by key. Each call is atomic and joins the caller's transaction. */
public final class InMemoryTable<K, R> {
  private final Map<K, R> rows = new LinkedHashMap<>();
  private final InMemoryDatabase database;
  private final Function<R, K> keyOf;
  private final Consumer<R> constraint;

  InMemoryTable(InMemoryDatabase database, Function<R, K> keyOf, Consumer<R> constraint) {
    this.database = database;
    this.keyOf = keyOf;
    this.constraint = constraint;
  }

  /** False when the key is taken. */
  public boolean addIfAbsent(R row) {
    return database.atomically(
        () -> {
          K key = keyOf.apply(row);
          if (rows.containsKey(key)) {
            return false;
          }
          constraint.accept(row);
          rows.put(key, row);
          database.onRollback(() -> rows.remove(key));
          return true;
        });
  }

  /** Throws when the key is taken. */
  public void add(R row) {
    if (!addIfAbsent(row)) {
      throw new IllegalStateException("Duplicate key");
    }
  }

  /** Adds the row, or replaces the one with its key. */
  public void put(R row) {
    database.atomically(() -> addIfAbsent(row) || update(keyOf.apply(row), before -> row));
  }

  public Optional<R> find(K key) {
    return database.atomically(() -> Optional.ofNullable(rows.get(key)));
  }

  public Stream<R> where(Predicate<R> wanted) {
    return database.atomically(() -> List.copyOf(rows.values())).stream().filter(wanted);
  }

  /** False when there is no such row. */
  public boolean update(K key, UnaryOperator<R> change) {
    return updateIf(key, row -> true, change);
  }

  /** False when there is no such row, or it does not meet the condition. */
  public boolean updateIf(K key, Predicate<R> condition, UnaryOperator<R> change) {
    return database.atomically(
        () -> {
          R before = rows.get(key);
          if (before == null || !condition.test(before)) {
            return false;
          }
          rows.put(key, change.apply(before));
          database.onRollback(() -> rows.put(key, before));
          return true;
        });
  }

  /** False when there is no such row. */
  public boolean remove(K key) {
    return database.atomically(
        () -> {
          R before = rows.remove(key);
          if (before != null) {
            database.onRollback(() -> rows.put(key, before));
          }
          return before != null;
        });
  }

  /** Returns how many rows went. */
  public int removeWhere(Predicate<R> unwanted) {
    return database.atomically(
        () -> {
          List<K> keys = where(unwanted).map(keyOf).toList();
          keys.forEach(this::remove);
          return keys.size();
        });
  }
}
