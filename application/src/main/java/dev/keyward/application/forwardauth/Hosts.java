package dev.keyward.application.forwardauth;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import dev.keyward.domain.forwardauth.GuardedHost;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.ListedHost;
import dev.keyward.domain.forwardauth.Wildcards;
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
          GuardedHost host =
              steps.take(
                  hosts.find(url.host()).or(() -> Wildcards.closestTo(url.host(), hosts.all())),
                  ForwardAuthRefusal.HOST_NOT_LISTED);
          // A wildcard may cover Keyward, or Keyward may have moved to this name since it was
          // listed.
          steps.require(
              !host.named(url.host()).sharesCookiesWith(keyward),
              ForwardAuthRefusal.HOST_IS_KEYWARDS);
          steps.require(url.isHttps() || host.allowsHttp(), ForwardAuthRefusal.PLAIN_HTTP);
          return new ListedHost(host, options.find(host.name()).orElse(HostOptions.NONE));
        });
  }

  public boolean anyThatRequiresPasskeyAdmits(Account account) {
    return options.requiringPasskey().stream()
        .flatMap(name -> hosts.find(name).stream())
        .anyMatch(host -> host.audience().admits(account));
  }
}
