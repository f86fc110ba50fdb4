package dev.keyward.adapter.web.forwardauth;

import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import io.micronaut.http.HttpHeaders;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The address that a proxy asks about. Proxies have three ways to name it, and each passes on what
 * a client sends in the other two. So all that are present must agree.
 */
final class AskedAddress {
  private static final String PROTO = "X-Forwarded-Proto";
  private static final String HOST = "X-Forwarded-Host";
  private static final String URI = "X-Forwarded-Uri";
  private static final Pattern ABSOLUTE = Pattern.compile("(?s)(\\w+)://([^/]*)(.*)");

  private static final Pattern SCHEME = Pattern.compile("(?i)(http|ws)s?");

  private final HttpHeaders headers;

  AskedAddress(HttpHeaders headers) {
    this.headers = headers;
  }

  Outcome<AppUrl> inHeaders() {
    return originals()
        .findFirst()
        .orElseGet(() -> join(only(PROTO), only(HOST), only(URI)))
        .then(this::unopposed);
  }

  /** Envoy repeats the request, with its Host header. */
  Outcome<AppUrl> repeated(String target) {
    return join(only(PROTO), only(HttpHeaders.HOST), target).then(this::unopposed);
  }

  /** Some load balancers put a bare path into this header, which names no host. */
  private Stream<Outcome<AppUrl>> originals() {
    return headers.getAll("X-Original-URL").stream()
        .map(ABSOLUTE::matcher)
        .filter(Matcher::matches)
        .map(parts -> join(parts.group(1), parts.group(2), parts.group(3)));
  }

  private Outcome<AppUrl> unopposed(AppUrl url) {
    Stream<Outcome<AppUrl>> named =
        Stream.of(
                originals(),
                headers.getAll(PROTO).stream().map(proto -> join(proto, url.host(), url.target())),
                headers.getAll(HOST).stream().map(host -> join(url.scheme(), host, url.target())),
                headers.getAll(URI).stream().map(target -> join(url.scheme(), url.host(), target)))
            .flatMap(Function.identity());
    return named.allMatch(
            other -> other.ifAccepted().filter(it -> sameButForPort(it, url)).isPresent())
        ? Outcome.accepted(url)
        : Outcome.refused(ForwardAuthRefusal.URLS_DISAGREE);
  }

  private static boolean sameButForPort(AppUrl one, AppUrl other) {
    return one.equals(new AppUrl(other.scheme(), other.host(), one.port(), other.target()));
  }

  private static Outcome<AppUrl> join(String proto, String host, String target) {
    if (!SCHEME.matcher(proto).matches() || host.contains("/") || !target.startsWith("/")) {
      return Outcome.refused(ForwardAuthRefusal.URL_INVALID);
    }
    // Caddy and Traefik report a WebSocket as ws or wss.
    String scheme = proto.startsWith("ws") ? "http" + proto.substring(2) : proto;
    return AppUrl.parse(scheme + "://" + host + HeaderText.ofTarget(target));
  }

  /** "" unless there is exactly one, since a second one can only be the client's. */
  private String only(String name) {
    List<String> values = headers.getAll(name);
    return values.size() == 1 ? values.get(0) : "";
  }
}
