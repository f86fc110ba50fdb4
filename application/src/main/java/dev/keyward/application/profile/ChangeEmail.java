package dev.keyward.application.profile;

import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.mail.Links;
import dev.keyward.application.mail.Outbox;
import dev.keyward.application.ratelimit.Throttle;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.mail.MailedLink;
import dev.keyward.domain.session.Browser;
import java.net.URI;

/**
 * Moves an account to another address, once that address has answered. An account with an unproven
 * address proves it in the same way.
 */
public final class ChangeEmail {
  private final SensitiveChanges changes;
  private final Links links;
  private final Outbox outbox;
  private final Throttle throttle;
  private final NewAddresses addresses;
  private final Lineages lineages;

  public ChangeEmail(
      SensitiveChanges changes,
      Links links,
      Outbox outbox,
      Throttle throttle,
      NewAddresses addresses,
      Lineages lineages) {
    this.changes = changes;
    this.links = links;
    this.outbox = outbox;
    this.throttle = throttle;
    this.addresses = addresses;
    this.lineages = lineages;
  }

  /** The outcome is the same whether or not the new address is taken. */
  public Outcome<EmailAddress> request(SignedIn user, String typedEmail) {
    return changes.make(
        user,
        (steps, account) -> {
          EmailAddress email =
              steps.take(
                  EmailAddress.parse(typedEmail).then(typed -> addresses.admit(account, typed)));
          steps.require(
              account.hasUnprovenAddress() || !email.equals(account.email()),
              AccountRefusal.EMAIL_UNCHANGED);
          steps.take(throttle.takeMail("new address", email));
          Token token = links.issue(LinkPurpose.CONFIRM_NEW_EMAIL, account.id(), email);
          lineages.noteLink(
              account.id(),
              token,
              LinkPurpose.CONFIRM_NEW_EMAIL,
              lineages.derivedFrom(user.session()));
          URI link = links.address(LinkPurpose.CONFIRM_NEW_EMAIL, token);
          outbox.queue(
              addresses.isOwned(email)
                  ? Mail.notice(email, MailKind.ALREADY_REGISTERED, "")
                  : Mail.withLink(email, MailKind.CONFIRM_NEW_EMAIL, link));
          return email;
        });
  }

  /**
   * Only for the account's own session: else a click could hand an address to a stranger's account.
   */
  public Outcome<MailedLink> inspect(SignedIn user, String code) {
    return links
        .find(code, LinkPurpose.CONFIRM_NEW_EMAIL)
        .then(
            link ->
                link.account().equals(user.id())
                    ? Outcome.accepted(link)
                    : Outcome.refused(AccountRefusal.LINK_FOR_OTHER_ACCOUNT));
  }

  public Outcome<Account> confirm(SignedIn user, String code, Browser browser) {
    return changes.complete(
        user,
        (steps, account) ->
            steps.take(
                addresses.move(
                    new SignedIn(account, user.session()),
                    steps.take(inspect(user, code)).sentTo(),
                    browser)));
  }
}
