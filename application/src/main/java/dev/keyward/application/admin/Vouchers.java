package dev.keyward.application.admin;

import dev.keyward.application.common.Time;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.mail.Links;
import dev.keyward.application.mail.Outbox;
import dev.keyward.application.session.Revocation;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;

/** Makes the links by which an operator vouches for someone. Call it in {@link Operations}. */
public final class Vouchers {
  private final Links links;
  private final Lineages lineages;
  private final Revocation revocation;
  private final Outbox outbox;
  private final Time time;

  public Vouchers(Links links, Lineages lineages, Revocation revocation, Outbox outbox, Time time) {
    this.links = links;
    this.lineages = lineages;
    this.revocation = revocation;
    this.outbox = outbox;
    this.time = time;
  }

  /** The account's earlier links end. An admin's link stems from that admin's session. */
  OperatorLinks.Issued issue(LinkPurpose purpose, Account account, Actor actor) {
    revocation.cancelLinks(account.id());
    Token token = links.issue(purpose, account.id(), account.email());
    actor
        .session()
        .ifPresent(
            session ->
                lineages.noteLink(
                    session.account(), token, purpose, lineages.derivedFrom(session)));
    return new OperatorLinks.Issued(
        account,
        links.address(purpose, token),
        time.now().plus(purpose.lifetime()),
        /* mailed= */ false);
  }

  OperatorLinks.Issued mailInvitation(OperatorLinks.Issued invitation) {
    outbox.queue(
        Mail.withLink(invitation.account().email(), MailKind.INVITATION, invitation.link()));
    return new OperatorLinks.Issued(
        invitation.account(), invitation.link(), invitation.expiresAt(), /* mailed= */ true);
  }
}
