package dev.keyward.adapter.web.oidc;

import com.nimbusds.oauth2.sdk.ErrorObject;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import io.micronaut.http.MutableHttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The way back to an app, with state and iss (RFC 9207).
 *
 * @param byForm {@code response_mode=form_post}, and else the query
 */
record Callback(String redirectUri, Optional<String> state, String issuer, boolean byForm) {
  static Callback of(Parameters request, String issuer) {
    String uri = request.get("redirect_uri").orElse("");
    // A form cannot be posted to an app's own scheme.
    return new Callback(
        uri,
        request.get("state"),
        issuer,
        request.get("response_mode").equals(Optional.of("form_post"))
            && uri.matches("https?://.*"));
  }

  MutableHttpResponse<?> send(Visit visit, Replies replies, ErrorObject error) {
    return send(visit, replies, fields(error));
  }

  MutableHttpResponse<?> send(Visit visit, Replies replies, Map<String, String> answer) {
    return byForm
        // Without the origin, the post would come from "null", which apps refuse.
        ? replies
            .passage(
                visit,
                Page.of("oidc/form-post")
                    .with("action", redirectUri)
                    .with("fields", complete(answer)))
            .header("Referrer-Policy", "strict-origin")
        : replies.redirect(address(answer));
  }

  String address(ErrorObject error) {
    return address(fields(error));
  }

  private String address(Map<String, String> answer) {
    String address = redirectUri;
    for (Map.Entry<String, String> field : complete(answer).entrySet()) {
      address = Routes.withQuery(address, field.getKey(), field.getValue());
    }
    return address;
  }

  private Map<String, String> complete(Map<String, String> answer) {
    Map<String, String> fields = new LinkedHashMap<>(answer);
    state.ifPresent(text -> fields.put("state", text));
    fields.put("iss", issuer);
    return fields;
  }

  private static Map<String, String> fields(ErrorObject error) {
    return new TreeMap<>(
        Map.of(
            "error",
            error.getCode(),
            "error_description",
            Objects.requireNonNullElse(error.getDescription(), error.getCode())));
  }
}
