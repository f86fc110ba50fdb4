package dev.keyward.application.forwardauth;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import dev.keyward.domain.forwardauth.GuardedHost;
import dev.keyward.domain.forwardauth.ListedHost;
import dev.keyward.domain.passkey.RelyingParty;

/** Finds the listing that holds for an address. Nothing is kept, so every change holds at once. */
public final class Hosts {
  private final HostStore hosts;
  private final HostOptionsStore options;
  private final RelyingParty keyward;

  public Hosts(HostStore hosts, HostOptionsStore options, RelyingParty keyward) {
    this.hosts = hosts;
    this.options = options;
    this.keyward = keyward;
  }

  public Outcome<ListedHost> at(AppUrl url) {
    return Outcome.of(
        steps -> {
          ListedHost listed =
              steps.take(
                  options.findCovering(url.host(), hosts), ForwardAuthRefusal.HOST_NOT_LISTED);
          GuardedHost host = listed.host();
          // A wildcard may cover Keyward, or Keyward may have moved to this name since it was
          // listed.
          steps.require(
              !host.named(url.host()).sharesCookiesWith(keyward),
              ForwardAuthRefusal.HOST_IS_KEYWARDS);
          steps.require(url.isHttps() || host.allowsHttp(), ForwardAuthRefusal.PLAIN_HTTP);
          return listed;
        });
  }

  public boolean anyThatRequiresPasskeyAdmits(Account account) {
    return options.requiringPasskey().stream()
        .flatMap(name -> hosts.find(name).stream())
        .anyMatch(host -> host.audience().admits(account));
  }
}
