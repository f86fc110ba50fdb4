package dev.keyward.application.recovery;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.mail.Links;
import dev.keyward.application.secondfactor.SecondFactors;
import dev.keyward.application.session.Holdings;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.mail.MailedLink;
import dev.keyward.domain.passkey.RequestOptions;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.session.SignInMethod;

/** Opens recovery links, and trades one that proves only the mailbox for one that is enough. */
public final class RecoveryLinks {
  private final Links links;
  private final AccountStore accounts;
  private final SecondFactors factors;
  private final Transactions transactions;
  private final Lineages lineages;
  private final Holdings holdings;

  public RecoveryLinks(
      Links links,
      AccountStore accounts,
      SecondFactors factors,
      Transactions transactions,
      Lineages lineages,
      Holdings holdings) {
    this.links = links;
    this.accounts = accounts;
    this.factors = factors;
    this.transactions = transactions;
    this.lineages = lineages;
    this.holdings = holdings;
  }

  /** Changes nothing. */
  public Outcome<Recovery> inspect(String code) {
    return Outcome.of(
        steps -> {
          MailedLink link =
              steps.take(
                  links.find(
                      code,
                      LinkPurpose.RECOVER,
                      LinkPurpose.RECOVER_CLEARED,
                      LinkPurpose.OPERATOR_RECOVERY));
          Account account = steps.take(accounts.find(link.account()), AccountRefusal.LINK_INVALID);
          steps.take(account.inGoodStanding());
          Proof proof = proofIn(link);
          Recovery recovery =
              new Recovery(
                  link,
                  account,
                  proof,
                  proof.method().isSingleFactor() && holdings.secondFactorIsOn(account),
                  proof.origin().trusted() || !holdings.areGuardedByPasskey(account));
          // A mailbox alone must not take away the passkeys that guard an account.
          steps.require(
              recovery.mayAddPasskey() || !recovery.startsAfresh(),
              SessionRefusal.TRUSTED_PASSKEY_NEEDED);
          return recovery;
        });
  }

  public Outcome<RequestOptions> askForKey(String code, Browser browser) {
    return inspect(code).then(recovery -> factors.askForKey(recovery.account(), browser));
  }

  public Outcome<Token> passSecondFactor(String code, SecondFactorProof proof, Browser browser) {
    return transactions.attempt(
        steps -> {
          Recovery recovery = steps.take(lock(code));
          if (!recovery.needsSecondFactor()) {
            // A trade would cut the link loose from where it came from.
            return Token.parse(code).orElseThrow();
          }
          Account account = recovery.account();
          Ref factor = steps.take(factors.check(account, proof, browser));
          steps.take(links.spend(recovery.link()));
          return clear(account, factor);
        });
  }

  /**
   * A link for someone who has shown this credential. Call it in a transaction that has locked the
   * account.
   */
  Token clear(Account account, Ref shown) {
    Token token = links.issue(LinkPurpose.RECOVER_CLEARED, account.id(), account.email());
    Origin origin =
        shown.equals(Ref.RECOVERY_CODES)
            ? lineages.derivedFromCodes(account.id())
            : Origin.of(shown);
    lineages.noteLink(account.id(), token, LinkPurpose.RECOVER_CLEARED, origin);
    return token;
  }

  /** Looks again once the account is locked, so that the link stays good until the commit. */
  Outcome<Recovery> lock(String code) {
    return inspect(code)
        .then(
            recovery -> {
              accounts.lock(recovery.account().id());
              return inspect(code);
            });
  }

  /**
   * If it is not known what cleared a link, that may be gone, so the link counts as a mailed one.
   */
  private Proof proofIn(MailedLink link) {
    return link.purpose() == LinkPurpose.OPERATOR_RECOVERY
        ? new Proof(SignInMethod.RECOVERY, Origin.OPERATOR)
        : lineages
            .originOf(link.account(), Ref.link(link.digest()))
            .map(origin -> new Proof(SignInMethod.RECOVERY, origin))
            .orElseGet(() -> new Proof(SignInMethod.MAIL_RECOVERY, Origin.UNKNOWN));
  }
}
