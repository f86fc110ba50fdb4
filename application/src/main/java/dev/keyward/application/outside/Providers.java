package dev.keyward.application.outside;

import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.Provider;
import java.util.List;
import java.util.Optional;

/** The outside providers at which people can log in. */
public final class Providers {
  private final ProviderStore store;

  public Providers(ProviderStore store) {
    this.store = store;
  }

  public List<Provider> open() {
    return store.all().stream().filter(provider -> !provider.closing()).toList();
  }

  public Optional<Provider> withId(String id) {
    return open().stream().filter(provider -> provider.id().equals(id)).findFirst();
  }

  public Optional<Provider> of(OutsideIdentity identity) {
    return open().stream()
        .filter(provider -> provider.issuer().equals(identity.issuer()))
        .findFirst();
  }
}
