package dev.keyward.adapter.keycloak;

import static dev.keyward.adapter.keycloak.Reading.only;
import static dev.keyward.adapter.keycloak.Reading.rows;
import static dev.keyward.adapter.keycloak.RealmExport.CALLBACK;
import static dev.keyward.adapter.keycloak.RealmExport.CLIENT_SECRET;
import static dev.keyward.adapter.keycloak.RealmExport.client;
import static dev.keyward.adapter.keycloak.RealmExport.object;
import static dev.keyward.adapter.keycloak.RealmExport.user;
import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignApp;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeycloakClientsTest {
  @TempDir Path folder;

  @Test
  void aClientComesWithItsSecretAndAddresses() {
    ForeignApp app =
        accepted(
            read(
                "name",
                "Town wiki",
                "rootUrl",
                "https://wiki.example.org/",
                "baseUrl",
                "/start",
                "redirectUris",
                List.of("/back", CALLBACK),
                "attributes",
                object(
                    "post.logout.redirect.uris", "+##/bye", "backchannel.logout.url", "/ended")));

    assertThat(app.secret()).contains(CLIENT_SECRET);
    assertThat(app.name()).isEqualTo("Town wiki");
    assertThat(app.redirectUris()).containsExactly("https://wiki.example.org/back", CALLBACK);
    assertThat(app.logoutUris()).containsExactly("https://wiki.example.org/bye");
    assertThat(app.options())
        .isEqualTo(
            new AppOptions(
                ClaimRelease.BY_SCOPE,
                Requirement.NONE,
                Set.of(AppSwitch.JWT_ACCESS_TOKENS),
                "https://wiki.example.org/ended",
                "",
                List.of(),
                "https://wiki.example.org/start"));
    assertThat(app.changes()).isEmpty();
  }

  @Test
  void aPublicClientHasNoSecretAndMayDemandPkce() {
    ForeignApp app =
        accepted(
            read(
                "publicClient",
                true,
                "serviceAccountsEnabled",
                true,
                "attributes",
                object(
                    "pkce.code.challenge.method",
                    "S256",
                    "oauth2.device.authorization.grant.enabled",
                    "true")));

    assertThat(app.secret()).isEmpty();
    assertThat(app.options().switches())
        .containsOnly(AppSwitch.JWT_ACCESS_TOKENS, AppSwitch.DEVICE_FLOW);
  }

  @Test
  void aServiceGetsTokensForItselfAloneUnlessItsAccountIsDisabled() {
    Object robot = client("robot", "standardFlowEnabled", false, "serviceAccountsEnabled", true);
    ForeignApp app = accepted(only(Reading.ofRealm(folder, "clients", List.of(robot))::apps));
    KeycloakExport shut =
        Reading.ofRealm(
            folder,
            "clients",
            List.of(robot),
            "users",
            List.of(user("s", "serviceAccountClientId", "robot", "enabled", false)));

    assertThat(app.options().allow(AppSwitch.CLIENT_CREDENTIALS)).isTrue();
    assertThat(app.redirectUris()).isEmpty();
    assertRefused(only(shut::apps), KeycloakRefusal.NO_FLOW);
  }

  @Test
  void whatIsNarrowedIsNamed() {
    ForeignApp app =
        accepted(
            read(
                "redirectUris",
                List.of("https://a.example.org/app/*", "*", "https://b.example.org*"),
                "directAccessGrantsEnabled",
                true,
                "protocolMappers",
                List.of(object("name", "Client ID"), object("name", "shoe size"))));

    assertThat(app.redirectUris()).containsExactly("https://a.example.org/app/");
    assertThat(app.changes())
        .map(Refusal::detail)
        .containsExactly(
            "directAccessGrantsEnabled",
            "shoe size",
            "https://a.example.org/app/*",
            "*",
            "https://b.example.org*");
  }

  @ParameterizedTest
  @CsvSource({
    "protocol, saml, NOT_OPENID",
    "enabled, false, CLIENT_DISABLED",
    "bearerOnly, true, NO_FLOW",
    "standardFlowEnabled, false, NO_FLOW",
    "secret, **********, SECRET_MASKED",
    "secret, '', SECRET_MASKED",
    "secret, ${vault.the-secret-of-the-town-wiki}, SECRET_MASKED",
    "consentRequired, true, SETTING_UNSUPPORTED",
    "authorizationServicesEnabled, true, SETTING_UNSUPPORTED",
    "clientAuthenticatorType, client-jwt, SETTING_UNSUPPORTED",
    "publicClient, maybe, WRONG_SHAPE"
  })
  void anUnsupportedClientIsNamedWithTheCause(String member, String value, KeycloakRefusal cause) {
    Refusal why = read(member, value).ifRefused().orElseThrow();

    assertThat(why.reason()).isEqualTo(cause);
    assertThat(why.detail()).startsWith("wiki");
  }

  @ParameterizedTest
  @CsvSource({
    "pkce.code.challenge.method, S256",
    "require.pushed.authorization.requests, true",
    "dpop.bound.access.tokens, true",
    "tls.client.certificate.bound.access.tokens, true",
    "request.object.required, request only",
    "default.acr.values, gold",
    "minimum.acr.value, 2",
    "id.token.encrypted.response.alg, RSA-OAEP",
    "user.info.encrypted.response.alg, RSA-OAEP",
    "authorization.encrypted.response.alg, RSA-OAEP",
    "use.refresh.tokens, false",
    "client.secret.expiration.time, 1700000000"
  })
  void noRestrictionIsSilentlyLifted(String attribute, String value) {
    assertThat(read("attributes", object(attribute, value)).ifRefused())
        .contains(new Refusal(KeycloakRefusal.SETTING_UNSUPPORTED, "wiki: " + attribute));
  }

  @Test
  void norIsOneThatFlowsScopesOrPoliciesHold() {
    List<Object> pairwise = List.of(object("protocolMapper", "oidc-sha256-pairwise-sub-mapper"));
    List<Outcome<ForeignApp>> apps =
        List.of(
            read("authenticationFlowBindingOverrides", object("browser", "1")),
            read("defaultClientScopes", List.of("profile")),
            read("protocolMappers", pairwise),
            inRealm("clientScopes", List.of(object("name", "basic", "protocolMappers", pairwise))),
            inRealm("defaultSignatureAlgorithm", "ES256"),
            inRealm("clientPolicies", object("policies", List.of(object("enabled", true)))),
            inRealm(
                "authenticationFlows",
                List.of(
                    object(
                        "authenticationExecutions",
                        List.of(object("authenticator", "deny-access-authenticator"))))));

    assertThat(apps).allSatisfy(app -> assertRefused(app, KeycloakRefusal.SETTING_UNSUPPORTED));
  }

  @Test
  void keycloaksOwnClientsAreNoApps() {
    assertThat(
            rows(
                Reading.ofRealm(
                        folder,
                        "realm",
                        "master",
                        "clients",
                        List.of(client("admin-cli"), client("town-realm")))
                    ::apps))
        .isEmpty();
  }

  private Outcome<ForeignApp> read(Object... members) {
    return only(Reading.ofRealm(folder, "clients", List.of(client("wiki", members)))::apps);
  }

  private Outcome<ForeignApp> inRealm(String member, Object value) {
    return only(Reading.ofRealm(folder, "clients", List.of(client("wiki")), member, value)::apps);
  }

  @Test
  void eachLossIsNamed() {
    Map<String, Object> lossy =
        RealmExport.client(
            "wiki",
            "fullScopeAllowed",
            false,
            "implicitFlowEnabled",
            true,
            "redirectUris",
            List.of("https://app.example.org/*"),
            "protocolMappers",
            List.of(RealmExport.object("name", "desk")));

    ForeignApp app =
        Reading.<ForeignApp>only(Reading.ofRealm(folder, "clients", List.of(lossy))::apps)
            .ifAccepted()
            .orElseThrow();

    assertThat(app.changes())
        .extracting(Refusal::reason)
        .containsExactlyInAnyOrder(
            KeycloakRefusal.ROLES_WIDENED,
            KeycloakRefusal.FLOW_DROPPED,
            KeycloakRefusal.WILDCARD_NARROWED,
            KeycloakRefusal.MAPPERS_DROPPED);
  }
}
