package dev.keyward.adapter.web.site;

import java.net.URI;
import java.util.Set;

/**
 * What the pages need to know about this installation.
 *
 * @param url the public origin; links and ceremonies come from it, never from a request header
 * @param passkeyOrigins where its passkeys work: its own origin and the related ones
 */
public record Site(String name, URI url, Set<String> passkeyOrigins, MailMode mail) {
  /** Where mail goes. */
  public enum MailMode {
    /** To the mail server, or to a team's own mailer. */
    ON,
    /** To the console, and the confirmation link onto the page too. */
    TRIAL,
    /** Nowhere: it stays queued. */
    OFF
  }

  public String origin() {
    return url.toString();
  }

  /** The redirect URI to register at the outside provider with this id. */
  public URI callbackOf(String provider) {
    return URI.create(origin() + Routes.OUTSIDE_CALLBACK + provider);
  }

  public boolean isHttps() {
    return url.getScheme().equals("https");
  }
}
