package dev.keyward.application.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.grant.GrantSamples;
import dev.keyward.application.testing.StoreContract;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.Account;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How every {@link AccountStore} finds those who may have something to end. */
public interface AccountsInUseContract extends StoreContract {
  @Test
  default void listsEachHolderOfASessionAGrantOrALink() {
    List<Account> holders = List.of(storedAccount(), storedAccount(), storedAccount());
    stores().sessions().add(StoreSamples.session(holders.get(0)));
    GrantSamples.storeWithToken(stores(), holders.get(1));
    stores().links().add(StoreSamples.link(holders.get(2)));

    assertThat(stores().accounts().inUse())
        .doesNotHaveDuplicates()
        .containsAll(holders.stream().map(Account::id).toList());
  }
}
