package dev.keyward.application.lineage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.session.SessionId;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link LineageStore} does. Its accounts are stored nowhere. */
public interface LineageStoreContract {
  LineageStore lineage();

  private static Lineage link(AccountId account, Bytes digest, Instant expiresAt) {
    return Lineage.lapsing(account, Ref.link(digest), Origin.UNKNOWN, StoreSamples.NOW, expiresAt);
  }

  @Test
  default void keepsEveryPartAndReplacesBySubject() {
    AccountId account = StoreSamples.accountId();
    Origin origin =
        Origin.OPERATOR
            .and(Ref.PASSWORD)
            .and(Ref.APP)
            .and(Ref.key(new CredentialId(StoreSamples.bytes(1023))))
            .and(Ref.session(new SessionId(StoreSamples.bytes(32))));
    Lineage first =
        Lineage.lapsing(
                account,
                Ref.RECOVERY_CODES,
                origin,
                StoreSamples.NOW,
                StoreSamples.NOW.plusMillis(1))
            .end();
    Lineage second =
        Lineage.ofCredential(
            account, Ref.RECOVERY_CODES, Origin.UNKNOWN, StoreSamples.NOW.plusMillis(2));

    lineage().save(first);
    assertThat(lineage().find(account, Ref.RECOVERY_CODES)).contains(first);
    lineage().save(second);
    assertThat(lineage().of(account, Ref.Kind.RECOVERY_CODES)).containsExactly(second);
  }

  @Test
  default void keepsAccountsKindsAndSubjectsApart() {
    AccountId account = StoreSamples.accountId();
    List<Lineage> links =
        StoreSamples.lookalikes().stream()
            .map(digest -> link(account, digest, StoreSamples.NOW))
            .toList();
    Ref gone = links.get(0).subject();
    Lineage anothers = link(StoreSamples.accountId(), gone.digest(), StoreSamples.NOW);
    Lineage otherKind =
        Lineage.ofCredential(
            account, new Ref(Ref.Kind.KEY, gone.digest()), Origin.UNKNOWN, StoreSamples.NOW);
    Stream.concat(links.stream(), Stream.of(anothers, otherKind)).forEach(lineage()::save);

    lineage().remove(account, gone);

    assertThat(lineage().find(account, gone)).isEmpty();
    assertThat(lineage().of(account, Ref.Kind.LINK))
        .containsExactlyInAnyOrderElementsOf(links.subList(1, links.size()));
    assertThat(lineage().find(anothers.account(), gone)).contains(anothers);
    assertThat(lineage().find(account, otherKind.subject())).contains(otherKind);
  }

  @Test
  default void removesWhatHasLapsedInBatches() {
    AccountId account = StoreSamples.accountId();
    Instant cutoff = Instant.ofEpochMilli(1000);
    Lineage live = link(account, StoreSamples.bytes(32), cutoff);
    Lineage lasting = Lineage.ofCredential(account, Ref.APP, Origin.UNKNOWN, Instant.EPOCH);
    List.of(live, lasting).forEach(lineage()::save);
    for (int i = 0; i < 3; i++) {
      lineage().save(link(account, StoreSamples.bytes(32), cutoff.minusMillis(1)));
    }

    assertThat(lineage().removeLapsed(cutoff, 2)).isEqualTo(2);
    assertThat(lineage().removeLapsed(cutoff, 2)).isOne();
    assertThat(lineage().of(account, Ref.Kind.LINK)).containsExactly(live);
    assertThat(lineage().find(account, Ref.APP)).contains(lasting);
  }
}
