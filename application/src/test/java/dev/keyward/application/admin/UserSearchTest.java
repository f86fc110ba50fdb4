package dev.keyward.application.admin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.identity.NameStore;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFilter;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.identity.DisplayName;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.identity.UserName;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class UserSearchTest {
  private final World world = new World();

  @Test
  void findsByTheStartOfAnAddressOrAPartOfAName() {
    add("lake@example.org", "Someone");
    add("a@example.org", "Night Lake");
    add("blake@example.org", "Someone");

    UserSearch.Found found = find(" LAKE ");

    assertThat(found.byName()).isEqualTo(UserSearch.ByName.COMPLETE);
    assertThat(found.users().items())
        .map(user -> user.account().email().text())
        .containsExactly("a@example.org", "lake@example.org");
  }

  @Test
  void saysWhenTooManyNamesMatch() {
    for (int i = 0; i < UserSearch.MOST_NAMES; i++) {
      add(i + "@example.org", "Someone");
    }
    assertThat(find("some").byName()).isEqualTo(UserSearch.ByName.COMPLETE);

    add("more@example.org", "Someone");
    assertThat(find("some").byName()).isEqualTo(UserSearch.ByName.CUT_SHORT);
  }

  @Test
  void withAReleasedNameStoreItSearchesAddressesAndSaysSo() {
    add("lake@example.org", "Someone");
    world.provide(
        new NameStore() {
          @Override
          public Optional<Names> find(AccountId account) {
            return Optional.empty();
          }

          @Override
          public void save(Names names) {}

          @Override
          public void remove(AccountId account) {}

          @Override
          public boolean reserve(UserName name, AccountId account) {
            return true;
          }
        });

    assertThat(find("lake").users().items()).hasSize(1);
    assertThat(find("lake").byName()).isEqualTo(UserSearch.ByName.UNAVAILABLE);
    assertThat(find("").byName()).isEqualTo(UserSearch.ByName.COMPLETE);
  }

  private UserSearch.Found find(String text) {
    return world.use(UserSearch.class).find(text, AccountFilter.State.ANY, 1);
  }

  private void add(String email, String name) {
    Account account = StoreSamples.signUp(EmailAddress.of(email)).confirm();
    world.stores.accounts().add(account);
    world
        .use(NameStore.class)
        .save(new Names(account.id(), new UserName("u"), new DisplayName(name), world.now()));
  }
}
