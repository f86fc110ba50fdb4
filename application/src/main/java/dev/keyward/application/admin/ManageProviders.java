package dev.keyward.application.admin;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.declared.Declared;
import dev.keyward.application.outside.ProviderGateway;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.application.secret.SealedAs;
import dev.keyward.application.secret.Vault;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.declared.Entry;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.ProviderDraft;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Adds and changes outside providers. Each is asked first, so that a typo shows now and not at
 * someone's login.
 */
public final class ManageProviders {
  private final Operations operations;
  private final ProviderStore store;
  private final ProviderGateway gateway;
  private final Vault vault;
  private final Declared declared;
  private final AuditLog audit;

  public ManageProviders(
      Operations operations,
      ProviderStore store,
      ProviderGateway gateway,
      Vault vault,
      Declared declared,
      AuditLog audit) {
    this.operations = operations;
    this.store = store;
    this.gateway = gateway;
    this.vault = vault;
    this.declared = declared;
    this.audit = audit;
  }

  public List<Provider> list() {
    return store.all();
  }

  public Outcome<Provider> find(String id) {
    return Outcome.of(
        steps ->
            steps.take(
                list().stream()
                    .filter(provider -> provider.id().equalsIgnoreCase(id.strip()))
                    .findFirst(),
                OutsideRefusal.NO_SUCH_PROVIDER));
  }

  public Outcome<Provider> add(ProviderDraft draft, Actor actor) {
    return sealed(draft, Bytes.EMPTY)
        .then(this::answering)
        .then(provider -> insert(provider, actor));
  }

  /** For a start, which must not depend on whether the provider answers. */
  public Outcome<Provider> addUnasked(ProviderDraft draft, Actor actor) {
    return sealed(draft, Bytes.EMPTY).then(provider -> insert(provider, actor));
  }

  /** A public client has none. */
  public boolean hasSecret(Provider stored, Optional<String> secret) {
    return stored.isPublic()
        ? secret.isEmpty()
        : secret.isPresent()
            && secret
                .map(Bytes::utf8)
                .equals(
                    vault.openStored(
                        stored.sealedSecret(), SealedAs.providerSecret(stored.issuer())));
  }

  /** What is absent stays. The issuer never changes, since it is part of each identity. */
  public Outcome<Provider> change(
      String id,
      Optional<String> label,
      Optional<String> clientId,
      Optional<String> secret,
      Actor actor) {
    return update(
        id,
        before ->
            sealed(
                new ProviderDraft(
                    before.id(),
                    label.orElse(before.label()),
                    before.issuer(),
                    clientId.orElse(before.clientId()),
                    secret),
                before.sealedSecret()),
        actor);
  }

  /** Like {@link #change}, but a draft without a secret makes it a public client. */
  public Outcome<Provider> replace(ProviderDraft draft, Actor actor) {
    return update(
        draft.id(),
        before ->
            sealed(
                new ProviderDraft(
                    before.id(), draft.label(), before.issuer(), draft.clientId(), draft.secret()),
                Bytes.EMPTY),
        actor);
  }

  private Outcome<Provider> insert(Provider provider, Actor actor) {
    return operations.by(
        actor,
        steps -> {
          steps.require(find(provider.id()).ifAccepted().isEmpty(), OutsideRefusal.ID_TAKEN);
          steps.require(store.add(provider), OutsideRefusal.ISSUER_TAKEN);
          return saved(provider, actor);
        });
  }

  private Outcome<Provider> update(
      String id, Function<Provider, Outcome<Provider>> change, Actor actor) {
    return operations.by(
        actor,
        steps -> {
          Provider before = steps.take(find(id));
          steps.require(!before.closing(), OutsideRefusal.NO_SUCH_PROVIDER);
          steps.take(declared.allowChange(Entry.provider(before.id()), actor));
          Provider after = steps.take(change.apply(before));
          steps.require(store.replace(before, after), OutsideRefusal.CHANGED_MEANWHILE);
          return saved(after, actor);
        });
  }

  private Outcome<Provider> sealed(ProviderDraft draft, Bytes formerSecret) {
    return draft
        .toProvider()
        .map(
            provider ->
                provider.withSecret(
                    draft
                        .secret()
                        .map(
                            secret ->
                                vault.seal(
                                    Bytes.utf8(secret), SealedAs.providerSecret(provider.issuer())))
                        .orElse(formerSecret)));
  }

  private Outcome<Provider> answering(Provider provider) {
    return gateway
        .check(provider)
        .either(
            Outcome::accepted,
            refusal -> Outcome.refused(OutsideRefusal.ISSUER_UNUSABLE, refusal.detail()));
  }

  private Provider saved(Provider provider, Actor actor) {
    audit.write(EventKind.PROVIDER_SAVED, provider.id() + " " + provider.issuer(), actor);
    return provider;
  }
}
