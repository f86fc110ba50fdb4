package dev.keyward.adapter.store;

import static dev.keyward.application.testing.StoreSamples.address;
import static dev.keyward.application.testing.StoreSamples.passkey;
import static dev.keyward.application.testing.StoreSamples.signUp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.testing.Races;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyName;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Server settings that an operator may have chosen. */
class ServerModesTest {
  private static SqlStores with(String variable) {
    return new SqlStores(
        Database.mysql(
            SharedServers.mysql().newDatabaseUrl() + "&sessionVariables=" + variable, "root", ""));
  }

  static Stream<Arguments> defaults() {
    List<String> ofBoth =
        List.of(
            "autocommit=0",
            "completion_type=CHAIN",
            "completion_type=2",
            "foreign_key_checks=0",
            "sql_safe_updates=1",
            "sql_select_limit=1",
            "max_join_size=1",
            // The driver escapes values itself, and how it must depends on the mode.
            "sql_mode='NO_BACKSLASH_ESCAPES,ANSI_QUOTES'");
    return Stream.concat(
        Stream.concat(ofBoth.stream(), Stream.of("transaction_isolation='SERIALIZABLE'"))
            .map(setting -> Arguments.of(SharedServers.mysql(), setting)),
        Stream.concat(
                ofBoth.stream(),
                Stream.of("sql_mode='ORACLE,EMPTY_STRING_IS_NULL'", "tx_isolation='SERIALIZABLE'"))
            .map(setting -> Arguments.of(SharedServers.mariadb(), setting)));
  }

  @ParameterizedTest(autoCloseArguments = false, name = "{index}: {1}")
  @MethodSource("defaults")
  void theServersDefaultsChangeNothing(DatabaseServer server, String setting) {
    Database database = Database.mysql(server.newDatabaseUrl(), "root", "");
    server.execute("SET GLOBAL " + setting);
    try (SqlStores stores = new SqlStores(database);
        SqlStores otherNode = SqlStores.asItIs(database)) {
      textStaysText(stores);
      loneWritesAreCommittedAndCascade(stores, otherNode);
      transactionsSeeOthersCommits(stores, otherNode);
    } finally {
      // Its default is that of the build, where the others' is the server's.
      server.execute(
          "SET GLOBAL "
              + setting.replaceFirst("=.*", setting.startsWith("foreign") ? "=1" : "=DEFAULT"));
    }
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("dev.keyward.adapter.store.SharedServers#both")
  void norDoesWhatItRunsAtEachLoginOrTheUrlsOwnVariables(DatabaseServer server) {
    String url = server.newDatabaseUrl() + "&sessionVariables=autocommit=0";
    server.execute("CREATE USER plain@localhost");
    server.execute("GRANT ALL ON `keyward%`.* TO plain@localhost");
    server.execute("SET GLOBAL init_connect='SET autocommit=0, NAMES latin1'");
    try (SqlStores stores = new SqlStores(Database.mysql(url, "plain", ""));
        SqlStores otherNode = SqlStores.asItIs(Database.mysql(url, "root", ""))) {
      textStaysText(stores);
      loneWritesAreCommittedAndCascade(stores, otherNode);
    } finally {
      server.execute("SET GLOBAL init_connect=''");
    }
  }

  private static void loneWritesAreCommittedAndCascade(SqlStores stores, SqlStores otherNode) {
    Account account = signUp(address());
    stores.transactions().perform(() -> stores.accounts().add(account));
    stores.passkeys().add(passkey(account));
    stores.passkeys().add(passkey(account));
    assertThat(otherNode.passkeys().ownedBy(account.id())).hasSize(2);

    stores.execute("DELETE FROM accounts WHERE flags = ''");
    assertThat(otherNode.passkeys().ownedBy(account.id())).isEmpty();
  }

  private static void transactionsSeeOthersCommits(SqlStores stores, SqlStores otherNode) {
    Account account = signUp(address());
    stores.accounts().add(account);
    stores
        .transactions()
        .perform(
            () -> {
              stores.accounts().find(account.id());
              Races.elsewhere(() -> otherNode.accounts().update(account.disable())).join();
              assertThat(stores.accounts().find(account.id())).contains(account.disable());
            });
  }

  private static void textStaysText(SqlStores stores) {
    Account account = signUp(address());
    Passkey added = passkey(account).rename(new PasskeyName("\\' OR \"1\"='1' -- ? 🔑\\"));
    Passkey renamed = added.rename(new PasskeyName("\\'), ('?\\"));

    stores.accounts().add(account);
    stores.passkeys().add(added);

    Optional<Passkey> before =
        stores
            .transactions()
            .runSignIn(
                added.id(),
                () -> {
                  Optional<Passkey> locked = stores.passkeys().lock(added.id());
                  stores.passkeys().update(renamed);
                  return locked;
                });

    assertThat(before).contains(added);
    assertThat(stores.passkeys().ownedBy(account.id())).containsExactly(renamed);
  }

  @Test
  void aWaitForALockThatTimedOutIsNotRepeated() {
    Account account = signUp(address());
    AtomicInteger runs = new AtomicInteger();
    try (SqlStores stores = with("innodb_lock_wait_timeout=1")) {
      stores.accounts().add(account);
      Supplier<Optional<Account>> lock =
          () -> {
            runs.incrementAndGet();
            return stores.accounts().lock(account.id());
          };

      stores
          .transactions()
          .perform(
              () -> {
                stores.accounts().lock(account.id());
                assertThatThrownBy(Races.elsewhere(() -> stores.transactions().run(lock))::join)
                    .hasMessageContaining("Lock wait timeout")
                    .matches(stores.health()::isBusy)
                    .matches(fault -> !stores.health().isOutage(fault));
              });

      assertThat(runs).hasValue(1);
    }
  }
}
