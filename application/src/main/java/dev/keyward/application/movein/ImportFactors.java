package dev.keyward.application.movein;

import dev.keyward.application.recoverycode.ImportedCodes;
import dev.keyward.application.recoverycode.RecoveryCodeStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.secret.SealedAs;
import dev.keyward.application.secret.Vault;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.recoverycode.ImportedCode;
import dev.keyward.domain.recoverycode.RecoveryCode;
import dev.keyward.domain.secondfactor.AuthenticatorApp;
import dev.keyward.domain.secondfactor.Totp;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Carries over authenticator apps and recovery codes. They get no lineage, and so are not trusted:
 * nobody knows what sign-in they were set up with.
 */
public final class ImportFactors {
  private final AuthenticatorAppStore apps;
  private final RecoveryCodeStore codeStore;
  private final ImportedCodes codes;
  private final Vault vault;

  public ImportFactors(
      AuthenticatorAppStore apps, RecoveryCodeStore codeStore, ImportedCodes codes, Vault vault) {
    this.apps = apps;
    this.codeStore = codeStore;
    this.codes = codes;
    this.vault = vault;
  }

  /** Returns those who got a second factor. */
  Set<Newcomer> carry(List<Newcomer> newcomers, Move move) {
    Set<Newcomer> equipped = new HashSet<>();
    Map<AccountId, List<ImportedCode>> newCodes = new LinkedHashMap<>();
    for (Newcomer newcomer : newcomers) {
      List<ImportedCode> missing = missingCodes(newcomer, move.tally());
      if (!missing.isEmpty()) {
        newCodes.put(newcomer.account().id(), missing);
      }
      if (carryApp(newcomer, move) || !missing.isEmpty()) {
        equipped.add(newcomer);
      }
    }
    if (move.writes()) {
      codes.keep(newCodes);
    }
    return equipped;
  }

  private boolean carryApp(Newcomer newcomer, Move move) {
    AccountId id = newcomer.account().id();
    Optional<Totp> missing =
        newcomer
            .details
            .authenticatorApp()
            .filter(
                app ->
                    (newcomer.fresh || apps.find(id).isEmpty())
                        && mayGetAFactor(newcomer, move.tally()));
    if (missing.isPresent()) {
      move.tally().carry("authenticator_apps", 1);
      if (move.writes()) {
        apps.save(
            new AuthenticatorApp(
                id, vault.seal(missing.get().pack(), SealedAs.authenticatorApp(id)), 0));
      }
    }
    return missing.isPresent();
  }

  private List<ImportedCode> missingCodes(Newcomer newcomer, Tally tally) {
    List<String> given = newcomer.details.recoveryCodes();
    if (given.isEmpty()
        || (!newcomer.fresh && codeStore.count(newcomer.account().id()) > 0)
        || !mayGetAFactor(newcomer, tally)) {
      return List.of();
    }
    List<ImportedCode> usable =
        given.stream()
            .flatMap(code -> ImportedCode.parse(code).stream())
            .distinct()
            .limit(RecoveryCode.PER_ACCOUNT)
            .toList();
    tally.carry("recovery_codes", usable.size());
    tally.leave("recovery_codes", given.size() - usable.size());
    return usable;
  }

  /** A mailbox alone can take over an account without two-factor, and would not end these. */
  private static boolean mayGetAFactor(Newcomer newcomer, Tally tally) {
    if (!newcomer.mayGet(History.Addition.CREDENTIALS, tally)) {
      return false;
    }
    boolean on = newcomer.account().has(AccountFlag.SECOND_FACTOR);
    tally.leave("tokens_of_two_factor_turned_off", on ? 0 : 1);
    return on;
  }
}
