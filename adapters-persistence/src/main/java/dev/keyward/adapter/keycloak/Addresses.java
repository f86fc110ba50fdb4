package dev.keyward.adapter.keycloak;

import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.forwardauth.AppUrl;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spells a client's addresses out.
 *
 * @param root what an address that begins with a slash is relative to
 * @param changes takes a note for each wildcard
 */
record Addresses(String root, List<Refusal> changes) {
  private static final Pattern BELOW_A_HOST = Pattern.compile("([^*]+://[^*/]+/[^*]*)\\*");

  String whole(String uri) {
    return uri.startsWith("/") ? root.replaceFirst("/$", "") + uri : uri;
  }

  /** It is only a link, so one that cannot be used is no reason to leave the app behind. */
  String home(String uri) {
    return AppUrl.parse(whole(uri)).ifAccepted().map(AppUrl::text).orElse("");
  }

  /** Of all that a wildcard matched, only the address before it stays, and only below one host. */
  List<String> exact(List<String> uris) {
    List<String> exact = new ArrayList<>();
    for (String listed : uris) {
      String uri = whole(listed);
      if (!uri.contains("*")) {
        exact.add(uri);
        continue;
      }
      changes.add(new Refusal(KeycloakRefusal.WILDCARD_NARROWED, uri));
      Matcher stem = BELOW_A_HOST.matcher(uri);
      if (stem.matches()) {
        exact.add(stem.group(1));
      }
    }
    return exact;
  }
}
