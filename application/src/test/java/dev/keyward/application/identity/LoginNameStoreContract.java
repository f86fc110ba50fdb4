package dev.keyward.application.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.identity.LoginName;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What every {@link LoginNameStore} does. Its accounts are stored nowhere. */
public interface LoginNameStoreContract {
  LoginNameStore loginNames();

  @Test
  default void findsALoginNameInAnyCaseButWithItsAccentsUntilItIsRemoved() {
    AccountId one = StoreSamples.accountId();
    AccountId other = StoreSamples.accountId();
    LoginName accented = name("Café 'x' 🔑" + one);
    LoginName plain = name("Cafe 'x' 🔑" + one);
    loginNames().addAll(Map.of());
    loginNames().addAll(Map.of(one, accented, other, plain));

    assertThat(loginNames().isEmpty()).isFalse();
    assertThat(loginNames().of(one).map(LoginName::text)).contains(accented.text());
    assertThat(loginNames().holders(List.of(name("CAFÉ 'X' 🔑" + one), name("free" + one))))
        .isEqualTo(Map.of(accented, one));
    assertThat(loginNames().holders(List.of())).isEmpty();

    loginNames().remove(one);
    assertThat(loginNames().of(one)).isEmpty();
    assertThat(loginNames().holders(List.of(accented, plain))).isEqualTo(Map.of(plain, other));
  }

  @Test
  default void aLoginNameHasOneHolder() {
    AccountId holder = StoreSamples.accountId();
    LoginName longest = name("é".repeat(220) + holder);
    loginNames().addAll(Map.of(holder, longest));

    assertThatThrownBy(
            () ->
                loginNames()
                    .addAll(Map.of(StoreSamples.accountId(), name("É".repeat(220) + holder))))
        .isInstanceOf(RuntimeException.class);
    assertThat(loginNames().holders(List.of(longest))).isEqualTo(Map.of(longest, holder));
  }

  private static LoginName name(String text) {
    return LoginName.parse(text).orElseThrow();
  }
}
