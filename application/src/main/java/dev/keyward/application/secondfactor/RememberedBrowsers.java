package dev.keyward.application.secondfactor;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.session.Browser;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Browsers that have shown the second factor, and for a while need only the password. */
public final class RememberedBrowsers {
  public static final Duration LIFETIME = Duration.ofDays(30);

  private final Lineages lineages;
  private final Revocation revocation;
  private final Sessions sessions;
  private final AuditLog audit;
  private final Randomness randomness;
  private final Time time;

  public RememberedBrowsers(
      Lineages lineages,
      Revocation revocation,
      Sessions sessions,
      AuditLog audit,
      Randomness randomness,
      Time time) {
    this.lineages = lineages;
    this.revocation = revocation;
    this.sessions = sessions;
    this.audit = audit;
    this.randomness = randomness;
    this.time = time;
  }

  /**
   * Returns the browser's cookie; none for a recovery code, which is to serve once. Call it with
   * the account locked.
   */
  public Optional<Token> remember(Account account, Ref factor, Browser browser) {
    if (factor.equals(Ref.RECOVERY_CODES)) {
      return Optional.empty();
    }
    Token cookie = randomness.token();
    lineages.note(
        account.id(), Ref.rememberedBrowser(cookie), Origin.of(factor), time.now().plus(LIFETIME));
    audit.write(EventKind.BROWSER_REMEMBERED, account, "", browser);
    return Optional.of(cookie);
  }

  /** The factor that the cookie stands for. */
  public Optional<Ref> factorBehind(AccountId account, Token cookie) {
    return all(account).stream()
        .filter(known -> known.subject().equals(Ref.rememberedBrowser(cookie)))
        .flatMap(known -> known.origin().sources().stream())
        .findFirst();
  }

  public int count(AccountId account) {
    return all(account).size();
  }

  /** Needs no recent sign-in, since it only closes something. */
  public Outcome<SignedIn> forgetAll(SignedIn user, Browser browser) {
    return sessions.whileLive(
        user.session(),
        (steps, current) -> {
          revocation.forgetBrowsers(user.id());
          audit.write(EventKind.BROWSERS_FORGOTTEN, current.account(), "", browser);
          return current;
        });
  }

  private List<Lineage> all(AccountId account) {
    return lineages.live(account, Ref.Kind.REMEMBERED_BROWSER);
  }
}
