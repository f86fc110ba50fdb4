package dev.keyward.adapter.keycloak;

import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignApp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a realm's clients. What cannot be kept is narrowed or refused, never widened. */
final class Clients {
  private static final Set<String> BUILT_IN =
      Set.of(
          "account",
          "account-console",
          "admin-cli",
          "admin-permissions",
          "broker",
          "realm-management",
          "security-admin-console");
  private static final String DEVICE_FLOW = "oauth2.device.authorization.grant.enabled";

  /** Keycloak adds these to a client with a service account. */
  private static final Set<String> BUILT_IN_MAPPERS =
      Set.of("Client ID", "Client Host", "Client IP Address");

  private final Realm realm;
  private final Restrictions restrictions;
  private final Set<String> disabledServiceAccounts;
  private final Instant now;

  Clients(Realm realm, Instant now) {
    this.realm = realm;
    this.restrictions = new Restrictions(realm.settings());
    this.disabledServiceAccounts = realm.disabledServiceAccounts();
    this.now = now;
  }

  /** A refusal's detail begins with the client's id. */
  List<Outcome<ForeignApp>> all() {
    return realm.settings().objects("clients").stream()
        .filter(client -> !isBuiltIn(client.text("clientId")))
        .map(
            client ->
                BadInput.caught(() -> read(client))
                    .either(Outcome::accepted, why -> named(client, why)))
        .toList();
  }

  private static Outcome<ForeignApp> named(Json client, Refusal why) {
    return Outcome.refused(
        why.reason(),
        client.text("clientId") + (why.detail().isEmpty() ? "" : ": " + why.detail()));
  }

  /** The master realm has a client for each realm. */
  private boolean isBuiltIn(String id) {
    return BUILT_IN.contains(id) || (realm.name().equals("master") && id.endsWith("-realm"));
  }

  static boolean signsPeopleIn(Json client) {
    return usesCodeFlow(client) || client.object("attributes").flag(DEVICE_FLOW);
  }

  private static boolean usesCodeFlow(Json client) {
    return client.flag("standardFlowEnabled", /* ifAbsent= */ true);
  }

  private ForeignApp read(Json client) {
    requireSupport(client);
    String id = client.required("clientId");
    Json attributes = client.object("attributes");
    List<Refusal> changes = losses(client);
    Addresses addresses = new Addresses(client.text("rootUrl"), changes);
    List<String> redirects =
        usesCodeFlow(client) ? addresses.exact(client.texts("redirectUris")) : List.of();
    // "+" stands for the redirect URIs, which serve for a logout here anyway, and "-" for none.
    List<String> logouts =
        addresses.exact(
            Stream.of(attributes.text("post.logout.redirect.uris").split("##", -1))
                .filter(uri -> !Set.of("", "+", "-").contains(uri))
                .toList());
    AppOptions options =
        new AppOptions(
            ClaimRelease.BY_SCOPE,
            Requirement.NONE,
            switches(client),
            addresses.whole(attributes.text("backchannel.logout.url")),
            "",
            List.of(),
            addresses.home(client.text("baseUrl")));
    String name = client.text("name");
    return new ForeignApp(
        new ClientId(id),
        client.flag("publicClient") ? Optional.empty() : Optional.of(secret(client)),
        name.isBlank() || name.startsWith("${") ? id : name,
        redirects,
        logouts,
        options,
        changes);
  }

  private void requireSupport(Json client) {
    if (!Set.of("", "openid-connect").contains(client.text("protocol"))) {
      throw new BadInput(KeycloakRefusal.NOT_OPENID, "");
    }
    if (!client.flag("enabled", /* ifAbsent= */ true)) {
      throw new BadInput(KeycloakRefusal.CLIENT_DISABLED, "");
    }
    if (client.flag("bearerOnly") || !(signsPeopleIn(client) || hasServiceAccount(client))) {
      throw new BadInput(KeycloakRefusal.NO_FLOW, "");
    }
    Optional<String> restriction = restrictions.of(client);
    if (restriction.isPresent()) {
      throw new BadInput(KeycloakRefusal.SETTING_UNSUPPORTED, restriction.get());
    }
  }

  private boolean hasServiceAccount(Json client) {
    return client.flag("serviceAccountsEnabled")
        && !client.flag("publicClient")
        && !disabledServiceAccounts.contains(client.text("clientId"));
  }

  private String secret(Json client) {
    String secret = client.text("secret");
    if (secret.matches("\\**|\\$\\{.*}")) {
      throw new BadInput(KeycloakRefusal.SECRET_MASKED, "");
    }
    String expiry = "client.secret.expiration.time";
    long expires = client.object("attributes").number(expiry, 0);
    if (expires > 0 && expires <= now.getEpochSecond()) {
      throw new BadInput(KeycloakRefusal.SETTING_UNSUPPORTED, expiry);
    }
    return secret;
  }

  /** Keycloak's access tokens are JWTs, and APIs read them as such. */
  private Set<AppSwitch> switches(Json client) {
    Set<AppSwitch> switches = EnumSet.of(AppSwitch.JWT_ACCESS_TOKENS);
    if (hasServiceAccount(client)) {
      switches.add(AppSwitch.CLIENT_CREDENTIALS);
    }
    if (client.object("attributes").flag(DEVICE_FLOW)) {
      switches.add(AppSwitch.DEVICE_FLOW);
    }
    return switches;
  }

  private static List<Refusal> losses(Json client) {
    List<Refusal> losses = new ArrayList<>();
    Stream.of("implicitFlowEnabled", "directAccessGrantsEnabled")
        .filter(client::flag)
        .forEach(flow -> losses.add(new Refusal(KeycloakRefusal.FLOW_DROPPED, flow)));
    String mappers =
        client.objects("protocolMappers").stream()
            .map(mapper -> mapper.text("name"))
            .filter(name -> !BUILT_IN_MAPPERS.contains(name))
            .collect(Collectors.joining(", "));
    if (!mappers.isEmpty()) {
      losses.add(new Refusal(KeycloakRefusal.MAPPERS_DROPPED, mappers));
    }
    if (signsPeopleIn(client) && !client.flag("fullScopeAllowed", /* ifAbsent= */ true)) {
      losses.add(new Refusal(KeycloakRefusal.ROLES_WIDENED, "fullScopeAllowed"));
    }
    return losses;
  }
}
