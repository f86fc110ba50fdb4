package dev.keyward.application.recovery;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.passkey.RegistrationCeremony;
import dev.keyward.application.password.Passwords;
import dev.keyward.application.session.Admission;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.NewPassword;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.challenge.ChallengePurpose;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.passkey.CreationOptions;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.Browser;
import java.util.Optional;

/** Gives a recovered account a new passkey or password, and shuts everyone else out. */
public final class FinishRecovery {
  /** The new session, and the passkey that was made for it, if any. */
  public record Recovered(Admission admission, Optional<CredentialId> newPasskey) {}

  private final RecoveryLinks recoveries;
  private final RegistrationCeremony ceremony;
  private final Passwords passwords;
  private final AccountStore accounts;
  private final Readmission readmission;
  private final AuditLog audit;
  private final Transactions transactions;

  public FinishRecovery(
      RecoveryLinks recoveries,
      RegistrationCeremony ceremony,
      Passwords passwords,
      AccountStore accounts,
      Readmission readmission,
      AuditLog audit,
      Transactions transactions) {
    this.recoveries = recoveries;
    this.ceremony = ceremony;
    this.passwords = passwords;
    this.accounts = accounts;
    this.readmission = readmission;
    this.audit = audit;
    this.transactions = transactions;
  }

  public Outcome<CreationOptions> askForPasskey(String code, Browser browser) {
    return recoveries
        .inspect(code)
        .then(Recovery::readyForPasskey)
        .then(recovery -> ceremony.start(ChallengePurpose.RECOVER, browser, recovery.account()));
  }

  /** A credential that is refused leaves the link good for another try. */
  public Outcome<Recovered> withPasskey(String code, String posted, Browser browser) {
    return transactions.attempt(
        steps -> {
          Recovery recovery = steps.take(recoveries.lock(code).then(Recovery::readyForPasskey));
          Account account = recovery.account();
          Passkey passkey =
              steps.take(
                  ceremony.finish(
                      posted,
                      ChallengePurpose.RECOVER,
                      browser,
                      account,
                      recovery.proof().origin()));
          audit.write(EventKind.PASSKEY_ADDED, account, "", browser);
          return new Recovered(
              steps.take(readmission.admit(account, recovery, Ref.key(passkey.id()), browser)),
              Optional.of(passkey.id()));
        });
  }

  public Outcome<Recovered> withPassword(String code, NewPassword typed, Browser browser) {
    return recoveries
        .inspect(code)
        .then(Recovery::ready)
        .then(recovery -> passwords.choose(typed, recovery.account().email()))
        .then(hash -> withPassword(code, hash, browser));
  }

  private Outcome<Recovered> withPassword(String code, PasswordHash hash, Browser browser) {
    return transactions.attempt(
        steps -> {
          Recovery recovery = steps.take(recoveries.lock(code).then(Recovery::ready));
          Account account = recovery.account().setPassword(hash);
          accounts.update(account);
          audit.write(EventKind.PASSWORD_SET, account, "", browser);
          return new Recovered(
              steps.take(readmission.admit(account, recovery, Ref.PASSWORD, browser)),
              Optional.empty());
        });
  }
}
