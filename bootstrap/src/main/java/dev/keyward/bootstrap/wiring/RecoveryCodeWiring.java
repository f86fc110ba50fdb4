package dev.keyward.bootstrap.wiring;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.recoverycode.ImportedCodes;
import dev.keyward.application.recoverycode.RecoveryCodeStore;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.application.secret.Secrets;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.SensitiveChanges;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class RecoveryCodeWiring {
  @Singleton
  RecoveryCodes recoveryCodes(
      SensitiveChanges changes,
      RecoveryCodeStore codes,
      AuditLog audit,
      Secrets secrets,
      Randomness randomness,
      NewCredentials credentials) {
    return new RecoveryCodes(changes, codes, audit, secrets, randomness, credentials);
  }

  @Singleton
  ImportedCodes importedCodes(RecoveryCodeStore codes, Secrets secrets) {
    return new ImportedCodes(codes, secrets);
  }
}
