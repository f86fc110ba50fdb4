package dev.keyward.application.testing;

import dev.keyward.application.password.PasswordStrength;
import dev.keyward.domain.account.Password;
import java.util.List;

/** Guesses only the passwords that hold something from their context. */
final class FakeStrength implements PasswordStrength {
  @Override
  public boolean isGuessable(Password password, List<String> context) {
    return context.stream().anyMatch(password.typed()::contains);
  }
}
