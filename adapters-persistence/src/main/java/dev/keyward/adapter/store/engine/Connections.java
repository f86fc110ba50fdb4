package dev.keyward.adapter.store.engine;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.List;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Where the pool and the migrations get their connections. */
public record Connections(Engine engine, Patience patience) implements DataSource {
  @Override
  public Connection getConnection() throws SQLException {
    return engine.connect(patience);
  }

  /** The engine has its own login. */
  @Override
  public Connection getConnection(String user, String password) throws SQLException {
    return getConnection();
  }

  /** One line with the cause and the cure, and no password. */
  public String explain(Throwable failure) {
    List<SQLException> errors = SqlErrors.in(failure).toList();
    return errors.stream()
        .filter(UnfitDatabase.class::isInstance)
        .findFirst()
        .map(unfit -> String.valueOf(unfit.getMessage()))
        .orElseGet(
            () ->
                engine.explain(
                    errors.isEmpty() ? new SQLException(failure) : errors.get(errors.size() - 1)));
  }

  @Override
  public @Nullable PrintWriter getLogWriter() {
    return null;
  }

  @Override
  public void setLogWriter(PrintWriter unused) {}

  @Override
  public void setLoginTimeout(int unused) {}

  /** How long a pool that closes waits for a connection that is being made. */
  @Override
  public int getLoginTimeout() {
    return 5;
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw new SQLFeatureNotSupportedException();
  }

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    if (!isWrapperFor(type)) {
      throw new SQLException("Not a " + type.getName());
    }
    return type.cast(this);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type.isInstance(this);
  }
}
