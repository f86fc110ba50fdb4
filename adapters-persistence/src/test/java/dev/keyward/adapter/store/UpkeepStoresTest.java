package dev.keyward.adapter.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.passkey.DeletedKeyStore;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.upkeep.InstallationStore;
import dev.keyward.application.upkeep.StoreCleaner;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.passkey.DeletedKey;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.upkeep.Perishable;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UpkeepStoresTest {
  private static final int CUTOFF = 1000;
  private static final String PARENT = id(99);
  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"H2", "MySQL", "MariaDB"})
  void lapsedRowsGoInBatchesAndAllOthersStay(String engine) throws Exception {
    try (ArchivedStore store = ArchivedStore.on(engine, scratch)) {
      store.execute(account(99, "TRUE", "", 0));
      store.execute("INSERT INTO clients VALUES (X'01', '', NULL, '', '', '')");
      store.execute(row(Perishable.GRANTS, 99, CUTOFF));
      store.execute(account(98, "FALSE", AccountFlag.IMPORTED.name(), 0));
      store.execute(account(97, "FALSE", "", 0));
      store.execute(link(97, id(97), CUTOFF));
      for (Perishable kind : Perishable.values()) {
        store.execute(row(kind, 1, CUTOFF));
      }
      List<List<Object>> live = store.rows();
      for (Perishable kind : Perishable.values()) {
        for (int number = 2; number <= 4; number++) {
          store.execute(row(kind, number, CUTOFF - 1));
        }
        assertThat(List.of(removeTwo(store, kind), removeTwo(store, kind), removeTwo(store, kind)))
            .as(kind.name())
            .containsExactly(2, 1, 0);
      }
      assertThat(store.rows()).containsExactlyInAnyOrderElementsOf(live);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"H2", "MySQL", "MariaDB"})
  void ofManyFirstMarksOneStands(String engine) throws Exception {
    try (ArchivedStore store = ArchivedStore.on(engine, scratch)) {
      InstallationStore installation = store.bean(InstallationStore.class);
      AtomicInteger node = new AtomicInteger();
      assertThat(
              Races.winners(
                  () -> {
                    Bytes mark = Bytes.utf8("mark " + node.incrementAndGet());
                    return installation.claim(mark).equals(mark);
                  }))
          .isOne();
      Bytes standing = installation.claim(Bytes.utf8("late"));
      assertThat(standing).isNotEqualTo(Bytes.utf8("late"));
      assertThat(store.rows()).containsExactly(List.of("installation", 1, standing));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"H2", "MySQL", "MariaDB"})
  void aSignUpThatLapsesLeavesNothingButTheRecordOfItsKey(String engine) throws Exception {
    try (ArchivedStore store = ArchivedStore.on(engine, scratch)) {
      Account account =
          Account.signUp(
              StoreSamples.accountId(),
              StoreSamples.handle(),
              StoreSamples.address(),
              Instant.EPOCH);
      Passkey key = StoreSamples.passkey(account);
      store.bean(AccountStore.class).addNew(account);
      store.bean(PasskeyStore.class).add(key);
      store
          .bean(LineageStore.class)
          .save(
              Lineage.ofCredential(account.id(), Ref.key(key.id()), Origin.UNKNOWN, Instant.EPOCH));

      assertThat(removeTwo(store, Perishable.UNCONFIRMED_ACCOUNTS)).isOne();

      assertThat(store.rows()).hasSize(1);
      assertThat(store.bean(DeletedKeyStore.class).of(account.handle(), 5))
          .map(DeletedKey::id)
          .containsExactly(key.id());
    }
  }

  private static int removeTwo(ArchivedStore store, Perishable kind) {
    return store
        .bean(Transactions.class)
        .run(() -> store.bean(StoreCleaner.class).remove(kind, Instant.ofEpochMilli(CUTOFF), 2));
  }

  /** Every time but the one that counts is long past. */
  private static String row(Perishable kind, int number, int time) {
    String id = id(number);
    return switch (kind) {
      case SPENT_CHALLENGES -> "INSERT INTO spent_challenges VALUES (%s, %d)".formatted(id, time);
      case SESSIONS ->
          "INSERT INTO sessions VALUES (%s, %s, '', '', '', '', 0, 0, %d)"
              .formatted(id, PARENT, time);
      case LINKS -> link(number, PARENT, time);
      case ATTEMPT_COUNTERS ->
          "INSERT INTO attempt_counters VALUES (%s, 1, %d)".formatted(id, time);
      case GRANT_TOKENS ->
          "INSERT INTO grant_tokens VALUES (%s, '', %s, %d, TRUE)".formatted(id, PARENT, time);
      case GRANTS ->
          "INSERT INTO grants VALUES (%s, X'01', %s, '', '', NULL, NULL, '', 0, 0, 0, %d)"
              .formatted(id, PARENT, time);
      case UNDELIVERED_MAIL ->
          "INSERT INTO queued_mail (id, recipient, kind, sealed_content, queued_at, attempts, due_at) VALUES (%s, '', '', X'00', %d, 0, 0)"
              .formatted(id, time);
      case UNCONFIRMED_ACCOUNTS -> account(number, "FALSE", "", time);
      case AUDIT_EVENTS ->
          "INSERT INTO audit_events VALUES (%d, %d, '', NULL, '', '', '', '')"
              .formatted(number, time);
    };
  }

  private static String account(int number, String confirmed, String flags, int time) {
    return "INSERT INTO accounts VALUES (%s, %s, '', X'00', NULL, NULL, %s, '%s', '', FALSE, %d)"
        .formatted(id(number), id(number), confirmed, flags, time);
  }

  private static String link(int number, String account, int time) {
    return "INSERT INTO mailed_links VALUES (%s, '', %s, '', X'00', %d)"
        .formatted(id(number), account, time);
  }

  private static String id(int number) {
    return "X'%032x'".formatted(number);
  }
}
