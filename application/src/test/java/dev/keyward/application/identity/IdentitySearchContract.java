package dev.keyward.application.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import dev.keyward.domain.identity.DisplayName;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.identity.UserName;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** For a {@link NameStore} that can search, and a {@link ClaimStore} that can list its groups. */
public interface IdentitySearchContract {
  NameStore names();

  ClaimStore claims();

  private AccountId named(String userName, String displayName) {
    AccountId account = StoreSamples.accountId();
    names()
        .save(
            new Names(
                account, new UserName(userName), new DisplayName(displayName), StoreSamples.NOW));
    return account;
  }

  private Set<AccountId> found(String text) {
    return names().search(text, 9).orElseThrow();
  }

  @Test
  default void findsAPartOfEitherNameInAnyCase() {
    String word = StoreSamples.word();
    AccountId byUserName = named("X" + word + "Y", "Someone");
    AccountId byDisplayName = named("someone", "Dr " + word + "ÄЖ jr");

    assertThat(found(word.toUpperCase(Locale.ROOT)))
        .containsExactlyInAnyOrder(byUserName, byDisplayName);
    assertThat(found(word + "äж")).containsExactly(byDisplayName);
    assertThat(names().search(word, 1).orElseThrow()).hasSize(1);
  }

  @Test
  default void aSearchHasNoWildcards() {
    String word = StoreSamples.word();
    named("plain", word + "ab");
    for (String sign : List.of("%", "_", "!", "\\", "'")) {
      AccountId literal = named("sign", word + sign);
      assertThat(found(word + sign)).as(sign).containsExactly(literal);
    }
  }

  @Test
  default void listsAGroupWhileItHasAClaim() {
    GroupName group = new GroupName(StoreSamples.word());
    for (ClaimHolder holder :
        List.of(ClaimHolder.of(group), ClaimHolder.of(StoreSamples.accountId()))) {
      claims().save(new CustomClaim(holder, "team", CustomClaim.Type.TEXT, List.of("a")));
    }
    assertThat(claims().groups().orElseThrow()).contains(group);

    claims().remove(ClaimHolder.of(group), "team");
    assertThat(claims().groups().orElseThrow()).doesNotContain(group);
  }
}
