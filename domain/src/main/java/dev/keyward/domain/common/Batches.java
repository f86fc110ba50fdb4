package dev.keyward.domain.common;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads a list that is too long to hold, a batch at a time and no further than it is used. */
public final class Batches {
  public static final int SIZE = 1000;

  private Batches() {}

  /** From a source that takes an offset and a limit. */
  public static <T> Stream<List<T>> of(BiFunction<Integer, Integer, List<T>> source) {
    return Stream.iterate(
            Map.entry(0, source.apply(0, SIZE)),
            batch -> !batch.getValue().isEmpty(),
            batch ->
                Map.entry(
                    batch.getKey() + SIZE,
                    batch.getValue().size() < SIZE
                        ? List.of()
                        : source.apply(batch.getKey() + SIZE, SIZE)))
        .map(Map.Entry::getValue);
  }
}
