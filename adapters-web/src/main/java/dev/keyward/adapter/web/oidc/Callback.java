package dev.keyward.adapter.web.oidc;

import com.nimbusds.oauth2.sdk.ErrorObject;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.domain.common.Token;
import java.util.Objects;
import java.util.Optional;

/** Builds the address that carries the answer back to an app, with state and iss (RFC 9207). */
record Callback(String redirectUri, Optional<String> state, String issuer) {
  String with(Token code) {
    return finish(Routes.withQuery(redirectUri, "code", code.text()));
  }

  String with(ErrorObject error) {
    return finish(
        Routes.withQuery(
            Routes.withQuery(redirectUri, "error", error.getCode()),
            "error_description",
            Objects.requireNonNullElse(error.getDescription(), error.getCode())));
  }

  private String finish(String address) {
    return Routes.withQuery(
        state.map(text -> Routes.withQuery(address, "state", text)).orElse(address), "iss", issuer);
  }
}
