package dev.keyward.adapter.keycloak;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a setting without which an app would admit more, learn more, or not work. */
final class Restrictions {
  /** Client attributes that restrict when they are "true". */
  private static final List<String> SWITCHES =
      List.of(
          "require.pushed.authorization.requests",
          "dpop.bound.access.tokens",
          "tls.client.certificate.bound.access.tokens");

  /** Client attributes that restrict when they have any value. */
  private static final List<String> DEMANDS =
      List.of(
          "default.acr.values",
          "minimum.acr.value",
          "id.token.encrypted.response.alg",
          "user.info.encrypted.response.alg",
          "authorization.encrypted.response.alg");

  /** Keycloak's own, and that of a common extension. */
  private static final Set<String> DENYING_STEPS =
      Set.of("deny-access-authenticator", "restrict-client-auth-authenticator");

  private final Json realm;
  private final Optional<String> ofEveryClient;
  private final Set<String> pairwiseScopes;

  Restrictions(Json realm) {
    this.realm = realm;
    this.ofEveryClient = ofRealm(realm);
    this.pairwiseScopes =
        realm.objects("clientScopes").stream()
            .filter(Restrictions::hidesSubject)
            .map(scope -> scope.text("name"))
            .collect(Collectors.toSet());
  }

  private static Optional<String> ofRealm(Json realm) {
    if (realm.object("clientPolicies").objects("policies").stream()
        .anyMatch(policy -> policy.flag("enabled"))) {
      return Optional.of("the realm's client policies");
    }
    return realm.objects("authenticationFlows").stream()
        .filter(
            flow ->
                flow.objects("authenticationExecutions").stream().anyMatch(Restrictions::denies))
        .findFirst()
        .map(flow -> "the flow \"" + flow.text("alias") + "\", which denies access");
  }

  private static boolean denies(Json step) {
    return DENYING_STEPS.contains(step.text("authenticator"))
        && !step.text("requirement").equals("DISABLED");
  }

  /** Its name. */
  Optional<String> of(Json client) {
    Json attributes = client.object("attributes");
    boolean confidential = !client.flag("publicClient");
    Map<String, Boolean> found = new LinkedHashMap<>();
    found.put("consentRequired", client.flag("consentRequired"));
    found.put("authorizationServicesEnabled", client.flag("authorizationServicesEnabled"));
    found.put(
        "clientAuthenticatorType",
        confidential
            && !Set.of("", "client-secret").contains(client.text("clientAuthenticatorType")));
    Json flows = client.object("authenticationFlowBindingOverrides");
    found.put("authenticationFlowBindingOverrides", !flows.text("browser").isEmpty());
    // A public client must use PKCE here too, but another cannot be made to.
    found.put(
        "pkce.code.challenge.method",
        confidential && !attributes.text("pkce.code.challenge.method").isEmpty());
    found.put(
        "request.object.required",
        !Set.of("", "not required").contains(attributes.text("request.object.required")));
    SWITCHES.forEach(name -> found.put(name, attributes.flag(name)));
    DEMANDS.forEach(name -> found.put(name, !attributes.text(name).isEmpty()));
    if (Clients.signsPeopleIn(client)) {
      List<String> scopes = scopes(client);
      found.put("use.refresh.tokens", !attributes.flag("use.refresh.tokens", /* ifAbsent= */ true));
      found.put(
          "a pairwise subject",
          hidesSubject(client) || scopes.stream().anyMatch(pairwiseScopes::contains));
      found.put(
          "it may not ask for email and profile",
          client.has("defaultClientScopes") && !scopes.containsAll(List.of("email", "profile")));
      found.put("a signature other than RS256", !signature(attributes).equals("RS256"));
    }
    return ofEveryClient.or(() -> found.keySet().stream().filter(found::get).findFirst());
  }

  private String signature(Json attributes) {
    return Stream.of(
            attributes.text("id.token.signed.response.alg"),
            realm.text("defaultSignatureAlgorithm"))
        .filter(algorithm -> !algorithm.isEmpty())
        .findFirst()
        .orElse("RS256");
  }

  private static List<String> scopes(Json client) {
    return Stream.of("defaultClientScopes", "optionalClientScopes")
        .flatMap(list -> client.texts(list).stream())
        .toList();
  }

  private static boolean hidesSubject(Json clientOrScope) {
    return clientOrScope.objects("protocolMappers").stream()
        .anyMatch(mapper -> mapper.text("protocolMapper").contains("pairwise-sub"));
  }
}
