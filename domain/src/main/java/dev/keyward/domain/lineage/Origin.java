package dev.keyward.domain.lineage;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/**
 * What something was obtained with.
 *
 * @param sources credentials, and the session if there was one
 * @param trusted whether nothing that can be phished would have been enough
 */
public record Origin(Set<Ref> sources, boolean trusted) {
  /** Of what nobody knows anything about. */
  public static final Origin UNKNOWN = new Origin(Set.of(), /* trusted= */ false);

  /** An operator vouches for the person. */
  public static final Origin OPERATOR = new Origin(Set.of(), /* trusted= */ true);

  public Origin {
    sources = Set.copyOf(sources);
  }

  public static Origin of(Ref source) {
    return UNKNOWN.and(source);
  }

  public Origin and(Ref source) {
    Set<Ref> all = new HashSet<>(sources);
    all.add(source);
    return new Origin(all, trusted);
  }

  public Origin without(Ref source) {
    Set<Ref> rest = new HashSet<>(sources);
    rest.remove(source);
    return new Origin(rest, trusted);
  }

  public Origin trustedIf(boolean holds) {
    return new Origin(sources, holds);
  }

  public boolean includes(Ref source) {
    return sources.contains(source);
  }

  public boolean includesAny(Set<Ref> wanted) {
    return !Collections.disjoint(sources, wanted);
  }

  public boolean includesRememberedBrowser() {
    return sources.stream().anyMatch(source -> source.kind() == Ref.Kind.REMEMBERED_BROWSER);
  }

  /** False for what came from a session that began before lineage was kept. */
  public boolean namesACredential() {
    return sources.stream().anyMatch(source -> source.kind() != Ref.Kind.SESSION);
  }
}
