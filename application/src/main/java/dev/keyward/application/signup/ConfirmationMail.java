package dev.keyward.application.signup;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.mail.Links;
import dev.keyward.application.mail.Outbox;
import dev.keyward.application.ratelimit.Throttle;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.ratelimit.Limit;
import dev.keyward.domain.session.Browser;

/** Mails the link that confirms a sign-up. The owner of a taken address gets a notice instead. */
public final class ConfirmationMail {
  private final AccountStore accounts;
  private final Links links;
  private final Outbox outbox;
  private final Throttle throttle;
  private final Transactions transactions;

  public ConfirmationMail(
      AccountStore accounts,
      Links links,
      Outbox outbox,
      Throttle throttle,
      Transactions transactions) {
    this.accounts = accounts;
    this.links = links;
    this.outbox = outbox;
    this.throttle = throttle;
    this.transactions = transactions;
  }

  /** The new link is tied to no browser: whoever asks for it may not be the one who signed up. */
  public Outcome<EmailAddress> resend(String typedEmail) {
    return transactions.attempt(
        steps -> {
          EmailAddress email = steps.take(EmailAddress.parse(typedEmail));
          steps.take(throttle.takeMail("resend", email));
          accounts
              .findImportedUnconfirmed(email)
              .filter(imported -> !imported.established())
              .or(() -> accounts.findLatestUnconfirmed(email))
              .filter(account -> !account.established())
              .filter(
                  account -> account.has(AccountFlag.IMPORTED) || !account.has(AccountFlag.INVITED))
              .ifPresentOrElse(
                  account ->
                      queue(
                          account,
                          links.issue(LinkPurpose.CONFIRM_SIGN_UP, account.id(), account.email())),
                  () -> outbox.pretend(email));
          return email;
        });
  }

  Outcome<Limit> reserve(EmailAddress email) {
    return throttle.takeMail("sign-up", email);
  }

  Token send(Account account, Browser signedUpIn) {
    Token token =
        links.issue(LinkPurpose.CONFIRM_SIGN_UP, account.id(), account.email(), signedUpIn);
    queue(account, token);
    return token;
  }

  private void queue(Account account, Token token) {
    outbox.queue(
        accounts
            .findOwner(account.email())
            .map(owner -> Mail.notice(owner.email(), MailKind.ALREADY_REGISTERED, ""))
            .orElseGet(
                () ->
                    Mail.withLink(
                        account.email(),
                        MailKind.CONFIRM_SIGN_UP,
                        links.address(LinkPurpose.CONFIRM_SIGN_UP, token))));
  }
}
