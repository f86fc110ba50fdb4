package dev.keyward.bootstrap.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.function.Function;
import java.util.stream.Stream;

/** A condition that holds for a class unless something is said against it. */
final class Objections extends ArchCondition<JavaClass> {
  private final Function<JavaClass, Stream<String>> against;

  private Objections(String description, Function<JavaClass, Stream<String>> against) {
    super(description);
    this.against = against;
  }

  static Objections to(String description, Function<JavaClass, Stream<String>> against) {
    return new Objections(description, against);
  }

  @Override
  public void check(JavaClass type, ConditionEvents events) {
    against
        .apply(type)
        .forEach(objection -> events.add(SimpleConditionEvent.violated(type, objection)));
  }
}
