package dev.keyward.application.profile;

import dev.keyward.application.mail.Outbox;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.waysin.AccountRemoval;
import dev.keyward.application.waysin.LastAdmin;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;

/** Removes an account with all that belongs to it, its history included. */
public final class DeleteAccount {
  private final SensitiveChanges changes;
  private final Outbox outbox;
  private final LastAdmin lastAdmin;
  private final AccountRemoval removal;

  public DeleteAccount(
      SensitiveChanges changes, Outbox outbox, LastAdmin lastAdmin, AccountRemoval removal) {
    this.changes = changes;
    this.outbox = outbox;
    this.lastAdmin = lastAdmin;
    this.removal = removal;
  }

  public Outcome<Account> delete(SignedIn user) {
    return changes.make(
        user,
        (steps, account) -> {
          Account spared = steps.take(lastAdmin.spare(account));
          // First, while its language is still known.
          outbox.queue(Mail.notice(account.email(), MailKind.ACCOUNT_DELETED, ""), account.id());
          removal.remove(spared);
          return account;
        });
  }
}
