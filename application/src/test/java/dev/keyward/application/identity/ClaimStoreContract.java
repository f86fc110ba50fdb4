package dev.keyward.application.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every {@link ClaimStore} does. Its accounts are stored nowhere. */
public interface ClaimStoreContract {
  ClaimStore claims();

  @Test
  default void keepsEachHoldersClaimsByTheirExactNames() {
    ClaimHolder user = ClaimHolder.of(StoreSamples.accountId());
    ClaimHolder group = ClaimHolder.of(new GroupName("g".repeat(28) + StoreSamples.accountId()));
    CustomClaim list = new CustomClaim(user, "role", CustomClaim.Type.LIST, List.of("a, b", "'c'"));
    CustomClaim capital =
        new CustomClaim(user, "Role", CustomClaim.Type.TEXT, List.of("🔑".repeat(250)));
    CustomClaim groups = new CustomClaim(group, "role", CustomClaim.Type.BOOLEAN, List.of("true"));
    CustomClaim replacement = new CustomClaim(user, "role", CustomClaim.Type.NUMBER, List.of("7"));

    List.of(list, capital, groups).forEach(claims()::save);
    assertThat(claims().of(List.of(user, group))).containsExactlyInAnyOrder(list, capital, groups);
    claims().save(replacement);
    assertThat(claims().remove(user, "Role")).isTrue();
    assertThat(claims().remove(user, "Role")).isFalse();

    assertThat(claims().of(List.of(user))).containsExactly(replacement);
    assertThat(claims().of(List.of())).isEmpty();
  }
}
