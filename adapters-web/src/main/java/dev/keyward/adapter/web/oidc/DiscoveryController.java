package dev.keyward.adapter.web.oidc;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.adapter.web.theme.Languages;
import dev.keyward.application.oidc.SigningKeys;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.Assurance;
import dev.keyward.domain.oidc.SigningKey;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.server.cors.CrossOrigin;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a client needs to know beyond the issuer. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@CrossOrigin(allowCredentials = false)
final class DiscoveryController {
  private static final List<String> CLIENT_AUTHENTICATION =
      List.of("client_secret_basic", "client_secret_post", "none");

  private final SigningKeys keys;
  private final Replies replies;
  private final Site site;
  private final Languages languages;

  DiscoveryController(SigningKeys keys, Replies replies, Site site, Languages languages) {
    this.keys = keys;
    this.replies = replies;
    this.site = site;
    this.languages = languages;
  }

  /**
   * The second address is that of RFC 8414. Members whose default promises more than works are
   * spelled out.
   */
  @Get(uris = {"/.well-known/openid-configuration", "/.well-known/oauth-authorization-server"})
  HttpResponse<?> configuration() {
    Map<String, Object> metadata = new LinkedHashMap<>();
    metadata.put("issuer", site.origin());
    metadata.put("authorization_endpoint", site.origin() + AuthorizeExit.PATH);
    metadata.put("token_endpoint", site.origin() + Endpoints.TOKEN);
    metadata.put("userinfo_endpoint", site.origin() + Endpoints.USERINFO);
    metadata.put("revocation_endpoint", site.origin() + Endpoints.REVOKE);
    metadata.put("introspection_endpoint", site.origin() + Endpoints.INTROSPECT);
    metadata.put("device_authorization_endpoint", site.origin() + Endpoints.DEVICE_AUTHORIZATION);
    metadata.put("end_session_endpoint", site.origin() + Endpoints.LOGOUT);
    metadata.put("jwks_uri", site.origin() + Endpoints.JWKS);
    metadata.put("scopes_supported", Scope.texts(List.of(Scope.values())));
    metadata.put(
        "claims_supported",
        List.of(
            "iss",
            "sub",
            "aud",
            "iat",
            "exp",
            "auth_time",
            "amr",
            "nonce",
            "sid",
            "email",
            "email_verified",
            "groups",
            "acr",
            "name",
            "preferred_username",
            "updated_at"));
    metadata.put(
        "acr_values_supported", Stream.of(Assurance.values()).map(Assurance::text).toList());
    metadata.put("response_types_supported", List.of("code", "id_token"));
    metadata.put("response_modes_supported", List.of("query", "form_post"));
    metadata.put("grant_types_supported", TokenController.GRANT_TYPES);
    metadata.put("subject_types_supported", List.of("public"));
    metadata.put("id_token_signing_alg_values_supported", List.of("RS256"));
    metadata.put("token_endpoint_auth_methods_supported", CLIENT_AUTHENTICATION);
    metadata.put("revocation_endpoint_auth_methods_supported", CLIENT_AUTHENTICATION);
    metadata.put(
        "introspection_endpoint_auth_methods_supported",
        CLIENT_AUTHENTICATION.stream().filter(way -> !way.equals("none")).toList());
    metadata.put("backchannel_logout_supported", true);
    metadata.put("backchannel_logout_session_supported", true);
    metadata.put("code_challenge_methods_supported", List.of("S256"));
    metadata.put("prompt_values_supported", List.of("none", "login", "consent", "select_account"));
    metadata.put("authorization_response_iss_parameter_supported", true);
    metadata.put("ui_locales_supported", List.copyOf(languages.names().keySet()));
    metadata.put("request_uri_parameter_supported", false);
    return replies.json(metadata);
  }

  @Get(Endpoints.JWKS)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> jwks() {
    return replies.json(
        new JWKSet(keys.published().stream().map(DiscoveryController::jwk).toList())
            .toJSONObject());
  }

  private static JWK jwk(SigningKey key) {
    try {
      RSAPublicKey rsa =
          (RSAPublicKey)
              KeyFactory.getInstance("RSA")
                  .generatePublic(new X509EncodedKeySpec(key.publicKey().toArray()));
      return new RSAKey.Builder(rsa)
          .keyID(key.id())
          .keyUse(KeyUse.SIGNATURE)
          .algorithm(JWSAlgorithm.RS256)
          .build();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("A signing key is damaged", e);
    }
  }
}
