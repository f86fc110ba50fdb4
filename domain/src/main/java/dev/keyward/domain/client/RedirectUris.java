package dev.keyward.domain.client;

import dev.keyward.domain.common.Outcome;
import java.util.List;

/**
 * The addresses that an app may be sent to. They are compared character by character (RFC 9700,
 * 2.1), but for a loopback port.
 */
public record RedirectUris(List<String> all) {
  private static final int MAX_COUNT = 10;

  public RedirectUris {
    all = List.copyOf(all);
  }

  /** With plain http on the local network only. It is part of the released surface. */
  public static Outcome<RedirectUris> parse(List<String> typed) {
    return parse(typed, /* plainHttpAnywhere= */ false);
  }

  public static Outcome<RedirectUris> parse(List<String> typed, boolean plainHttpAnywhere) {
    List<String> uris =
        typed.stream().map(String::strip).filter(uri -> !uri.isEmpty()).distinct().toList();
    boolean acceptable =
        uris.stream()
            .allMatch(
                uri ->
                    AppAddress.parse(uri)
                        .filter(address -> address.isAcceptable(plainHttpAnywhere))
                        .isPresent());
    return uris.size() <= MAX_COUNT && acceptable
        ? Outcome.accepted(new RedirectUris(uris))
        : Outcome.refused(ClientRefusal.REDIRECT_URI_INVALID);
  }

  public boolean contains(String uri) {
    return all.contains(uri)
        || AppAddress.parse(uri)
            .filter(AppAddress::takesAnyPort)
            .filter(
                asked ->
                    all.stream()
                        .flatMap(listed -> AppAddress.parse(listed).stream())
                        .anyMatch(asked::equals))
            .isPresent();
  }

  /** Without those on which a program on the person's own machine listens. */
  public List<String> withoutLoopback() {
    return all.stream()
        .filter(uri -> AppAddress.parse(uri).filter(AppAddress::takesAnyPort).isEmpty())
        .toList();
  }
}
