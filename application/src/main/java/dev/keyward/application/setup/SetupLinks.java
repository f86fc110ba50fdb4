package dev.keyward.application.setup;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.challenge.SpentChallengeStore;
import dev.keyward.application.common.Sealer;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The link that the start of an empty site prints. It is sealed instead of stored, so that any node
 * takes it. Every such link dies with the first admin.
 */
public final class SetupLinks {
  private static final Duration LIFETIME = Duration.ofHours(24);

  /** All links spend this one nonce, so that two of them cannot both make a first admin. */
  private static final Bytes NONCE = Bytes.utf8("the first admin").sha256();

  private static final String CONTEXT = "set-up link";

  private final AccountStore accounts;
  private final SpentChallengeStore spent;
  private final Sealer sealer;
  private final Transactions transactions;
  private final Time time;

  public SetupLinks(
      AccountStore accounts,
      SpentChallengeStore spent,
      Sealer sealer,
      Transactions transactions,
      Time time) {
    this.accounts = accounts;
    this.spent = spent;
    this.sealer = sealer;
    this.transactions = transactions;
    this.time = time;
  }

  /** The link's code, while the site has no account at all. */
  public Optional<String> issue() {
    return accounts.startingWith(Bytes.EMPTY, 0, 1).isEmpty()
        ? Optional.of(
            sealer.seal(Bytes.utf8(time.now().plus(LIFETIME).toString()), CONTEXT).toBase64Url())
        : Optional.empty();
  }

  /** Changes nothing, and reads no store for a code that is not ours. */
  public Outcome<String> check(String code) {
    boolean ours =
        Bytes.fromBase64Url(code)
            .flatMap(bytes -> sealer.open(bytes, CONTEXT))
            .filter(expiry -> time.now().isBefore(Instant.parse(expiry.toUtf8())))
            .isPresent();
    return ours && transactions.run(() -> accounts.lockAdmins().isEmpty())
        ? Outcome.accepted(code)
        : Outcome.refused(AccountRefusal.LINK_INVALID);
  }

  /** True for one caller, across all nodes. */
  boolean spend() {
    return spent.spend(new Challenge(NONCE, NONCE, time.now().plus(LIFETIME)));
  }
}
