package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.mail.Links;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Standing;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.mail.LinkPurpose;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Links that an operator passes on by hand, so that they work without a mail server. */
public final class OperatorLinks {
  /** A link, and whom it is for. */
  public record Issued(Account account, URI link, Instant expiresAt) {}

  private final AccountStore accounts;
  private final Links links;
  private final AuditLog audit;
  private final Transactions transactions;
  private final Randomness randomness;
  private final Time time;

  public OperatorLinks(
      AccountStore accounts,
      Links links,
      AuditLog audit,
      Transactions transactions,
      Randomness randomness,
      Time time) {
    this.accounts = accounts;
    this.links = links;
    this.audit = audit;
    this.transactions = transactions;
    this.randomness = randomness;
    this.time = time;
  }

  /**
   * An account without a credential, which its link confirms. Earlier invitations and sign-ups
   * lapse.
   */
  public Outcome<Issued> invite(String typedEmail, List<String> typedGroups, Actor actor) {
    return transactions.attempt(
        steps -> {
          EmailAddress email = steps.take(EmailAddress.parse(typedEmail));
          Set<GroupName> groups = steps.take(GroupName.parseAll(typedGroups));
          steps.require(accounts.findOwner(email).isEmpty(), AdminRefusal.EMAIL_HAS_ACCOUNT);
          Optional<Account> imported =
              accounts.findImportedUnconfirmed(email).flatMap(found -> accounts.lock(found.id()));
          if (imported.isPresent()) {
            return inviteImported(imported.get(), groups, actor);
          }
          accounts.removeUnconfirmed(email);
          UserHandle handle = new UserHandle(randomness.bytes(UserHandle.NEW_LENGTH));
          Account account =
              Account.signUp(new AccountId(randomness.uuid()), handle, email, time.now())
                  .with(AccountFlag.INVITED)
                  .inGroups(groups);
          accounts.addNew(account);
          audit.write(EventKind.INVITED, account, GroupName.listed(groups), actor);
          return issue(LinkPurpose.INVITATION, account);
        });
  }

  /** The operator vouches for the person, so this link needs no second factor. */
  public Outcome<Issued> recoveryLink(AccountId id, Actor actor) {
    return transactions.attempt(
        steps -> {
          Account account = steps.take(accounts.lock(id), AdminRefusal.NO_SUCH_USER);
          steps.require(account.standing() == Standing.ACTIVE, AdminRefusal.NOT_ACTIVE);
          links.cancelAll(id);
          audit.write(EventKind.RECOVERY_LINK_ISSUED, account, "", actor);
          return issue(LinkPurpose.OPERATOR_RECOVERY, account);
        });
  }

  /** An imported account keeps its id and credentials; the link only lets its owner confirm it. */
  private Issued inviteImported(Account account, Set<GroupName> groups, Actor actor) {
    Account invited = account.inGroups(groups);
    accounts.update(invited);
    links.cancelAll(account.id());
    audit.write(EventKind.INVITED, invited, GroupName.listed(groups), actor);
    return issue(LinkPurpose.INVITATION, invited);
  }

  private Issued issue(LinkPurpose purpose, Account account) {
    URI link = links.address(purpose, links.issue(purpose, account.id(), account.email()));
    return new Issued(account, link, time.now().plus(purpose.lifetime()));
  }
}
