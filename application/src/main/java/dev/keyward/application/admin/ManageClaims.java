package dev.keyward.application.admin;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import dev.keyward.domain.identity.IdentityRefusal;
import java.util.Comparator;
import java.util.List;

/** Gives users and groups claims of the operator's own. */
public final class ManageClaims {
  private final Operations operations;
  private final ClaimStore claims;
  private final AuditLog audit;

  public ManageClaims(Operations operations, ClaimStore claims, AuditLog audit) {
    this.operations = operations;
    this.claims = claims;
    this.audit = audit;
  }

  public List<CustomClaim> of(ClaimHolder holder) {
    return claims.of(List.of(holder)).stream()
        .sorted(Comparator.comparing(CustomClaim::name))
        .toList();
  }

  public Outcome<CustomClaim> set(
      ClaimHolder holder, String name, CustomClaim.Type type, List<String> values, Actor actor) {
    return operations.by(
        actor,
        steps -> {
          CustomClaim claim = steps.take(CustomClaim.parse(holder, name, type, values));
          steps.require(
              of(holder).stream().filter(held -> !held.name().equals(name)).count()
                  < CustomClaim.MAX_PER_HOLDER,
              IdentityRefusal.TOO_MANY_CLAIMS);
          claims.save(claim);
          audit.write(EventKind.CLAIM_SET, holder.key() + " " + name, actor);
          return claim;
        });
  }

  public Outcome<String> remove(ClaimHolder holder, String name, Actor actor) {
    return operations.by(
        actor,
        steps -> {
          steps.require(claims.remove(holder, name), IdentityRefusal.NO_SUCH_CLAIM);
          audit.write(EventKind.CLAIM_REMOVED, holder.key() + " " + name, actor);
          return name;
        });
  }
}
