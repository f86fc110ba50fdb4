package dev.keyward.domain.outside;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.PlainText;
import java.time.Instant;

/**
 * An outside identity that opens an account.
 *
 * @param hint the address that the provider gave at the time, to tell logins apart; may be empty
 */
public record OutsideLogin(
    OutsideIdentity identity, AccountId account, String hint, Instant linkedAt) {
  public static final int MAX_PER_ACCOUNT = 20;
  private static final int MAX_HINT = 254;

  public OutsideLogin {
    hint = PlainText.clip(hint, MAX_HINT);
  }
}
