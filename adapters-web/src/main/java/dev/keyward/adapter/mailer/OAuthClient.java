package dev.keyward.adapter.mailer;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.Optional;

/**
 * The client credentials with which a mail server's access tokens are had.
 *
 * @param mailbox the user that XOAUTH2 names; empty for the sender's address
 */
public record OAuthClient(
    URI tokenUrl, String id, String secret, String scope, Optional<String> mailbox) {
  public static final String MICROSOFT_SCOPE = "https://outlook.office365.com/.default";

  /**
   * Takes plain http on loopback only, since the client's secret goes there.
   *
   * @throws IllegalArgumentException with the fault and the cure
   */
  public static URI parseTokenUrl(String text) {
    try {
      URI url = new URI(text);
      String host = Objects.requireNonNullElse(url.getHost(), "").replaceAll("[\\[\\]]", "");
      boolean protectedOnTheWay =
          "https".equalsIgnoreCase(url.getScheme())
              || ("http".equalsIgnoreCase(url.getScheme()) && SmtpServer.isLoopback(host));
      if (protectedOnTheWay && !host.isEmpty() && url.getRawUserInfo() == null) {
        return url;
      }
    } catch (URISyntaxException malformed) {
      // The cure is the same.
    }
    throw new IllegalArgumentException(
        "must be an https address without a login, such as"
            + " https://login.microsoftonline.com/TENANT/oauth2/v2.0/token.");
  }

  @Override
  public String toString() {
    return "OAuthClient[" + id + "]";
  }
}
