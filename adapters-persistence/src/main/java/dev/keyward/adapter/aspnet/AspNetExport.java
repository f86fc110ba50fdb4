package dev.keyward.adapter.aspnet;

import dev.keyward.application.movein.ForeignExport;
import dev.keyward.application.movein.ImportListener;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of ASP.NET Core Identity, in an SQLite database or as CSV files. */
public final class AspNetExport implements ForeignExport, Closeable {
  private static final Set<String> STOCK_COLUMNS =
      Stream.concat(
              IdentityTable.USERS.columns().stream(),
              Stream.of(
                  "UserName NormalizedUserName NormalizedEmail SecurityStamp ConcurrencyStamp PhoneNumber PhoneNumberConfirmed AccessFailedCount"
                      .split(" ")))
          .map(Cells::canonical)
          .collect(Collectors.toUnmodifiableSet());

  private final Tables tables;
  private final SideTables side;
  private final Instant now;
  private @Nullable Outcome<SideTables> loaded;
  private List<String> userColumns = List.of();
  private int joinedRows;

  /** Lockouts are judged at the given moment, so that each reading agrees. */
  private AspNetExport(Tables tables, Instant now) {
    this.tables = tables;
    this.side = new SideTables(tables);
    this.now = now;
  }

  public AspNetExport(Path users, Optional<Path> passkeys, Instant now) {
    this(CsvTables.of(users, passkeys, CsvDialect.DETECTED), now);
  }

  public static AspNetExport ofFiles(
      Path users, Optional<Path> passkeys, CsvDialect dialect, Instant now) {
    return new AspNetExport(CsvTables.of(users, passkeys, dialect), now);
  }

  public static AspNetExport ofFolder(
      Path folder, CsvDialect dialect, Consumer<Path> passedOver, Instant now) {
    return new AspNetExport(CsvTables.in(folder, dialect, passedOver), now);
  }

  public static AspNetExport ofSqlite(Path database, Instant now) {
    return new AspNetExport(new SqliteTables(database), now);
  }

  @Override
  public Optional<Refusal> users(Consumer<Row<ForeignUser>> reader) {
    if (loaded == null) {
      loaded =
          side.load().<Outcome<SideTables>>map(Outcome.Refused::new).orElse(Outcome.accepted(side));
    }
    joinedRows = 0;
    return loaded.ifRefused().or(() -> tables.read(IdentityTable.USERS, this::user, reader));
  }

  @Override
  public Optional<Refusal> passkeys(Consumer<Row<ForeignPasskey>> reader) {
    return tables.read(IdentityTable.PASSKEYS, PasskeyRows::parse, reader);
  }

  @Override
  public Optional<String> placeOf(ImportListener.Part part, int line) {
    return Optional.of(
        tables.placeOf(
            part == ImportListener.Part.USERS ? IdentityTable.USERS : IdentityTable.PASSKEYS,
            line));
  }

  @Override
  public Map<String, Integer> leftBehind() {
    return Map.of(
        "role_claims", side.roleClaims(),
        "rows_of_unknown_users", Math.max(0, side.rows() - joinedRows),
        "own_columns_of_users",
            (int)
                userColumns.stream()
                    .filter(name -> !name.isEmpty() && !STOCK_COLUMNS.contains(name))
                    .count());
  }

  @Override
  public void close() throws IOException {
    try (tables) {
      side.close();
    }
  }

  private ForeignUser user(Cells row) {
    UserHandle handle = row.handle("Id");
    List<Spool.Entry> entries = side.of(handle);
    joinedRows += entries.size();
    userColumns = row.canonicalNames();
    EmailAddress email =
        EmailAddress.parse(row.text("Email"))
            .either(
                address -> address,
                refusal -> {
                  throw row.bad(MoveInRefusal.NOT_ADDRESS, "Email");
                });
    Set<AccountFlag> flags = EnumSet.noneOf(AccountFlag.class);
    if (row.flag("EmailConfirmed")) {
      flags.add(AccountFlag.CONFIRMED);
    }
    if (row.flag("TwoFactorEnabled")) {
      flags.add(AccountFlag.SECOND_FACTOR);
    }
    if (isLockedOut(row)) {
      flags.add(AccountFlag.DISABLED);
    }
    return new ForeignUser(
        handle, email, row.optional("PasswordHash"), flags, UserDetails.of(row, entries, side));
  }

  /** An ambiguous date matters only if its readings fall on both sides of now. */
  private boolean isLockedOut(Cells row) {
    if (!row.flag("LockoutEnabled") || row.optional("LockoutEnd").isEmpty()) {
      return false;
    }
    Set<Boolean> verdicts =
        row.moments("LockoutEnd").stream().map(now::isBefore).collect(Collectors.toSet());
    if (verdicts.size() > 1) {
      throw row.bad(MoveInRefusal.DATE_AMBIGUOUS, "LockoutEnd");
    }
    return verdicts.contains(true);
  }
}
