package dev.keyward.application.movein;

import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** An export held in lists. Its lines count as in a file with a header. */
class InMemoryForeignExport implements ForeignExport {
  final List<Row<ForeignUser>> users = new ArrayList<>();
  final List<Row<ForeignPasskey>> passkeys = new ArrayList<>();
  Optional<Refusal> userFileFault = Optional.empty();
  Optional<Refusal> passkeyFileFault = Optional.empty();

  void addUser(Outcome<ForeignUser> user) {
    users.add(new Row<>(users.size() + 2, user));
  }

  void addPasskey(Outcome<ForeignPasskey> passkey) {
    passkeys.add(new Row<>(passkeys.size() + 2, passkey));
  }

  @Override
  public Optional<Refusal> users(Consumer<Row<ForeignUser>> reader) {
    users.forEach(reader);
    return userFileFault;
  }

  @Override
  public Optional<Refusal> passkeys(Consumer<Row<ForeignPasskey>> reader) {
    passkeys.forEach(reader);
    return passkeyFileFault;
  }
}
