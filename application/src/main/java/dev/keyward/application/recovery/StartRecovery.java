package dev.keyward.application.recovery;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.mail.Links;
import dev.keyward.application.mail.Outbox;
import dev.keyward.application.ratelimit.Throttle;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.ratelimit.Limit;
import dev.keyward.domain.session.Browser;
import java.util.Optional;
import java.util.stream.Stream;

/** Hands out recovery links: by mail, or in exchange for a recovery code. */
public final class StartRecovery {
  private final AccountStore accounts;
  private final Claims claims;
  private final RecoveryCodes codes;
  private final Links links;
  private final Outbox outbox;
  private final Throttle throttle;
  private final AuditLog audit;
  private final Transactions transactions;
  private final RecoveryLinks recoveries;

  public StartRecovery(
      AccountStore accounts,
      Claims claims,
      RecoveryCodes codes,
      Links links,
      Outbox outbox,
      Throttle throttle,
      AuditLog audit,
      Transactions transactions,
      RecoveryLinks recoveries) {
    this.accounts = accounts;
    this.claims = claims;
    this.codes = codes;
    this.links = links;
    this.outbox = outbox;
    this.throttle = throttle;
    this.audit = audit;
    this.transactions = transactions;
    this.recoveries = recoveries;
  }

  /** The outcome is the same whether or not the address has an account. */
  public Outcome<EmailAddress> byMail(String typedEmail) {
    return transactions.attempt(
        steps -> {
          EmailAddress email = steps.take(EmailAddress.parse(typedEmail));
          steps.take(throttle.takeMail("recovery", email));
          lockOwner(email)
              .ifPresentOrElse(owner -> outbox.queue(mailFor(owner)), () -> outbox.pretend(email));
          return email;
        });
  }

  /** Returns the token of a link that needs no second factor. */
  public Outcome<Token> byCode(String typedEmail, String typedCode, Browser browser) {
    return transactions.attempt(
        steps -> {
          EmailAddress email = steps.take(EmailAddress.parse(typedEmail));
          Optional<Account> owner = lockOwner(email);
          Optional<Account> beside = lock(claims.unprovenOn(email), email);
          // 80 bits cannot be guessed, so the limit never holds up a right code.
          Outcome<Account> spent =
              Stream.of(owner, beside)
                  .filter(holder -> codes.spend(holder, typedCode, browser))
                  .findFirst()
                  .flatMap(holder -> holder)
                  .map(Outcome::accepted)
                  .orElseGet(
                      () ->
                          throttle
                              .take(Limit.RECOVERY_CODES, email.key())
                              .then(
                                  allowed -> Outcome.refused(AccountRefusal.WRONG_EMAIL_OR_CODE)));
          Account account = steps.take(audit.noting(owner.map(Account::id), browser, spent));
          return recoveries.clear(account, Ref.RECOVERY_CODES);
        });
  }

  private Optional<Account> lockOwner(EmailAddress email) {
    return lock(claims.holderOf(email), email);
  }

  private Optional<Account> lock(Optional<Account> found, EmailAddress email) {
    return found
        .flatMap(owner -> accounts.lock(owner.id()))
        .filter(owner -> !owner.disabled() && owner.email().equals(email));
  }

  private Mail mailFor(Account owner) {
    if (owner.has(AccountFlag.NO_MAIL_RECOVERY)) {
      return Mail.notice(owner.email(), MailKind.MAIL_RECOVERY_IS_OFF, "");
    }
    Token token = links.issue(LinkPurpose.RECOVER, owner.id(), owner.email());
    return Mail.withLink(
        owner.email(), MailKind.RECOVER, links.address(LinkPurpose.RECOVER, token));
  }
}
