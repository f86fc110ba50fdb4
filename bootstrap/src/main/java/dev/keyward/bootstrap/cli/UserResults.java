package dev.keyward.bootstrap.cli;

import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.admin.UserDirectory;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.identity.LoginName;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.outside.LinkedLogin;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.waysin.WaysIn;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;

/** What the commands print about users. */
final class UserResults {
  private UserResults() {}

  static Result summary(Account account) {
    return new Result()
        .with("id", account.id())
        .with("email", account.email())
        .with("status", account.standing().name().toLowerCase(Locale.ROOT))
        .with("groups", GroupName.sorted(account.groups()))
        .with("created_at", account.createdAt());
  }

  static Result named(Account account, Optional<Names> names) {
    return summary(account)
        .with("username", names.map(known -> known.userName().text()).orElse(""))
        .with("name", names.map(known -> known.displayName().text()).orElse(""));
  }

  static Result details(UserDirectory.Details details) {
    WaysIn ways = details.waysIn();
    return named(ways.account(), details.names())
        .with("login_name", details.loginName().map(LoginName::text).orElse(""))
        .with("email_verified", ways.account().confirmed())
        .with("has_password", ways.account().password().isPresent())
        .with("second_factor", ways.secondFactorIsOn())
        .with("has_authenticator_app", ways.hasApp())
        .with("recovery_codes", ways.recoveryCodes())
        .with("passkeys", ways.keys().stream().map(key -> passkey(key, ways)).toList())
        .with(
            "outside_logins", ways.outsideLogins().stream().map(UserResults::outsideLogin).toList())
        .with("sessions", details.sessions().stream().map(UserResults::session).toList());
  }

  static Result link(OperatorLinks.Issued issued) {
    return new Result()
        .with("email", issued.account().email())
        .with("link", issued.link())
        .with("expires_at", issued.expiresAt());
  }

  private static Result passkey(Passkey key, WaysIn ways) {
    return new Result()
        .with("name", key.label())
        .with("added_at", key.addedAt())
        .with("last_used_at", key.lastUsedAt().map(Instant::toString).orElse(""))
        .with("id", key.id().text())
        .with("trusted", ways.trusts(key));
  }

  private static Result session(Session session) {
    return new Result()
        .with("method", session.method().name().toLowerCase(Locale.ROOT))
        .with("address", session.device().address())
        .with("last_seen_at", session.lastSeenAt());
  }

  private static Result outsideLogin(LinkedLogin linked) {
    return new Result()
        .with("issuer", linked.login().identity().issuer())
        .with("subject", linked.login().identity().subject())
        .with("works", linked.works())
        .with("id", linked.id());
  }
}
