package dev.keyward.adapter.aspnet;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The claims, roles, tokens and logins of all users, read once and then looked up by user. */
final class SideTables implements AutoCloseable {
  private final Tables tables;
  private final Map<String, String> roleNames = new HashMap<>();
  private @Nullable Spool spool;
  private int rows;
  private int roleClaims;

  SideTables(Tables tables) {
    this.tables = tables;
  }

  /** A row that cannot be read has no sure owner who could be skipped, so it is a fault. */
  Optional<Refusal> load() {
    try {
      read(
          IdentityTable.ROLES,
          row -> Map.entry(key(row.id("Id")), row.optional("Name").orElse("")),
          (line, role) -> {
            String earlier = roleNames.put(role.getKey(), role.getValue());
            if (earlier != null && !earlier.equals(role.getValue())) {
              throw new BadInput(
                  MoveInRefusal.ROW_REPEATED, tables.placeOf(IdentityTable.ROLES, line));
            }
          });
      read(IdentityTable.ROLE_CLAIMS, row -> row, (line, row) -> roleClaims++);
      keep(IdentityTable.CLAIMS, "ClaimType", "ClaimValue");
      keep(IdentityTable.USER_ROLES, "RoleId");
      keep(IdentityTable.TOKENS, "LoginProvider", "Name", "Value");
      keep(IdentityTable.LOGINS, "LoginProvider", "ProviderKey");
      return Optional.empty();
    } catch (BadInput bad) {
      return Optional.of(bad.refusal);
    }
  }

  List<Spool.Entry> of(UserHandle user) {
    try {
      return spool == null ? List.of() : spool.of(ForeignUser.idOf(user));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<String> roleName(String id) {
    return Optional.ofNullable(roleNames.get(key(id)));
  }

  String placeOf(Spool.Entry entry) {
    return tables.placeOf(entry.table(), entry.line());
  }

  int rows() {
    return rows;
  }

  int roleClaims() {
    return roleClaims;
  }

  @Override
  public void close() throws IOException {
    if (spool != null) {
      spool.close();
    }
  }

  private void keep(IdentityTable table, String... columns) {
    read(
        table,
        row ->
            Map.entry(
                row.handle("UserId"),
                Stream.of(columns)
                    .map(
                        column ->
                            column.equals("ProviderKey")
                                ? row.id(column)
                                : row.optional(column).orElse(""))
                    .toList()),
        (line, row) -> add(row.getKey(), new Spool.Entry(table, line, row.getValue())));
  }

  private void add(UserHandle owner, Spool.Entry entry) {
    try {
      if (spool == null) {
        spool = new Spool();
      }
      spool.add(ForeignUser.idOf(owner), entry);
      rows++;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private <T> void read(
      IdentityTable table, Function<Cells, T> parser, BiConsumer<Integer, T> reader) {
    List<Refusal> faults = new ArrayList<>();
    tables
        .read(
            table,
            parser,
            row -> {
              if (faults.isEmpty()) {
                row.value().ifAccepted().ifPresent(value -> reader.accept(row.line(), value));
                row.value()
                    .ifRefused()
                    .ifPresent(
                        why ->
                            faults.add(
                                new Refusal(
                                    why.reason(),
                                    tables.placeOf(table, row.line()) + ": " + why.detail())));
              }
            })
        .ifPresent(faults::add);
    if (!faults.isEmpty()) {
      throw new BadInput(faults.get(0).reason(), faults.get(0).detail());
    }
  }

  /** Tools show a GUID in either case. */
  private static String key(String id) {
    return AccountId.parse(id).map(AccountId::toString).orElse(id);
  }
}
