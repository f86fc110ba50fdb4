package dev.keyward.application.secondfactor;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.secret.SealedAs;
import dev.keyward.application.secret.Vault;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.secondfactor.AuthenticatorApp;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.secondfactor.SecondFactorRefusal;
import dev.keyward.domain.secondfactor.Totp;
import dev.keyward.domain.session.Browser;
import java.util.Optional;
import java.util.OptionalLong;

/** Sets up authenticator apps and checks their codes. */
public final class AuthenticatorApps {
  /**
   * A secret on offer. Nothing is stored until a code from it comes back.
   *
   * @param sealed what the form sends back; it opens for this account only
   */
  public record Setup(Totp totp, String sealed) {}

  private final SensitiveChanges changes;
  private final AuthenticatorAppStore apps;
  private final AuditLog audit;
  private final Vault vault;
  private final Randomness randomness;
  private final Time time;
  private final NewCredentials credentials;

  public AuthenticatorApps(
      SensitiveChanges changes,
      AuthenticatorAppStore apps,
      AuditLog audit,
      Vault vault,
      Randomness randomness,
      Time time,
      NewCredentials credentials) {
    this.changes = changes;
    this.apps = apps;
    this.audit = audit;
    this.vault = vault;
    this.randomness = randomness;
    this.time = time;
    this.credentials = credentials;
  }

  public Setup offer(SignedIn user) {
    Bytes secret = randomness.bytes(Totp.SECRET_LENGTH);
    return new Setup(new Totp(secret), vault.seal(secret, setupContext(user.id())).toBase64Url());
  }

  public Outcome<Setup> reopen(SignedIn user, String sealed) {
    Optional<Bytes> secret =
        Bytes.fromBase64Url(sealed)
            .flatMap(bytes -> vault.openPresented(bytes, setupContext(user.id())));
    return Outcome.of(
        steps ->
            new Setup(new Totp(steps.take(secret, SecondFactorRefusal.SETUP_INVALID)), sealed));
  }

  /** Takes the place of an earlier app. */
  public Outcome<AuthenticatorApp> add(
      SignedIn user, Setup setup, SecondFactorProof.Code code, Browser browser) {
    return changes.make(
        user,
        (steps, account) -> {
          Bytes sealedSecret =
              vault.seal(setup.totp().secret(), SealedAs.authenticatorApp(account.id()));
          AuthenticatorApp app =
              new AuthenticatorApp(
                  account.id(), sealedSecret, steps.take(stepOf(setup.totp(), code)));
          credentials.replace(user, Ref.APP);
          apps.save(app);
          credentials.enrol(user, Ref.APP);
          audit.write(EventKind.APP_ADDED, account, "", browser);
          return app;
        });
  }

  /** Call it in a transaction that has locked the account, so that a code serves once. */
  Outcome<AuthenticatorApp> spend(Account account, SecondFactorProof.Code code) {
    return Outcome.of(
        steps -> {
          AuthenticatorApp app =
              steps.take(apps.find(account.id()), SecondFactorRefusal.CODE_WRONG);
          String context = SealedAs.authenticatorApp(account.id());
          Bytes secret =
              vault
                  .openStored(app.sealedSecret(), context)
                  .orElseThrow(
                      () ->
                          new IllegalStateException(
                              "An authenticator app's secret was sealed under another server secret"));
          AuthenticatorApp spent =
              steps.take(app.spend(steps.take(stepOf(Totp.unpack(secret), code))));
          Bytes renewed = vault.renew(app.sealedSecret(), context).orElse(app.sealedSecret());
          apps.save(new AuthenticatorApp(account.id(), renewed, spent.lastStep()));
          return spent;
        });
  }

  private Outcome<Long> stepOf(Totp totp, SecondFactorProof.Code code) {
    OptionalLong step = totp.stepOf(code.compact(), time.now());
    return step.isPresent()
        ? Outcome.accepted(step.getAsLong())
        : Outcome.refused(SecondFactorRefusal.CODE_WRONG);
  }

  private static String setupContext(AccountId account) {
    return "authenticator app on offer to " + account;
  }
}
