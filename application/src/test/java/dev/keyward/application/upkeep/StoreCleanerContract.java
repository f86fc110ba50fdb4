package dev.keyward.application.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreContract;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.upkeep.Perishable;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What every {@link StoreCleaner} does. It counts, so the stores must be empty when a test starts.
 */
public interface StoreCleanerContract extends StoreContract {
  /** The cleaner of {@link #stores}. */
  StoreCleaner cleaner();

  @Test
  default void lapsedRecordsGoInBatchesAndAllOthersStay() {
    Perishables records = new Perishables(stores(), storedAccount());
    Map<Perishable, BooleanSupplier> live = new EnumMap<>(Perishable.class);
    Map<Perishable, List<BooleanSupplier>> lapsed = new EnumMap<>(Perishable.class);
    for (Perishable kind : Perishable.values()) {
      live.put(kind, records.store(kind, cutoff()));
      lapsed.put(
          kind,
          Stream.generate(() -> records.store(kind, cutoff().minusMillis(1))).limit(3).toList());
    }

    for (Perishable kind : Perishable.values()) {
      assertThat(List.of(removeTwo(kind), removeTwo(kind), removeTwo(kind)))
          .as("%s", kind)
          .containsExactly(2, 1, 0);
    }

    for (Perishable kind : Perishable.values()) {
      assertThat(live.get(kind).getAsBoolean()).as("live %s", kind).isTrue();
      assertThat(lapsed.get(kind)).as("lapsed %s", kind).noneMatch(BooleanSupplier::getAsBoolean);
    }
  }

  @Test
  default void anOldAccountStaysIfItIsConfirmedOrImportedOrHasALink() {
    Account invited = stored(Perishables.signUpAt(Instant.EPOCH));
    stores().links().add(StoreSamples.link(invited));
    Account confirmed = stored(Perishables.signUpAt(Instant.EPOCH).confirm());
    Account imported = stored(Perishables.signUpAt(Instant.EPOCH).with(AccountFlag.IMPORTED));

    assertThat(removeTwo(Perishable.UNCONFIRMED_ACCOUNTS)).isZero();

    assertThat(List.of(invited, confirmed, imported))
        .allSatisfy(
            account -> assertThat(stores().accounts().find(account.id())).contains(account));
  }

  @Test
  default void aLapsedSignUpTakesItsPasskeyAlong() {
    Account account = stored(Perishables.signUpAt(Instant.EPOCH));
    stored(StoreSamples.passkey(account));

    assertThat(removeTwo(Perishable.UNCONFIRMED_ACCOUNTS)).isOne();

    assertThat(stores().passkeys().ownedBy(account.id())).isEmpty();
  }

  private int removeTwo(Perishable kind) {
    return inTransaction(() -> cleaner().remove(kind, cutoff(), 2));
  }

  private static Instant cutoff() {
    return StoreSamples.NOW.minusSeconds(3600);
  }
}
