package dev.keyward.adapter.store.migration;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Connections on which a table, an index or a column that exists already counts as created. Each
 * such statement commits by itself, so only this lets a migration that was cut off go on where it
 * stopped.
 */
final class Resumable {
  private static final int MYSQL_TABLE_EXISTS = 1050;
  private static final int MYSQL_INDEX_EXISTS = 1061;
  private static final int MYSQL_COLUMN_EXISTS = 1060;
  private static final int H2_COLUMN_EXISTS = 42121;
  private static final int H2_TABLE_EXISTS = 42101;
  private static final int H2_INDEX_EXISTS = 42111;
  private static final Set<Integer> EXISTS =
      Set.of(
          MYSQL_TABLE_EXISTS,
          MYSQL_INDEX_EXISTS,
          MYSQL_COLUMN_EXISTS,
          H2_TABLE_EXISTS,
          H2_INDEX_EXISTS,
          H2_COLUMN_EXISTS);

  private Resumable() {}

  static DataSource of(DataSource connections) {
    return wrap(DataSource.class, connections);
  }

  private static <T> T wrap(Class<T> type, T target) {
    return type.cast(
        Proxy.newProxyInstance(
            Resumable.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> call(target, method, arguments)));
  }

  private static @Nullable Object call(Object target, Method method, Object[] arguments)
      throws Throwable {
    try {
      Object result = method.invoke(target, arguments);
      return switch (method.getName()) {
        case "getConnection" -> wrap(Connection.class, (Connection) result);
        case "createStatement" -> wrap(Statement.class, (Statement) result);
        default -> result;
      };
    } catch (InvocationTargetException thrown) {
      if (method.getName().equals("execute")
          && thrown.getTargetException() instanceof SQLException error
          && EXISTS.contains(error.getErrorCode())) {
        // A statement that succeeds leaves the results that Flyway goes on to ask for.
        return ((Statement) target).execute("SELECT 1");
      }
      throw thrown.getTargetException();
    }
  }
}
