package dev.keyward.application.secret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.mail.MailStore;
import dev.keyward.application.oidc.SigningKeyStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.testing.StoreContract;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.mail.QueuedMail;
import dev.keyward.domain.oidc.SigningKey;
import dev.keyward.domain.secondfactor.AuthenticatorApp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a change of the server's secret needs of the stores that hold sealed records. */
public interface ResealingContract extends StoreContract {
  @Test
  default void listsEachOwnerOfAnAppOnce() {
    List<AccountId> owners = Stream.generate(() -> storedAccount().id()).limit(9).toList();
    AuthenticatorAppStore apps = stores().authenticatorApps();
    owners.forEach(owner -> apps.save(new AuthenticatorApp(owner, StoreSamples.bytes(49), 0)));

    List<AccountId> listed = new ArrayList<>();
    for (List<AccountId> page = apps.ownersAfter(AccountId.NOBODY, 2);
        !page.isEmpty();
        page = apps.ownersAfter(page.get(page.size() - 1), 2)) {
      assertThat(page).hasSizeLessThanOrEqualTo(2);
      listed.addAll(page);
    }

    assertThat(listed).containsAll(owners).doesNotHaveDuplicates();
  }

  @Test
  default void resealsASigningKeyButBringsNoneBack() {
    SigningKeyStore keys = stores().signingKeys();
    Bytes publicKey = StoreSamples.bytes(9);
    SigningKey resealed = new SigningKey(9000, publicKey, StoreSamples.bytes(9), StoreSamples.NOW);
    keys.add(new SigningKey(9000, publicKey, StoreSamples.bytes(9), StoreSamples.NOW));

    assertThat(keys.reseal(resealed)).isTrue();
    assertThat(keys.all()).contains(resealed);

    keys.remove(9000);
    assertThat(keys.reseal(resealed)).isFalse();
    assertThat(keys.all()).doesNotContain(resealed);
  }

  @Test
  default void resealsAMailButBringsNoneBack() {
    MailStore queue = stores().mail();
    QueuedMail mail = StoreSamples.mail(Instant.EPOCH);
    Bytes content = StoreSamples.bytes(40);
    queue.add(mail);

    assertThat(queue.reseal(mail.id(), content)).isTrue();
    assertThat(queue.due(Instant.EPOCH, 9)).map(QueuedMail::sealedContent).containsExactly(content);

    queue.remove(mail.id());
    assertThat(queue.reseal(mail.id(), content)).isFalse();
    assertThat(queue.due(Instant.EPOCH, 9)).isEmpty();
  }
}
