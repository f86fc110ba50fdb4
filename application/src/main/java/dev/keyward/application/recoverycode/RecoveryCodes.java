package dev.keyward.application.recoverycode;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.secret.Secrets;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.recoverycode.ImportedCode;
import dev.keyward.domain.recoverycode.RecoveryCode;
import dev.keyward.domain.session.Browser;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Makes recovery codes, which are shown once and never stored, and takes them back one by one. */
public final class RecoveryCodes {
  private final SensitiveChanges changes;
  private final RecoveryCodeStore codes;
  private final AuditLog audit;
  private final Secrets secrets;
  private final Randomness randomness;
  private final NewCredentials credentials;

  public RecoveryCodes(
      SensitiveChanges changes,
      RecoveryCodeStore codes,
      AuditLog audit,
      Secrets secrets,
      Randomness randomness,
      NewCredentials credentials) {
    this.changes = changes;
    this.codes = codes;
    this.audit = audit;
    this.secrets = secrets;
    this.randomness = randomness;
    this.credentials = credentials;
  }

  /** Earlier codes stop working, and so does what they have obtained. */
  public Outcome<List<RecoveryCode>> create(SignedIn user, Browser browser) {
    return changes.make(
        user,
        (steps, account) -> {
          List<RecoveryCode> fresh =
              Stream.generate(() -> RecoveryCode.of(randomness.bytes(RecoveryCode.RANDOM_BYTES)))
                  .limit(RecoveryCode.PER_ACCOUNT)
                  .toList();
          ServerSecret secret = secrets.forStoredRecords().get(0);
          codes.replace(
              account.id(), fresh.stream().map(code -> code.digest(secret, account.id())).toList());
          credentials.replace(user, Ref.RECOVERY_CODES);
          audit.write(EventKind.CODES_CREATED, account, "", browser);
          return fresh;
        });
  }

  /** Takes as long without an account as with one. Call it in a transaction. */
  public boolean spend(Optional<Account> account, String typed, Browser browser) {
    return spend(account, RecoveryCode.typed(typed)::digest, browser);
  }

  /** Takes an imported code too. Call it in a transaction. */
  public boolean spendAsSecondFactor(Account account, String typed, Browser browser) {
    return spend(Optional.of(account), typed, browser)
        || ImportedCode.parse(typed)
            .filter(code -> spend(Optional.of(account), code::digest, browser))
            .isPresent();
  }

  private boolean spend(
      Optional<Account> account,
      BiFunction<ServerSecret, AccountId, Bytes> digest,
      Browser browser) {
    AccountId id = account.map(Account::id).orElse(AccountId.NOBODY);
    // Only its owner has a code, so its digest stays under the secret of its day.
    boolean spent =
        secrets.forStoredRecords().stream()
            .anyMatch(secret -> codes.spend(id, digest.apply(secret, id)));
    if (spent) {
      audit.write(EventKind.CODE_USED, account.orElseThrow(), "", browser);
    }
    return spent;
  }
}
