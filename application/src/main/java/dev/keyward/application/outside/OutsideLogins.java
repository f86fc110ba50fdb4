package dev.keyward.application.outside;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Time;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.session.Revocation;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.outside.LinkedLogin;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.OutsideLogin;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.session.Session;
import java.util.List;
import java.util.Optional;

/**
 * Where outside logins join an account and leave it. Write in a transaction that has locked the
 * account.
 */
public final class OutsideLogins {
  private final OutsideLoginStore store;
  private final Providers providers;
  private final AccountStore accounts;
  private final Lineages lineages;
  private final Revocation revocation;
  private final Time time;

  public OutsideLogins(
      OutsideLoginStore store,
      Providers providers,
      AccountStore accounts,
      Lineages lineages,
      Revocation revocation,
      Time time) {
    this.accounts = accounts;
    this.store = store;
    this.providers = providers;
    this.lineages = lineages;
    this.revocation = revocation;
    this.time = time;
  }

  public List<LinkedLogin> of(AccountId account) {
    return store.of(account).stream().map(this::withProvider).toList();
  }

  public Optional<LinkedLogin> find(OutsideIdentity identity) {
    return store.find(identity).map(this::withProvider);
  }

  public Outcome<LinkedLogin> add(Account owner, Testimony testimony, Origin origin) {
    return Outcome.of(
        steps -> {
          LinkedLogin linked = withProvider(testimony.linkTo(owner.id(), time.now()));
          steps.require(linked.works(), OutsideRefusal.NO_SUCH_PROVIDER);
          steps.require(
              store.of(owner.id()).size() < OutsideLogin.MAX_PER_ACCOUNT, OutsideRefusal.TOO_MANY);
          store.find(testimony.identity()).ifPresent(this::releaseIfIdle);
          steps.require(store.add(linked.login()), OutsideRefusal.LINKED_ELSEWHERE);
          lineages.noteCredential(
              owner.id(), Ref.outsideLogin(testimony.identity()), origin.trustedIf(false));
          return linked;
        });
  }

  /** Its end stays on record, so that an import does not bring it back. */
  public void remove(OutsideLogin login, Optional<Session> remover) {
    Ref credential = Ref.outsideLogin(login.identity());
    store.remove(login.identity());
    if (lineages.originOf(login.account(), credential).isEmpty()) {
      lineages.noteCredential(login.account(), credential, Origin.UNKNOWN);
    }
    lineages.end(login.account(), credential);
    revocation.credentialRemoved(login.account(), credential, remover);
  }

  public void removeAllOf(AccountId account) {
    store.of(account).forEach(login -> remove(login, Optional.empty()));
  }

  /**
   * A sign-up that was never confirmed, or has been purged, must not keep a login from its holder.
   */
  private void releaseIfIdle(OutsideLogin login) {
    Optional<Account> holder = accounts.lock(login.account());
    if (holder.filter(account -> account.established() || account.cameFromAnOperator()).isEmpty()
        && store.find(login.identity()).equals(Optional.of(login))) {
      store.remove(login.identity());
      lineages.forget(login.account(), Ref.outsideLogin(login.identity()));
    }
  }

  private LinkedLogin withProvider(OutsideLogin login) {
    return new LinkedLogin(login, providers.of(login.identity()));
  }
}
