package dev.keyward.application.model;

import dev.keyward.application.movein.ForeignExport;
import dev.keyward.application.movein.ImportListener;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Transports;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Another system's export of one user, with no password and at most one passkey. */
record OneUserExport(User user, Optional<CredentialId> key)
    implements ForeignExport, ImportListener {
  @Override
  public Optional<Refusal> users(Consumer<Row<ForeignUser>> reader) {
    Set<AccountFlag> flags = EnumSet.noneOf(AccountFlag.class);
    if (!user.addressUnproven) {
      flags.add(AccountFlag.CONFIRMED);
    }
    if (user.secondFactorTurnedOn) {
      flags.add(AccountFlag.SECOND_FACTOR);
    }
    reader.accept(
        new Row<>(
            2,
            Outcome.accepted(
                new ForeignUser(
                    handle(), EmailAddress.of(user.address), Optional.empty(), flags))));
    return Optional.empty();
  }

  @Override
  public Optional<Refusal> passkeys(Consumer<Row<ForeignPasskey>> reader) {
    AuthenticatorState state = new AuthenticatorState(0, AuthenticatorState.Backup.BACKED_UP);
    key.map(
            id ->
                new ForeignPasskey(
                    id,
                    handle(),
                    Bytes.utf8("key"),
                    Bytes.EMPTY,
                    Transports.NONE,
                    state,
                    Optional.empty(),
                    user.model.now()))
        .ifPresent(passkey -> reader.accept(new Row<>(2, Outcome.accepted(passkey))));
    return Optional.empty();
  }

  @Override
  public void progress(Phase phase, Part part, int rows) {}

  @Override
  public void badRow(Part part, int line, Refusal why) {
    throw new AssertionError(part + " " + why);
  }

  private UserHandle handle() {
    return new UserHandle(Bytes.utf8(user.toString()));
  }
}
