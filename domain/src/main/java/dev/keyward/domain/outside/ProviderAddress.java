package dev.keyward.domain.outside;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Set;

/** Where a provider and its endpoints may be. */
public final class ProviderAddress {
  private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

  private ProviderAddress() {}

  /** Whether nobody on the way can read or change what goes there: https, or this machine. */
  public static boolean isSafe(String address) {
    try {
      URI uri = new URI(address);
      return uri.getHost() != null
          && uri.getPort() <= 0xFFFF
          && uri.getRawUserInfo() == null
          && uri.getRawFragment() == null
          && ("https".equals(uri.getScheme())
              || ("http".equals(uri.getScheme()) && LOOPBACK.contains(uri.getHost())));
    } catch (URISyntaxException malformed) {
      return false;
    }
  }
}
