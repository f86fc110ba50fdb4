package dev.keyward.application.admin;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.declared.Declared;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.application.session.Revocation;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.declared.Entry;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.outside.OutsideLogin;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Provider;
import java.util.List;
import java.util.Optional;

/**
 * Removes an outside provider, and ends all that its logins have obtained. The logins stay linked,
 * and work again if the same issuer is added. If this is cut off, the provider opens nothing, and a
 * second run finishes it.
 */
public final class RemoveProvider {
  private static final int BATCH = 200;

  private final Operations operations;
  private final ProviderStore providers;
  private final OutsideLoginStore logins;
  private final Revocation revocation;
  private final Declared declared;
  private final AuditLog audit;

  public RemoveProvider(
      Operations operations,
      ProviderStore providers,
      OutsideLoginStore logins,
      Revocation revocation,
      Declared declared,
      AuditLog audit) {
    this.operations = operations;
    this.providers = providers;
    this.logins = logins;
    this.revocation = revocation;
    this.declared = declared;
    this.audit = audit;
  }

  public Outcome<Provider> remove(Provider provider, Actor actor) {
    return close(provider, actor).map(this::finish);
  }

  /** The first half, after which it opens nothing. */
  public Outcome<Provider> close(Provider provider, Actor actor) {
    return operations.by(
        actor,
        steps -> {
          steps.take(declared.allowChange(Entry.provider(provider.id()), actor));
          steps.require(
              providers.replace(provider, provider.close()), OutsideRefusal.CHANGED_MEANWHILE);
          audit.write(EventKind.PROVIDER_REMOVED, provider.id() + " " + provider.issuer(), actor);
          return provider;
        });
  }

  /** The second half. Its id may have gone to another provider since, which stays. */
  public Provider finish(Provider closed) {
    endWhatCameFrom(closed);
    operations.afterwards(
        () ->
            providers.all().stream()
                .filter(
                    stored ->
                        stored.closing()
                            && stored.id().equals(closed.id())
                            && stored.issuer().equals(closed.issuer()))
                // This locks the record, unless another node has finished first.
                .filter(stored -> providers.replace(stored, stored))
                .forEach(stored -> providers.remove(stored.id())));
    return closed;
  }

  /** Whether anyone has linked a login there. */
  public boolean affectsAnyone(Provider provider) {
    return !logins.at(provider.issuer(), Bytes.EMPTY, 1).isEmpty();
  }

  private void endWhatCameFrom(Provider provider) {
    List<OutsideLogin> batch = logins.at(provider.issuer(), Bytes.EMPTY, BATCH);
    while (!batch.isEmpty()) {
      for (OutsideLogin login : batch) {
        operations.afterwardsOn(
            login.account(),
            () ->
                revocation.credentialRemoved(
                    login.account(), Ref.outsideLogin(login.identity()), Optional.empty()));
      }
      batch = logins.at(provider.issuer(), batch.get(batch.size() - 1).identity().key(), BATCH);
    }
  }
}
