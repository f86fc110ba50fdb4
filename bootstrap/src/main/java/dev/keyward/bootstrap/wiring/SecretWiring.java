package dev.keyward.bootstrap.wiring;

import dev.keyward.adapter.sealer.AesGcmSealer;
import dev.keyward.application.account.AccountStore;
import dev.keyward.application.admin.Resealing;
import dev.keyward.application.admin.RotateSecret;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Sealer;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.mail.MailStore;
import dev.keyward.application.oidc.SigningKeyStore;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.secret.SecretChangeStore;
import dev.keyward.application.secret.Secrets;
import dev.keyward.application.secret.Vault;
import dev.keyward.application.upkeep.InstallationStore;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.secret.GivenSecrets;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class SecretWiring {
  @Singleton
  Secrets secrets(GivenSecrets given, InstallationStore installation, SecretChangeStore changes) {
    return new Secrets(given, installation, changes, AesGcmSealer::new);
  }

  @Singleton
  ServerSecret secretInForce(Secrets secrets) {
    return secrets.inForce();
  }

  @Singleton
  Vault vault(Sealer sealer, Secrets secrets) {
    return new Vault(sealer, secrets);
  }

  @Singleton
  Resealing resealing(
      Vault vault,
      AccountStore accounts,
      AuthenticatorAppStore apps,
      SigningKeyStore keys,
      MailStore queue,
      ProviderStore providers,
      Transactions transactions) {
    return new Resealing(vault, accounts, apps, keys, queue, providers, transactions);
  }

  @Singleton
  RotateSecret rotateSecret(
      Secrets secrets, Resealing resealing, AuditLog audit, Transactions transactions, Time time) {
    return new RotateSecret(secrets, resealing, audit, transactions, time);
  }
}
