package dev.keyward.application.passkey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.DeletedKey;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link DeletedKeyStore} does. Its owners are stored nowhere. */
public interface DeletedKeyStoreContract {
  DeletedKeyStore deletedKeys();

  @Test
  default void findsIdsAsBytesAndKeepsTheFirstRecordOfEach() {
    List<CredentialId> ids =
        Stream.concat(
                Stream.of(StoreSamples.bytes(CredentialId.MAX_LENGTH)),
                StoreSamples.lookalikes().stream())
            .map(CredentialId::new)
            .toList();
    List<DeletedKey> deleted =
        ids.subList(0, 2).stream()
            .map(id -> new DeletedKey(id, StoreSamples.handle(), StoreSamples.NOW))
            .toList();
    deleted.forEach(deletedKeys()::add);

    deletedKeys().add(new DeletedKey(ids.get(0), StoreSamples.handle(), StoreSamples.NOW));

    assertThat(deletedKeys().among(ids)).containsExactlyInAnyOrderElementsOf(deleted);
    assertThat(deletedKeys().among(List.of())).isEmpty();
  }

  @Test
  default void listsAnOwnersLatest() {
    UserHandle owner = StoreSamples.handle();
    deletedKeys()
        .add(
            new DeletedKey(
                new CredentialId(StoreSamples.bytes(16)),
                StoreSamples.handle(),
                StoreSamples.NOW.plusMillis(9)));
    for (int age : List.of(1, 3, 0, 2)) {
      deletedKeys()
          .add(
              new DeletedKey(
                  new CredentialId(StoreSamples.bytes(16)),
                  owner,
                  StoreSamples.NOW.plusMillis(age)));
    }

    assertThat(deletedKeys().of(owner, 2))
        .map(DeletedKey::deletedAt)
        .containsExactly(StoreSamples.NOW.plusMillis(3), StoreSamples.NOW.plusMillis(2));
  }
}
