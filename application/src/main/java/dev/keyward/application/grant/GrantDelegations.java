package dev.keyward.application.grant;

import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.session.Delegations;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Shows the apps' grants to revocation, so that they end with what they came from. */
public final class GrantDelegations implements Delegations {
  private final GrantStore grants;
  private final LineageStore lineage;
  private final GrantEndings endings;

  public GrantDelegations(GrantStore grants, LineageStore lineage, GrantEndings endings) {
    this.grants = grants;
    this.lineage = lineage;
    this.endings = endings;
  }

  @Override
  public List<Delegation> of(AccountId account) {
    Map<Ref, Lineage> known =
        lineage.of(account, Ref.Kind.GRANT).stream()
            .collect(Collectors.toMap(Lineage::subject, Function.identity()));
    return grants.of(account).stream().map(grant -> delegation(grant, known)).toList();
  }

  private Delegation delegation(Grant grant, Map<Ref, Lineage> known) {
    Ref subject = Ref.grant(grant.id());
    Lineage unknown =
        Lineage.lapsing(
            grant.account(), subject, Origin.UNKNOWN, grant.createdAt(), grant.latestEnd());
    return new Delegation(
        known.getOrDefault(subject, unknown),
        grant.method(),
        grant.authTime(),
        grant.outlivesItsSession(),
        () -> endings.end(grant),
        () -> endings.signOut(grant));
  }
}
