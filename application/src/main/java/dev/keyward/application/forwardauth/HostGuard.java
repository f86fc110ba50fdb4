package dev.keyward.application.forwardauth;

import dev.keyward.application.common.Sealer;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import dev.keyward.domain.forwardauth.GuardedHost;
import dev.keyward.domain.passkey.RelyingParty;
import dev.keyward.domain.session.SessionId;
import java.util.Optional;

/**
 * Answers a proxy's question whether a request may pass. A browser proves its session to a host
 * with a pass: a cookie of that host which opens nothing else, and dies with the session.
 */
public final class HostGuard {
  private final HostStore hosts;
  private final Sessions sessions;
  private final Sealer sealer;
  private final RelyingParty keyward;

  public HostGuard(HostStore hosts, Sessions sessions, Sealer sealer, RelyingParty keyward) {
    this.hosts = hosts;
    this.sessions = sessions;
    this.sealer = sealer;
    this.keyward = keyward;
  }

  /** Reads the host, the session and the account afresh, so that every change holds at once. */
  public Outcome<Account> verify(AppUrl url, String pass) {
    return Outcome.of(
        steps -> {
          GuardedHost host = steps.take(hostOf(url));
          Optional<SignedIn> user =
              Bytes.fromBase64Url(pass)
                  .flatMap(bytes -> sealer.open(bytes, context(url)))
                  .map(SessionId::new)
                  .flatMap(sessions::resume);
          return steps.take(host.admit(steps.take(user, ForwardAuthRefusal.NO_PASS).account()));
        });
  }

  public Outcome<GuardedHost> hostOf(AppUrl url) {
    return Outcome.of(
        steps -> {
          GuardedHost host = steps.take(hosts.find(url.host()), ForwardAuthRefusal.HOST_NOT_LISTED);
          // Keyward may have moved to this name since it was listed.
          steps.require(!host.sharesCookiesWith(keyward), ForwardAuthRefusal.HOST_IS_KEYWARDS);
          steps.require(url.isHttps() || host.allowsHttp(), ForwardAuthRefusal.PLAIN_HTTP);
          return host;
        });
  }

  String passFor(SessionId session, AppUrl url) {
    return sealer.seal(session.digest(), context(url)).toBase64Url();
  }

  private static String context(AppUrl url) {
    return "pass for " + url.host();
  }
}
