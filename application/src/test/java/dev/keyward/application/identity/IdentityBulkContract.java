package dev.keyward.application.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import dev.keyward.domain.identity.DisplayName;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.identity.UserName;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** For a {@link NameStore} and a {@link ClaimStore} that take an import's rows many at a time. */
public interface IdentityBulkContract {
  NameStore names();

  ClaimStore claims();

  @Test
  default void reservesManyNamesButNotAnothers() {
    AccountId holder = StoreSamples.accountId();
    AccountId rival = StoreSamples.accountId();
    AccountId third = StoreSamples.accountId();
    UserName held = new UserName("h" + StoreSamples.word());
    UserName free = new UserName("f" + StoreSamples.word());
    names().reserve(held, holder);

    assertThat(
            names()
                .reserveAll(
                    Map.of(
                        holder,
                        held,
                        rival,
                        new UserName(held.text().toUpperCase(Locale.ROOT)),
                        third,
                        free)))
        .containsExactly(rival);
    assertThat(names().reserve(free, rival)).isFalse();
    assertThat(names().reserveAll(Map.of())).isEmpty();
  }

  @Test
  default void savesManyNamesAndClaims() {
    List<Names> all =
        Stream.of("one", "two")
            .map(
                name ->
                    new Names(
                        StoreSamples.accountId(),
                        new UserName(name),
                        new DisplayName(name),
                        StoreSamples.NOW))
            .toList();
    ClaimHolder holder = ClaimHolder.of(StoreSamples.accountId());
    List<CustomClaim> given =
        Stream.of("a", "A")
            .map(name -> new CustomClaim(holder, name, CustomClaim.Type.LIST, List.of("x", "y")))
            .toList();

    names().saveAll(all);
    claims().saveAll(given);

    assertThat(all).allSatisfy(saved -> assertThat(names().find(saved.account())).contains(saved));
    assertThat(claims().of(List.of(holder))).containsExactlyInAnyOrderElementsOf(given);
  }
}
