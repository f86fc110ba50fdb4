package dev.keyward.adapter.store;

import static dev.keyward.application.testing.StoreSamples.NOW;
import static dev.keyward.application.testing.StoreSamples.accountId;
import static dev.keyward.application.testing.StoreSamples.address;
import static dev.keyward.application.testing.StoreSamples.bytes;
import static dev.keyward.application.testing.StoreSamples.challenge;
import static dev.keyward.application.testing.StoreSamples.link;
import static dev.keyward.application.testing.StoreSamples.mail;
import static dev.keyward.application.testing.StoreSamples.passkey;
import static dev.keyward.application.testing.StoreSamples.session;
import static dev.keyward.application.testing.StoreSamples.signUp;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.grant.GrantSamples;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.mail.QueuedMail;
import dev.keyward.domain.passkey.DeletedKey;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.secondfactor.AuthenticatorApp;
import dev.keyward.domain.session.Device;
import dev.keyward.domain.session.Session;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Counts, by MySQL's own counters, the statements that calls send and the rows that they read. */
class QueryCostTest {
  private static final int ROWS = 200;

  private static SqlStores stores;
  private static ServerCounters counters;

  @BeforeAll
  static void fillTheTables() throws SQLException {
    stores = SqlStores.onNewDatabase(SharedServers.mysql());
    counters = new ServerCounters();
    for (int i = 0; i < ROWS; i++) {
      Account account = signUp(address());
      stores.accounts().add(account);
      stores.passkeys().add(passkey(account));
      stores.sessions().add(session(account));
      stores.links().add(link(account));
      stores.audit().add(event(account));
      GrantSamples.storeWithToken(stores, account);
      stores.attempts().tryCount(bytes(32), 1, NOW);
      stores.recoveryCodes().replace(account.id(), List.of(bytes(32)));
      stores.authenticatorApps().save(new AuthenticatorApp(account.id(), bytes(48), 1));
      stores.mail().add(mail(NOW.plusSeconds(i)));
      stores.lineage().save(lineage(account));
      stores.deletedKeys().add(new DeletedKey(passkey(account).id(), account.handle(), NOW));
    }
  }

  @AfterAll
  static void close() throws SQLException {
    counters.close();
    stores.close();
  }

  @Test
  void aReadIsOneStatement() throws SQLException {
    assertThat(counters.statements(() -> stores.accounts().find(accountId()))).isOne();
  }

  @Test
  void aTransactionAddsThreeStatements() throws SQLException {
    Supplier<Boolean> spend = () -> stores.spentChallenges().spend(challenge());

    assertThat(counters.statements(() -> stores.transactions().run(spend))).isEqualTo(1 + 3);
  }

  @Test
  void aSessionComesWithItsAccountInOneStatement() throws SQLException {
    Account account = signUp(address());
    Session session = session(account);
    stores.accounts().add(account);
    stores.sessions().add(session);

    assertThat(
            counters.statements(
                () -> stores.sessions().findWithAccount(session.id(), stores.accounts())))
        .isOne();
  }

  @Test
  void aHostComesWithItsWildcardsAndOptionsInOneStatement() throws SQLException {
    assertThat(
            counters.statements(
                () -> stores.hostOptions().findCovering("a.b.example.org", stores.hosts())))
        .isOne();
  }

  @Test
  void aBatchSendsOneQueryAndOneInsertPerTable() throws SQLException {
    Account account = signUp(address());
    Passkey passkey = passkey(account);
    stores.accounts().add(account);
    stores.passkeys().add(passkey);
    Supplier<Boolean> tenSignIns =
        () -> {
          for (int i = 0; i < 10; i++) {
            stores.spentChallenges().spend(challenge());
            stores.passkeys().find(passkey.id());
            stores.passkeys().update(stores.passkeys().lock(passkey.id()).orElseThrow());
            stores.sessions().add(session(stores.accounts().lock(account.id()).orElseThrow()));
            stores.audit().add(event(account));
          }
          return true;
        };

    assertThat(counters.statements(() -> stores.transactions().runSignIn(passkey.id(), tenSignIns)))
        .isEqualTo(1 + 4 + 3);
  }

  @Test
  void noCallReadsAWholeTable() throws SQLException {
    assertThat(counters.rowsRead(QueryCostTest::runEveryQuery)).isBetween(1L, ROWS / 2L);
  }

  private static void runEveryQuery() {
    Account account = signUp(address());
    Passkey passkey = passkey(account);
    Session session = session(account);
    QueuedMail mail = mail(NOW);
    stores.accounts().add(account);
    stores.accounts().find(account.id());
    stores.accounts().lock(account.id());
    stores.accounts().findOwner(account.email());
    stores.accounts().findLatestUnconfirmed(account.email());
    stores.accounts().update(account);
    stores.passkeys().find(passkey.id());
    stores.passkeys().lock(passkey.id());
    stores.transactions().runSignIn(passkey.id(), () -> stores.passkeys().lock(passkey.id()));
    stores.passkeys().ownedBy(account.id());
    stores.passkeys().update(passkey);
    stores.passkeys().remove(passkey.id());
    stores.sessions().find(session.id());
    stores.sessions().findWithAccount(session.id(), stores.accounts());
    stores.sessions().update(session);
    stores.sessions().remove(session.id());
    stores.links().find(bytes(32));
    stores.links().remove(bytes(32));
    stores.mail().due(NOW, 5);
    stores.mail().replace(mail, mail.attempt(NOW));
    stores.mail().remove(mail.id());
    stores.sessions().of(account.id());
    stores.links().removeAllOf(account.id());
    stores.audit().add(event(account));
    stores.audit().of(account.id(), 0, 26);
    stores.attempts().tryCount(bytes(32), 1, NOW);
    stores.audit().matching(new AuditFilter(Optional.empty(), Optional.empty()), 0, 26);
    stores
        .audit()
        .matching(new AuditFilter(Optional.empty(), Optional.of(EventKind.DISABLED)), 0, 26);
    stores.accounts().lockAdmins();
    stores.statistics().signInsSince(NOW.plusSeconds(1));
    stores.attempts().clear(bytes(32));
    GrantSamples.runEveryQuery(stores, account);
    stores.recoveryCodes().replace(account.id(), List.of(bytes(32)));
    stores.recoveryCodes().spend(account.id(), bytes(32));
    stores.recoveryCodes().count(account.id());
    stores.authenticatorApps().save(new AuthenticatorApp(account.id(), bytes(48), 1));
    stores.authenticatorApps().save(new AuthenticatorApp(account.id(), bytes(48), 2));
    stores.authenticatorApps().remove(account.id());
    stores.lineage().save(lineage(account));
    stores.lineage().find(account.id(), Ref.APP);
    stores.lineage().of(account.id(), Ref.Kind.SESSION);
    stores.lineage().remove(account.id(), Ref.APP);
    stores.lineage().removeLapsed(NOW, 5);
    stores.deletedKeys().among(List.of(passkey.id()));
    stores.deletedKeys().of(account.handle(), 5);
    stores.accounts().removeUnconfirmed(account.email());
    stores.accounts().remove(account.id());
  }

  private static Lineage lineage(Account account) {
    return Lineage.lapsing(
        account.id(), Ref.session(session(account).id()), Origin.UNKNOWN, NOW, NOW);
  }

  private static AuditEvent event(Account account) {
    return new AuditEvent(NOW, EventKind.SIGNED_IN, Optional.of(account.id()), "", Device.UNKNOWN);
  }
}
