package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.waysin.AccountRemoval;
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

/** Links that an operator can pass on by hand, so that they work without a mail server. */
public final class OperatorLinks {
  /** A link, and whom it is for. */
  public record Issued(Account account, URI link, Instant expiresAt, boolean mailed) {}

  private final AccountStore accounts;
  private final AuditLog audit;
  private final Randomness randomness;
  private final Time time;
  private final Operations operations;
  private final Vouchers vouchers;
  private final AccountRemoval removal;

  public OperatorLinks(
      AccountStore accounts,
      AuditLog audit,
      Randomness randomness,
      Time time,
      Operations operations,
      Vouchers vouchers,
      AccountRemoval removal) {
    this.accounts = accounts;
    this.audit = audit;
    this.randomness = randomness;
    this.time = time;
    this.operations = operations;
    this.vouchers = vouchers;
    this.removal = removal;
  }

  /**
   * An account without a credential, which its link confirms. Earlier invitations and sign-ups
   * lapse.
   */
  public Outcome<Issued> invite(String typedEmail, List<String> typedGroups, Actor actor) {
    return operations.by(
        actor,
        steps -> {
          EmailAddress email = steps.take(EmailAddress.parse(typedEmail));
          Set<GroupName> groups = steps.take(GroupName.parseAll(typedGroups));
          steps.require(accounts.findOwner(email).isEmpty(), AdminRefusal.EMAIL_HAS_ACCOUNT);
          Optional<Account> imported =
              accounts
                  .findImportedUnconfirmed(email)
                  .flatMap(found -> accounts.lock(found.id()))
                  .filter(still -> !still.confirmed());
          // A second account would split its holder in two.
          steps.require(
              imported.filter(Account::established).isEmpty(), AdminRefusal.ADDRESS_UNPROVEN);
          if (imported.isPresent()) {
            return inviteImported(imported.get(), groups, actor);
          }
          removal.removeClaimsOn(email);
          UserHandle handle = new UserHandle(randomness.bytes(UserHandle.NEW_LENGTH));
          Account account =
              Account.signUp(new AccountId(randomness.uuid()), handle, email, time.now())
                  .with(AccountFlag.INVITED)
                  .inGroups(groups);
          accounts.addNew(account);
          audit.write(EventKind.INVITED, account, GroupName.listed(groups), actor);
          return vouchers.issue(LinkPurpose.INVITATION, account, actor);
        });
  }

  /**
   * As {@link #invite}, and the link is queued for its address. Not for an imported account: the
   * link could replace its passkeys, which a mailbox alone must not.
   */
  public Outcome<Issued> inviteByMail(String typedEmail, List<String> typedGroups, Actor actor) {
    return operations.by(
        actor,
        steps -> {
          Issued invitation = steps.take(invite(typedEmail, typedGroups, actor));
          return invitation.account().has(AccountFlag.IMPORTED)
              ? invitation
              : vouchers.mailInvitation(invitation);
        });
  }

  /** The operator vouches for the person, so this link needs no second factor. */
  public Outcome<Issued> recoveryLink(AccountId id, Actor actor) {
    return operations.on(
        id,
        actor,
        (steps, account) -> {
          steps.require(account.standing() == Standing.ACTIVE, AdminRefusal.NOT_ACTIVE);

          audit.write(EventKind.RECOVERY_LINK_ISSUED, account, "", actor);
          return vouchers.issue(LinkPurpose.OPERATOR_RECOVERY, account, actor);
        });
  }

  /** An imported account keeps its id and credentials; the link only lets its owner confirm it. */
  private Issued inviteImported(Account account, Set<GroupName> groups, Actor actor) {
    boolean keepsItsRoles = groups.isEmpty() && !account.has(AccountFlag.INVITED);
    Account invited =
        account.with(AccountFlag.INVITED).inGroups(keepsItsRoles ? account.groups() : groups);
    accounts.update(invited);
    audit.write(EventKind.INVITED, invited, GroupName.listed(invited.groups()), actor);
    return vouchers.issue(LinkPurpose.INVITATION, invited, actor);
  }
}
