package dev.keyward.application.movein;

import dev.keyward.application.identity.ClaimStore;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import dev.keyward.domain.identity.IdentityRefusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Carries claims over. One that the account has already keeps its value. */
public final class ImportClaims {
  private final ClaimStore claims;

  public ImportClaims(ClaimStore claims) {
    this.claims = claims;
  }

  void carry(List<Newcomer> newcomers, Move move) {
    Map<ClaimHolder, Set<String>> held =
        claims
            .of(
                newcomers.stream()
                    .filter(newcomer -> !newcomer.fresh && !newcomer.details.claims().isEmpty())
                    .map(ImportClaims::holder)
                    .toList())
            .stream()
            .collect(
                Collectors.groupingBy(
                    CustomClaim::holder,
                    Collectors.mapping(CustomClaim::name, Collectors.toSet())));
    List<CustomClaim> added =
        newcomers.stream()
            .flatMap(
                newcomer ->
                    missing(newcomer, held.getOrDefault(holder(newcomer), Set.of()), move.tally())
                        .stream())
            .toList();
    move.tally().carry("claims", added.size());
    added.forEach(claim -> Tally.mention(move.tally().claims, claim.name()));
    if (move.writes()) {
      claims.saveAll(added);
    }
  }

  private static List<CustomClaim> missing(Newcomer newcomer, Set<String> held, Tally tally) {
    List<CustomClaim> missing = new ArrayList<>();
    Map<String, List<String>> wanted = new TreeMap<>(newcomer.details.claims());
    wanted.keySet().removeAll(held);
    wanted.forEach(
        (name, values) -> {
          Outcome<CustomClaim> claim =
              CustomClaim.imported(holder(newcomer), name, values.stream().distinct().toList());
          claim
              .ifRefused()
              .ifPresent(
                  why ->
                      tally.leave(
                          why.reason() == IdentityRefusal.CLAIM_IS_STANDARD
                              ? "claims_with_a_standard_name"
                              : "claims_that_do_not_fit",
                          1));
          claim
              .ifAccepted()
              .ifPresent(
                  fitting -> {
                    if (held.size() + missing.size() >= CustomClaim.MAX_PER_HOLDER) {
                      tally.leave("claims_beyond_the_limit", 1);
                    } else if (newcomer.mayGet(History.Addition.CLAIMS, tally)) {
                      missing.add(fitting);
                    }
                  });
        });
    return missing;
  }

  private static ClaimHolder holder(Newcomer newcomer) {
    return ClaimHolder.of(newcomer.account().id());
  }
}
