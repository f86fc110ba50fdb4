package dev.keyward.application.backup;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.grant.GrantSamples;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.testing.Stores;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.backup.BackupRefusal;
import dev.keyward.domain.grant.GrantToken;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.Session;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What every {@link StoreArchive} does. */
public interface StoreArchiveContract {
  /** The ports of one store, and its archive. */
  record Archived(Stores stores, StoreArchive archive) {}

  /** Another empty store at each call. All of them reach the same locations. */
  Archived newStore() throws Exception;

  /** Another location at each call, where nothing is yet. */
  String newLocation();

  @Test
  default void anEmptyStoreGetsWhatAnotherHeldAtItsExport() throws Exception {
    Archived source = newStore();
    Account account = addAccount(source);
    Passkey passkey = StoreSamples.passkey(account);
    Session session = StoreSamples.session(account);
    source.stores().passkeys().add(passkey);
    source.stores().sessions().add(session);
    GrantToken token = GrantSamples.storeWithToken(source.stores(), account);
    String location = newLocation();
    Map<String, Long> exported = accepted(source.archive().export(location, StoreSamples.NOW));
    Account later = addAccount(source);

    Archived target = newStore();
    Map<String, Long> restored = accepted(target.archive().restore(location));

    assertThat(target.stores().accounts().find(account.id())).contains(account);
    assertThat(target.stores().accounts().find(later.id())).isEmpty();
    assertThat(target.stores().passkeys().ownedBy(account.id())).containsExactly(passkey);
    assertThat(target.stores().sessions().find(session.id())).contains(session);
    assertThat(target.stores().grants().findToken(token.digest())).contains(token);
    assertThat(total(restored)).isPositive().isEqualTo(total(exported));
  }

  @Test
  default void anExportNeverWritesOverAnother() throws Exception {
    Archived source = newStore();
    Account account = addAccount(source);
    String location = export(source);
    Archived empty = newStore();

    assertRefused(empty.archive().export(location, StoreSamples.NOW), BackupRefusal.FILE_EXISTS);

    accepted(empty.archive().restore(location));
    assertThat(empty.stores().accounts().find(account.id())).contains(account);
  }

  @Test
  default void aStoreThatIsNotEmptyIsLeftAsItWas() throws Exception {
    Archived store = newStore();
    Account removed = addAccount(store);
    String location = export(store);
    store.stores().accounts().remove(removed.id());
    Account kept = addAccount(store);

    assertRefused(store.archive().restore(location), BackupRefusal.NOT_EMPTY);

    assertThat(store.stores().accounts().find(kept.id())).contains(kept);
    assertThat(store.stores().accounts().find(removed.id())).isEmpty();
  }

  @Test
  default void aLocationWithoutABackupIsRefused() throws Exception {
    assertRefused(newStore().archive().restore(newLocation()), BackupRefusal.CANNOT_READ);
  }

  private String export(Archived store) {
    String location = newLocation();
    accepted(store.archive().export(location, StoreSamples.NOW));
    return location;
  }

  private static Account addAccount(Archived store) {
    Account account = StoreSamples.signUp(StoreSamples.address()).confirm();
    assertThat(store.stores().accounts().add(account)).isTrue();
    return account;
  }

  private static long total(Map<String, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }
}
