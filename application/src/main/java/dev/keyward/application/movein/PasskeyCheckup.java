package dev.keyward.application.movein;

import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Judges the rows of the passkeys file, once the users have been judged. */
final class PasskeyCheckup {
  final Verdicts verdicts;

  /** Such a key is imported, since the RP ID here may yet be corrected, but is no second factor. */
  final BitSet forAnotherSite = new BitSet();

  private final LineIndex ids = new LineIndex();
  private final UserCheckup users;
  private final PasskeyStore passkeys;
  private final Deletions deletions;
  private byte[] countByOwnerLine = new byte[0];

  PasskeyCheckup(UserCheckup users, PasskeyStore passkeys, Deletions deletions, Verdicts verdicts) {
    this.users = users;
    this.passkeys = passkeys;
    this.deletions = deletions;
    this.verdicts = verdicts;
  }

  void judge(Map<Integer, Passkey> byLine) {
    List<CredentialId> batch = byLine.values().stream().map(Passkey::id).toList();
    Set<CredentialId> deleted = deletions.among(batch);
    Map<CredentialId, AccountId> owners =
        passkeys.findAll(batch).stream()
            .collect(Collectors.toMap(Passkey::id, Passkey::owner, (one, same) -> one));
    byLine.forEach(
        (line, passkey) -> {
          verdicts.requireUnique(
              ids, passkey.id().bytes(), line, MoveInRefusal.CREDENTIAL_REPEATED);
          if (deleted.contains(passkey.id())) {
            verdicts.leaveOut(line);
          } else {
            judge(line, passkey, Optional.ofNullable(owners.get(passkey.id())));
          }
        });
  }

  private void judge(int line, Passkey passkey, Optional<AccountId> storedOwner) {
    int ownerLine = users.lineOf(passkey.owner());
    boolean ownerIsPresent = users.verdicts.isPresent(ownerLine);
    if (users.verdicts.isLeftOut(ownerLine)) {
      verdicts.leaveOut(line);
    } else if (!ownerIsPresent && !users.verdicts.isFresh(ownerLine)) {
      verdicts.reject(line, new Refusal(MoveInRefusal.OWNER_MISSING));
    } else if (storedOwner.filter(owner -> !passkey.belongsTo(owner)).isPresent()) {
      verdicts.reject(line, new Refusal(MoveInRefusal.CREDENTIAL_TAKEN));
    } else if (!hasRoom(ownerLine)) {
      verdicts.reject(line, new Refusal(MoveInRefusal.TOO_MANY_PASSKEYS));
    } else if (storedOwner.isPresent()) {
      verdicts.leaveAsItIs(line);
    } else if (ownerIsPresent
        && (users.namesakes.get(ownerLine) || deletions.mayIncludeKeysOf(passkey.owner()))) {
      verdicts.leaveOut(line);
    } else {
      verdicts.accept(line);
      if (!forAnotherSite.get(line)) {
        users.needSecondFactor.clear(ownerLine);
      }
    }
  }

  private boolean hasRoom(int ownerLine) {
    if (ownerLine >= countByOwnerLine.length) {
      countByOwnerLine = Arrays.copyOf(countByOwnerLine, 2 * ownerLine);
    }
    boolean room = countByOwnerLine[ownerLine] < Passkey.MAX_PER_ACCOUNT;
    if (room) {
      countByOwnerLine[ownerLine]++;
    }
    return room;
  }
}
