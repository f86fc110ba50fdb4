package dev.keyward.application.forwardauth;

import dev.keyward.application.common.Sealer;
import dev.keyward.application.session.SessionStrength;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import dev.keyward.domain.forwardauth.ListedHost;
import dev.keyward.domain.session.SessionId;

/**
 * Answers a proxy's question whether a request may pass. A browser proves its session to a host
 * with a pass: a cookie of that host which opens nothing else, and dies with the session.
 */
public final class HostGuard {
  private final Hosts hosts;
  private final Sessions sessions;
  private final SessionStrength strength;
  private final Sealer sealer;

  public HostGuard(Hosts hosts, Sessions sessions, SessionStrength strength, Sealer sealer) {
    this.hosts = hosts;
    this.sessions = sessions;
    this.strength = strength;
    this.sealer = sealer;
  }

  /** Reads the host, the session and the account afresh, so that every change holds at once. */
  public Outcome<Account> verify(AppUrl url, String pass) {
    return hostOf(url).then(host -> verify(host, url, pass));
  }

  /** For a caller that has just asked {@link #hostOf} about this address. */
  public Outcome<Account> verify(ListedHost host, AppUrl url, String pass) {
    return Bytes.fromBase64Url(pass)
        .flatMap(bytes -> sealer.open(bytes, context(url)))
        .map(SessionId::new)
        .flatMap(sessions::resume)
        .map(user -> admit(host, url, user))
        .orElseGet(() -> Outcome.refused(ForwardAuthRefusal.NO_PASS));
  }

  public Outcome<ListedHost> hostOf(AppUrl url) {
    return hosts.at(url);
  }

  /** Groups come first, so nobody is asked for a passkey that would not let them in. */
  Outcome<Account> admit(ListedHost host, AppUrl url, SignedIn user) {
    return Outcome.of(
        steps -> {
          Account account = steps.take(host.admitAt(url, user.account()));
          steps.require(
              strength.meets(host.options().requirement(), user.session()),
              ForwardAuthRefusal.PASSKEY_NEEDED);
          return account;
        });
  }

  String passFor(SessionId session, AppUrl url) {
    return sealer.seal(session.digest(), context(url)).toBase64Url();
  }

  private static String context(AppUrl url) {
    return "pass for " + url.host();
  }
}
