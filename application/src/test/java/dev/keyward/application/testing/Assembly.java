package dev.keyward.application.testing;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds a class by its one public constructor, from the parts that were provided. */
final class Assembly {
  private final List<Object> parts = new ArrayList<>();
  private final List<Object> built = new ArrayList<>();
  private final Map<Class<?>, Class<?>> bindings = new HashMap<>();

  <T> void bind(Class<T> type, Class<? extends T> implementation) {
    bindings.put(type, implementation);
  }

  /** A later part takes the place of an earlier one of its type, and all is built anew. */
  void provide(Object... newParts) {
    parts.removeAll(built);
    built.clear();
    parts.addAll(0, List.of(newParts));
  }

  /** Provides what each method of the interface returns. */
  <T> void provideAll(Class<T> type, T source) {
    try {
      for (Method getter : type.getMethods()) {
        provide(getter.invoke(source));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  synchronized <T> T get(Class<T> type) {
    return type.cast(
        parts.stream()
            .filter(type::isInstance)
            .findFirst()
            .orElseGet(() -> build(bindings.getOrDefault(type, type))));
  }

  private Object build(Class<?> type) {
    if (type.getConstructors().length != 1) {
      throw new IllegalStateException("Nothing provides " + type);
    }
    Constructor<?> constructor = type.getConstructors()[0];
    try {
      Object part =
          constructor.newInstance(
              Arrays.stream(constructor.getParameterTypes()).map(this::get).toArray());
      parts.add(part);
      built.add(part);
      return part;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
