package dev.keyward.application.passkey;

import dev.keyward.application.common.Transactions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyName;
import dev.keyward.domain.passkey.PasskeyRefusal;
import java.util.Optional;

/** Finds and renames a user's own passkeys. Anyone else's looks like none at all. */
public final class ManagePasskeys {
  private final PasskeyStore passkeys;
  private final Transactions transactions;

  public ManagePasskeys(PasskeyStore passkeys, Transactions transactions) {
    this.passkeys = passkeys;
    this.transactions = transactions;
  }

  public Outcome<Passkey> find(SignedIn user, CredentialId id) {
    return own(user, passkeys.find(id));
  }

  public Outcome<Passkey> rename(SignedIn user, CredentialId id, String typedName) {
    return transactions.attempt(
        steps -> {
          Passkey passkey = steps.take(own(user, passkeys.lock(id)));
          Passkey renamed = passkey.rename(steps.take(PasskeyName.parse(typedName)));
          passkeys.update(renamed);
          return renamed;
        });
  }

  private static Outcome<Passkey> own(SignedIn user, Optional<Passkey> found) {
    return Outcome.of(
        steps ->
            steps.take(
                found.filter(passkey -> passkey.belongsTo(user.id())), PasskeyRefusal.NOT_FOUND));
  }
}
