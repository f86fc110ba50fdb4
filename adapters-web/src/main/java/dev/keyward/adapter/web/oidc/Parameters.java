package dev.keyward.adapter.web.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.oidc.OidcRefusal;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** OAuth parameters, where an empty one counts as absent and none may repeat (RFC 6749, 3.1). */
record Parameters(Map<String, List<String>> values) {
  private static final int MAX_LENGTH = 5000;

  static Parameters of(Form form) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    form.names().stream()
        .filter(name -> !form.all(name).equals(List.of("")))
        .forEach(name -> values.put(name, form.all(name)));
    return new Parameters(values);
  }

  /** Empty when it is absent or repeated. */
  Optional<String> get(String name) {
    return Optional.ofNullable(values.get(name))
        .filter(all -> all.size() == 1)
        .map(all -> all.get(0));
  }

  String require(String name) throws ParseException {
    return get(name)
        .orElseThrow(
            () -> OAuthErrors.malformed(OAuth2Error.INVALID_REQUEST, name + " is missing"));
  }

  List<String> scopes() {
    return Stream.of(get("scope").orElse("").split(" ", -1))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  void requireNoRepeats() throws ParseException {
    if (values.entrySet().stream()
        .anyMatch(entry -> entry.getValue().size() > 1 && !entry.getKey().equals("resource"))) {
      throw OAuthErrors.malformed(OAuth2Error.INVALID_REQUEST, "A parameter is repeated");
    }
  }

  /** An empty value removes the parameter. */
  Parameters with(String name, String value) {
    Map<String, List<String>> changed = new LinkedHashMap<>(values);
    changed.compute(name, (key, old) -> value.isEmpty() ? null : List.of(value));
    return new Parameters(changed);
  }

  /** Refuses what would not fit into the address of the login page, where it is encoded again. */
  Outcome<Parameters> withinLimit() {
    return URLEncoder.encode(on(""), UTF_8).length() <= MAX_LENGTH
        ? Outcome.accepted(this)
        : Outcome.refused(OidcRefusal.REQUEST_TOO_LONG);
  }

  String on(String path) {
    return path + "?" + URLUtils.serializeParameters(values);
  }
}
