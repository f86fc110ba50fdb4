package dev.keyward.application.password;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.Password;
import java.util.List;

/** Judges new passwords. Strangers can cause calls, so the work of each must be bounded. */
@Port
public interface PasswordStrength {
  /**
   * Whether the password is too weak to be chosen.
   *
   * @param context what a guesser knows, each as a whole: the owner's address, and the site's name
   *     and hosts
   */
  boolean isGuessable(Password password, List<String> context);
}
