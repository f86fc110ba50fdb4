package dev.keyward.application.movein;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.movein.ForeignExport.Row;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyName;
import dev.keyward.domain.passkey.Transports;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What every {@link ForeignExport} does. */
public interface ForeignExportContract {
  /** An export with these rows, in this order. An empty user stands for a row that is damaged. */
  ForeignExport exportOf(List<Optional<ForeignUser>> users, List<ForeignPasskey> passkeys)
      throws Exception;

  /** An export of which neither part can be read, as when its files are missing. */
  ForeignExport unreadableExport();

  @Test
  default void givesUsersAndPasskeysAsTheyWereExported() throws Exception {
    ForeignUser plain = user("a");
    ForeignUser flagged =
        new ForeignUser(
            new UserHandle(Bytes.utf8("b")),
            EmailAddress.of("café@example.org"),
            Optional.of("AQ+/=="),
            Set.of(AccountFlag.CONFIRMED, AccountFlag.SECOND_FACTOR, AccountFlag.DISABLED));
    List<ForeignPasskey> passkeys = List.of(passkey(flagged, true), passkey(plain, false));

    ForeignExport export = exportOf(List.of(Optional.of(plain), Optional.of(flagged)), passkeys);

    assertThat(rows(export::users))
        .flatMap(ForeignExportContract::readable)
        .containsExactly(plain, flagged);
    assertThat(rows(export::passkeys)).flatMap(ForeignExportContract::readable).isEqualTo(passkeys);
  }

  @Test
  default void aDamagedRowIsRefusedAndTheNextIsRead() throws Exception {
    List<Optional<ForeignUser>> users =
        List.of(Optional.of(user("a")), Optional.empty(), Optional.of(user("c")));

    assertThat(rows(exportOf(users, List.of())::users))
        .map(row -> row.value().ifAccepted())
        .isEqualTo(users);
  }

  /** An import judges the rows in one reading, and finds them again by their lines in the next. */
  @Test
  default void eachRowHasALineOfItsOwnAboveZeroInEveryReading() throws Exception {
    ForeignUser user = user("a");
    ForeignExport export =
        exportOf(
            List.of(Optional.of(user), Optional.empty(), Optional.of(user)),
            List.of(passkey(user, true), passkey(user, true)));

    assertStableLines(export::users, 3);
    assertStableLines(export::passkeys, 2);
  }

  @Test
  default void whatCannotBeReadIsAFaultAndNotAnEmptyExport() {
    assertThat(unreadableExport().users(row -> {})).isPresent();
    assertThat(unreadableExport().passkeys(row -> {})).isPresent();
  }

  /** The reader writes to the store, whose failure must not pass for a fault of the file. */
  @Test
  default void theReadersExceptionComesThrough() throws Exception {
    ForeignExport export = exportOf(List.of(Optional.of(user("a"))), List.of());
    RuntimeException outage = new IllegalStateException("the store is gone");

    assertThatThrownBy(
            () ->
                export.users(
                    row -> {
                      throw outage;
                    }))
        .isSameAs(outage);
  }

  private static <T> void assertStableLines(
      Function<Consumer<Row<T>>, Optional<Refusal>> part, int count) {
    List<Row<T>> first = rows(part);

    assertThat(first)
        .map(Row::line)
        .hasSize(count)
        .doesNotHaveDuplicates()
        .allMatch(line -> line > 0);
    assertThat(rows(part)).isEqualTo(first);
  }

  private static <T> List<Row<T>> rows(Function<Consumer<Row<T>>, Optional<Refusal>> part) {
    List<Row<T>> rows = new ArrayList<>();
    assertThat(part.apply(rows::add)).isEmpty();
    return rows;
  }

  private static <T> List<T> readable(Row<T> row) {
    return row.value().ifAccepted().stream().toList();
  }

  private static ForeignUser user(String id) {
    return new ForeignUser(
        new UserHandle(Bytes.utf8(id)),
        EmailAddress.of(id + "@example.org"),
        Optional.empty(),
        Set.of());
  }

  private static ForeignPasskey passkey(ForeignUser owner, boolean userVerified) {
    return new ForeignPasskey(
        new CredentialId(StoreSamples.bytes(16)),
        owner.handle(),
        StoreSamples.bytes(77),
        StoreSamples.bytes(200),
        new Transports(List.of("usb", "nfc")),
        new AuthenticatorState(7, AuthenticatorState.Backup.ELIGIBLE),
        Optional.of(new PasskeyName("Laptop")),
        Instant.parse("2025-11-20T09:30:00.123Z"),
        userVerified);
  }
}
