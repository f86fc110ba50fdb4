package dev.keyward.application.testing;

import dev.keyward.application.password.PasswordStrength;
import dev.keyward.domain.account.Password;
import java.util.List;
import java.util.Set;

/** Guesses three passwords, and those that hold something from their context. */
final class FakeStrength implements PasswordStrength {
  private static final Set<String> COMMON =
      Set.of("aaaaaaaaaaaaaaaa", "123456789012345", "passwordpassword");

  @Override
  public boolean isGuessable(Password password, List<String> context) {
    return COMMON.contains(password.typed())
        || context.stream().anyMatch(password.typed()::contains);
  }
}
