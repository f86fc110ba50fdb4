package dev.keyward.domain.waysin;

import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What may have fallen into other hands. */
public record Lost(
    Set<CredentialId> keys, boolean password, boolean app, boolean codes, Set<Ref> outsideLogins) {
  public Lost(Set<CredentialId> keys, boolean password, boolean app) {
    this(keys, password, app, /* codes= */ false, Set.of());
  }

  /** Those of an account's credentials that are named. */
  public static Lost among(List<Passkey> held, Set<Ref> named) {
    return new Lost(
        held.stream()
            .map(Passkey::id)
            .filter(id -> named.contains(Ref.key(id)))
            .collect(Collectors.toSet()),
        named.contains(Ref.PASSWORD),
        named.contains(Ref.APP),
        named.contains(Ref.RECOVERY_CODES),
        named.stream()
            .filter(ref -> ref.kind() == Ref.Kind.OUTSIDE_LOGIN)
            .collect(Collectors.toSet()));
  }

  public Set<Ref> refs() {
    Set<Ref> refs = new HashSet<>(outsideLogins);
    keys.forEach(key -> refs.add(Ref.key(key)));
    if (password) {
      refs.add(Ref.PASSWORD);
    }
    if (app) {
      refs.add(Ref.APP);
    }
    if (codes) {
      refs.add(Ref.RECOVERY_CODES);
    }
    return refs;
  }
}
