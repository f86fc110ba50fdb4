package dev.keyward.adapter.verifier;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Builds the contract's cases, which as test methods would each be public for good. */
final class Cases {
  private Cases() {}

  @SafeVarargs
  static Stream<DynamicTest> all(Stream<DynamicTest>... groups) {
    return Arrays.stream(groups).flatMap(group -> group);
  }

  /** The name goes into the failure too, since Surefire reports a dynamic test by its number. */
  static Stream<DynamicTest> one(String name, Executable check) {
    return Stream.of(
        dynamicTest(
            name,
            () -> {
              try {
                check.execute();
              } catch (AssertionError failure) {
                throw new AssertionError(name + ": " + failure.getMessage(), failure);
              }
            }));
  }

  static <T> Stream<DynamicTest> each(String name, List<T> values, ThrowingConsumer<T> check) {
    return values.stream()
        .flatMap(value -> one(name + " [" + value + "]", () -> check.accept(value)));
  }
}
