package dev.keyward.domain.forwardauth;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.RelyingParty;
import java.util.Optional;

/**
 * A host name or a {@linkplain Wildcards wildcard} that the operator has listed. It stands for all
 * its ports, because they share cookies.
 *
 * @param allowsHttp whether it may be reached without TLS too
 */
public record GuardedHost(String name, boolean allowsHttp, Audience audience) {
  static final int MAX_LENGTH = 253;

  /** From a name or an origin. Plain http must be spelled out, except on localhost names. */
  public static Outcome<GuardedHost> parse(String typed, Audience audience) {
    String text = typed.strip();
    String origin = text.contains("://") ? text : "https://" + text;
    String parent = origin.replaceFirst("^(\\w+://)\\*\\.", "$1");
    return parent.equals(origin)
        ? ofOrigin(origin, audience)
        : ofOrigin(parent, audience).then(Wildcards::below);
  }

  private static Outcome<GuardedHost> ofOrigin(String origin, Audience audience) {
    return AppUrl.parse(origin)
        .ifAccepted()
        .filter(url -> url.target().equals("/") && url.host().length() <= MAX_LENGTH)
        .map(
            url ->
                Outcome.accepted(
                    new GuardedHost(
                        url.host(), !url.isHttps() || url.host().endsWith(".localhost"), audience)))
        .orElseGet(() -> Outcome.refused(ForwardAuthRefusal.HOST_INVALID));
  }

  /** An app under one of Keyward's own names would be sent its cookies, whatever the port. */
  public boolean sharesCookiesWith(RelyingParty keyward) {
    return keyward.origins().stream()
        .anyMatch(
            origin ->
                AppUrl.parse(origin).ifAccepted().map(AppUrl::host).equals(Optional.of(name)));
  }

  /** One of the hosts that a wildcard stands for. */
  public GuardedHost named(String realName) {
    return new GuardedHost(realName, allowsHttp, audience);
  }

  public Outcome<Account> admit(Account account) {
    return audience.admits(account)
        ? Outcome.accepted(account)
        : Outcome.refused(ForwardAuthRefusal.NOT_IN_GROUP);
  }
}
