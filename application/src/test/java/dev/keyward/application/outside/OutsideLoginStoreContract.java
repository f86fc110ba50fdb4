package dev.keyward.application.outside;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.OutsideLogin;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link OutsideLoginStore} does. Its accounts are stored nowhere. */
public interface OutsideLoginStoreContract {
  OutsideLoginStore outsideLogins();

  private static OutsideLogin login(String issuer, String subject, AccountId account, long second) {
    return new OutsideLogin(
        new OutsideIdentity(issuer, subject),
        account,
        "\uD83D\uDD11".repeat(254),
        Instant.ofEpochSecond(second));
  }

  @Test
  default void anIdentityOpensOneAccountAndIsComparedExactly() {
    AccountId account = StoreSamples.accountId();
    String issuer = "https://" + account + ".example";
    OutsideLogin older = login(issuer, "abc", account, 1);
    OutsideLogin newer = login(issuer, "ABC", account, 2);

    assertThat(outsideLogins().add(newer)).isTrue();
    assertThat(outsideLogins().add(older)).isTrue();
    assertThat(outsideLogins().add(login(issuer, "abc", StoreSamples.accountId(), 3))).isFalse();

    assertThat(outsideLogins().find(older.identity())).contains(older);
    assertThat(outsideLogins().find(new OutsideIdentity(issuer, "abc "))).isEmpty();
    assertThat(outsideLogins().find(new OutsideIdentity(issuer + "/", "abc"))).isEmpty();
    assertThat(outsideLogins().of(account)).containsExactly(older, newer);
    outsideLogins().remove(older.identity());
    assertThat(outsideLogins().of(account)).containsExactly(newer);
  }

  @Test
  default void pagesThroughTheLoginsOfOneIssuer() {
    String issuer = "https://" + StoreSamples.accountId() + ".example";
    List<OutsideLogin> all =
        IntStream.range(0, 9)
            .mapToObj(n -> login(issuer, "s" + n, StoreSamples.accountId(), n))
            .toList();
    all.forEach(outsideLogins()::add);
    outsideLogins().add(login(issuer + "/other", "s0", StoreSamples.accountId(), 0));

    List<OutsideLogin> first = outsideLogins().at(issuer, Bytes.EMPTY, 4);
    List<OutsideLogin> rest = outsideLogins().at(issuer, first.get(3).identity().key(), 100);

    assertThat(first).hasSize(4);
    assertThat(Stream.concat(first.stream(), rest.stream()))
        .containsExactlyInAnyOrderElementsOf(all);
  }
}
