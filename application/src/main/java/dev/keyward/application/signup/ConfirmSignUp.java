package dev.keyward.application.signup;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.mail.Links;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.waysin.AccountRemoval;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Steps;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.mail.MailedLink;
import dev.keyward.domain.session.Browser;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Makes an unconfirmed account the owner of its address. */
public final class ConfirmSignUp {
  /** A confirmation link that is still good, and its account. */
  public record Pending(MailedLink link, Account account) {
    boolean isInvitation() {
      return link.purpose() == LinkPurpose.INVITATION;
    }
  }

  /** The account as it is to be stored, and the credential that its holder made or showed. */
  record Proven(Account account, Optional<Proof> proof) {
    Proven(Account account, Proof proof) {
      this(account, Optional.of(proof));
    }
  }

  private final AccountStore accounts;
  private final Links links;
  private final AuditLog audit;
  private final Transactions transactions;
  private final SignUpPolicy policy;
  private final Claims claims;
  private final AccountRemoval removal;
  private final Revocation revocation;
  private final FirstSignIn firstSignIn;

  public ConfirmSignUp(
      AccountStore accounts,
      Links links,
      AuditLog audit,
      Transactions transactions,
      SignUpPolicy policy,
      Claims claims,
      AccountRemoval removal,
      Revocation revocation,
      FirstSignIn firstSignIn) {
    this.firstSignIn = firstSignIn;
    this.accounts = accounts;
    this.links = links;
    this.audit = audit;
    this.transactions = transactions;
    this.policy = policy;
    this.claims = claims;
    this.removal = removal;
    this.revocation = revocation;
  }

  /** For whoever has shown the mailbox, and may not know that their account has moved here. */
  public boolean standsBesideAnImport(Pending pending) {
    return claims.unprovenOn(pending.account().email()).isPresent();
  }

  /** Changes nothing. */
  public Outcome<Pending> inspect(String code) {
    return find(code, accounts::find);
  }

  /**
   * The link proves the mailbox but not who signed up; for another browser see {@link
   * ConfirmElsewhere}.
   */
  public Outcome<Confirmed> inSameBrowser(String code, Browser browser) {
    return confirm(
        code,
        browser,
        (steps, pending) -> {
          steps.require(
              pending.link().wasAskedForBy(browser), AccountRefusal.LINK_FROM_OTHER_BROWSER);
          return new Proven(pending.account(), firstSignIn.ofSignUp(pending.account()));
        });
  }

  /** The proof runs with the account locked. */
  Outcome<Confirmed> confirm(
      String code, Browser browser, BiFunction<Steps, Pending, Proven> proof) {
    return transactions.attempt(
        steps -> {
          Pending pending = steps.take(find(code, accounts::lock));
          // Before the proof, which may delete keys for good.
          steps.require(
              accounts.findOwner(pending.account().email()).isEmpty(), AccountRefusal.EMAIL_TAKEN);
          Proven proven = proof.apply(steps, pending);
          Account owner =
              (pending.isInvitation() ? proven.account() : proven.account().withoutInvitation())
                  .confirm();
          steps.require(accounts.update(owner), AccountRefusal.EMAIL_TAKEN);
          revocation.cancelLinks(owner.id());
          removal.removeClaimsOn(owner.email());
          audit.write(EventKind.EMAIL_CONFIRMED, owner, "", browser);
          return new Confirmed(
              owner, proven.proof().flatMap(shown -> firstSignIn.admit(owner, shown, browser)));
        });
  }

  private Outcome<Pending> find(String code, Function<AccountId, Optional<Account>> read) {
    return Outcome.of(
        steps -> {
          MailedLink link = steps.take(link(code));
          Account account =
              steps.take(
                  read.apply(link.account()).filter(found -> !found.established()),
                  AccountRefusal.LINK_INVALID);
          // It may have been cancelled while we waited for the lock.
          steps.take(link(code));
          // The operator may have closed sign-up since this one began.
          if (!account.cameFromAnOperator()) {
            steps.take(policy.admit(account.email()));
          }
          steps.take(claims.leaveRoomFor(account));
          return new Pending(link, account);
        });
  }

  private Outcome<MailedLink> link(String code) {
    return links.find(code, LinkPurpose.CONFIRM_SIGN_UP, LinkPurpose.INVITATION);
  }
}
