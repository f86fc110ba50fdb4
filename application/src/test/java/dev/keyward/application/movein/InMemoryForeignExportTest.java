package dev.keyward.application.movein;

import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import java.util.List;
import java.util.Optional;

class InMemoryForeignExportTest implements ForeignExportContract {
  @Override
  public ForeignExport exportOf(List<Optional<ForeignUser>> users, List<ForeignPasskey> passkeys) {
    InMemoryForeignExport export = new InMemoryForeignExport();
    for (Optional<ForeignUser> user : users) {
      export.addUser(
          user.map(Outcome::accepted).orElse(Outcome.refused(MoveInRefusal.NOT_ADDRESS)));
    }
    passkeys.forEach(passkey -> export.addPasskey(Outcome.accepted(passkey)));
    return export;
  }

  @Override
  public ForeignExport unreadableExport() {
    InMemoryForeignExport export = new InMemoryForeignExport();
    export.userFileFault = Optional.of(new Refusal(MoveInRefusal.QUOTE_BROKEN));
    export.passkeyFileFault = export.userFileFault;
    return export;
  }
}
