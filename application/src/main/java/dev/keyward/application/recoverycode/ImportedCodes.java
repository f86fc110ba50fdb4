package dev.keyward.application.recoverycode;

import dev.keyward.application.secret.Secrets;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.recoverycode.ImportedCode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps another system's recovery codes, which serve as a second factor and nothing more. */
public final class ImportedCodes {
  private final RecoveryCodeStore codes;
  private final Secrets secrets;

  public ImportedCodes(RecoveryCodeStore codes, Secrets secrets) {
    this.codes = codes;
    this.secrets = secrets;
  }

  /** For accounts that this transaction has just added. */
  public void keep(Map<AccountId, List<ImportedCode>> byAccount) {
    ServerSecret secret = secrets.forStoredRecords().get(0);
    Map<AccountId, List<Bytes>> digests = new LinkedHashMap<>();
    byAccount.forEach(
        (account, own) ->
            digests.put(
                account,
                own.stream().distinct().map(code -> code.digest(secret, account)).toList()));
    codes.addAll(digests);
  }
}
