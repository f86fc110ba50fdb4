package dev.keyward.adapter.keycloak;

import dev.keyward.domain.movein.ForeignLogin;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A realm's identity providers, by alias. */
record Brokers(Map<String, Json> byAlias) {
  static Brokers of(Json realm) {
    return new Brokers(
        realm.objects("identityProviders").stream()
            .collect(
                Collectors.toMap(
                    broker -> broker.text("alias"), broker -> broker, (first, second) -> first)));
  }

  /** Empty for a link that signed nobody in. */
  Optional<ForeignLogin> login(Json link) {
    String alias = link.required("identityProvider");
    Optional<Json> broker = Optional.ofNullable(byAlias.get(alias));
    return broker
            .filter(known -> known.flag("linkOnly") || !known.flag("enabled", /* ifAbsent= */ true))
            .isPresent()
        ? Optional.empty()
        : Optional.of(
            new ForeignLogin(
                alias,
                link.required("userId"),
                broker
                    .map(known -> known.object("config").text("issuer"))
                    .filter(issuer -> !issuer.isEmpty())));
  }
}
