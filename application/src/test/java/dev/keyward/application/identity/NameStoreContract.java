package dev.keyward.application.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.identity.DisplayName;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.identity.UserName;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** What every {@link NameStore} does. Its accounts are stored nowhere. */
public interface NameStoreContract {
  NameStore names();

  @Test
  default void keepsAndReplacesAnAccountsNames() {
    Names first =
        new Names(
            StoreSamples.accountId(),
            new UserName("U".repeat(64)),
            new DisplayName("🔑".repeat(100)),
            StoreSamples.NOW);
    Names other =
        new Names(
            StoreSamples.accountId(), new UserName("other"), first.displayName(), StoreSamples.NOW);
    Names second =
        first
            .with(new UserName("second"), StoreSamples.NOW)
            .with(new DisplayName("O'Neil; --"), StoreSamples.NOW.plusMillis(1));

    List.of(first, other).forEach(names()::save);
    assertThat(names().find(first.account())).contains(first);
    names().save(second);
    assertThat(names().find(first.account())).contains(second);
    names().remove(first.account());
    assertThat(names().find(first.account())).isEmpty();
    assertThat(names().find(other.account())).contains(other);
  }

  @Test
  default void aUserNameIsOneAccountsForGoodInAnyCase() {
    String text = "name" + StoreSamples.accountId().toString().replace("-", "");
    AccountId owner = StoreSamples.accountId();

    assertThat(names().reserve(new UserName(text), owner)).isTrue();
    names().remove(owner);

    assertThat(
            names().reserve(new UserName(text.toUpperCase(Locale.ROOT)), StoreSamples.accountId()))
        .isFalse();
    assertThat(names().reserve(new UserName(text.toUpperCase(Locale.ROOT)), owner)).isTrue();
  }

  @Test
  default void oneOfManyGetsAUserName() {
    UserName wanted = new UserName("n" + StoreSamples.accountId());

    assertThat(Races.winners(() -> names().reserve(wanted, StoreSamples.accountId()))).isOne();
  }
}
