package dev.keyward.application.declared;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.common.Transactions;
import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.declared.Declarations;
import dev.keyward.domain.declared.Entry;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link DeclarationStore} does. Its entries are stored nowhere else. */
public interface DeclarationStoreContract {
  DeclarationStore declarations();

  Transactions transactions();

  @Test
  default void keepsManyEntriesExactlyAndForgetsThem() {
    Set<Entry> entries =
        new HashSet<>(
            Set.of(
                Entry.app("wiki"),
                Entry.app("Wiki"),
                Entry.provider("wiki"),
                Entry.host("*.example.org")));
    IntStream.range(0, 400).forEach(i -> entries.add(Entry.host(i + "h".repeat(250))));
    Declarations many =
        new Declarations("/etc/\uD83D\uDD11 " + "f".repeat(4000), Long.MAX_VALUE, entries);

    for (Declarations saved : List.of(many, Declarations.NONE)) {
      transactions()
          .perform(
              () -> {
                declarations().lock();
                declarations().save(saved);
              });
      assertThat(declarations().find()).isEqualTo(saved);
    }
  }

  @Test
  default void aSecondCallerOfTheLockWaitsAndSeesTheChange() {
    Declarations changed = new Declarations(StoreSamples.word(), 1, Set.of());

    assertThat(
            Races.seenAfterWaiting(
                transactions(), declarations()::lock, () -> declarations().save(changed)))
        .isEqualTo(changed);
  }
}
