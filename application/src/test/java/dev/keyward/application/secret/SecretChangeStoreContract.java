package dev.keyward.application.secret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.secret.SecretChange;
import org.junit.jupiter.api.Test;

/** What every {@link SecretChangeStore} does. */
public interface SecretChangeStoreContract {
  SecretChangeStore secretChanges();

  private SecretChange next() {
    return new SecretChange(
        secretChanges().all().size() + 1, StoreSamples.bytes(32), StoreSamples.bytes(93), false);
  }

  @Test
  default void listsChangesLatestFirstAndFinishesOne() {
    SecretChange first = next();
    secretChanges().add(first);
    SecretChange second = next();
    secretChanges().add(second);

    secretChanges().finish(first.generation());

    assertThat(secretChanges().all())
        .startsWith(
            second, new SecretChange(first.generation(), first.mark(), first.sealedFormer(), true));
  }

  @Test
  default void oneOfManyAddsAGeneration() {
    SecretChange change = next();

    assertThat(Races.winners(() -> secretChanges().add(change))).isOne();
  }
}
