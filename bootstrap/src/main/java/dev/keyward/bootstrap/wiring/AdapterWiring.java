package dev.keyward.bootstrap.wiring;

import dev.keyward.adapter.courier.HttpCourier;
import dev.keyward.adapter.hasher.Argon2idHasher;
import dev.keyward.adapter.mailer.ConsoleMailer;
import dev.keyward.adapter.mailer.LogMailer;
import dev.keyward.adapter.mailer.MailColours;
import dev.keyward.adapter.mailer.MailTexts;
import dev.keyward.adapter.mailer.NoMailer;
import dev.keyward.adapter.sealer.AesGcmSealer;
import dev.keyward.adapter.signer.NimbusSigner;
import dev.keyward.adapter.strength.ZxcvbnStrength;
import dev.keyward.adapter.verifier.Webauthn4jVerifier;
import dev.keyward.adapter.web.passkey.Providers;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.adapter.web.theme.Languages;
import dev.keyward.adapter.web.theme.Texts;
import dev.keyward.adapter.web.theme.Theme;
import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.PasswordHasher;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Sealer;
import dev.keyward.application.common.Time;
import dev.keyward.application.mail.Mailer;
import dev.keyward.application.oidc.IdTokenSigner;
import dev.keyward.application.oidc.LogoutCourier;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.application.password.PasswordStrength;
import dev.keyward.bootstrap.settings.OperationSettings;
import dev.keyward.bootstrap.settings.Settings;
import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.upkeep.Retention;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

/** The adapters that need no framework. A bean marked {@code @Primary} takes the place of any. */
@Factory
final class AdapterWiring {
  @Singleton
  Time time() {
    return new SystemTime();
  }

  @Singleton
  Randomness randomness() {
    return new SecureRandomness();
  }

  @Singleton
  PasskeyVerifier verifier(Settings settings) {
    return new LazyVerifier(
        () -> {
          // First, because the verifier offers the algorithms that the providers have.
          NativeCrypto.install();
          return settings
              .signIn()
              .attestation()
              .map(Webauthn4jVerifier::new)
              .orElseGet(Webauthn4jVerifier::new);
        });
  }

  @Singleton
  Providers providers(Settings settings) {
    return settings.signIn().providers();
  }

  @Singleton
  PasswordPolicy passwordPolicy(Settings settings) {
    return settings.signIn().passwords();
  }

  @Singleton
  SignUpPolicy signUpPolicy(Settings settings) {
    return settings.signIn().signUp();
  }

  @Singleton
  Retention retention(Settings settings) {
    return settings.operation().retention();
  }

  @Singleton
  PasswordHasher hasher(AccountStore accounts) {
    return new Argon2idHasher(accounts);
  }

  @Singleton
  PasswordStrength passwordStrength() {
    return new ZxcvbnStrength();
  }

  @Singleton
  IdTokenSigner idTokenSigner(Site site) {
    return new NimbusSigner(site.origin());
  }

  @Singleton
  LogoutCourier logoutCourier() {
    return new HttpCourier();
  }

  @Singleton
  Sealer sealer(ServerSecret secret) {
    return new AesGcmSealer(secret);
  }

  @Singleton
  Mailer mailer(Settings settings, Theme theme, Languages languages) {
    Site site = settings.site();
    MailTexts texts =
        new MailTexts(
            site.name(),
            site.url(),
            new MailColours(theme.colour("--accent"), theme.colour("--on-accent")),
            wanted -> {
              Texts words = languages.textsFor(wanted);
              return new MailTexts.Wording(words.language(), words::text);
            });
    return switch (site.mail()) {
      case ON -> settings.mail().orElseThrow().mailer(texts);
      case TRIAL ->
          settings.operation().logFormat() == OperationSettings.LogFormat.JSON
              ? new LogMailer(texts)
              : new ConsoleMailer(System.out, texts);
      case OFF -> new NoMailer();
    };
  }
}
