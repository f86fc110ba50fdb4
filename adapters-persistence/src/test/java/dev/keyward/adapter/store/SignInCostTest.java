package dev.keyward.adapter.store;

import static dev.keyward.application.testing.World.accepted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.adapter.store.sharedcommit.SharedCommit;
import dev.keyward.application.passkey.PasskeySignIn;
import dev.keyward.application.session.Admission;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.session.Stay;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the real sign-in to the statements of a {@link SharedCommit}. If this fails after a change
 * to signing in, the change has made a store call that has no second path: the log names it.
 */
class SignInCostTest {
  private static final int TRANSACTION = 3;
  private static final int LOCK = 1;

  /** Spent challenges, passkeys, lineage, sessions and audit events. */
  private static final int TABLES = 5;

  private static SqlStores stores;
  private static ServerCounters counters;
  private static World world;
  private static final Map<CredentialId, Person> OWNERS = new LinkedHashMap<>();

  @BeforeAll
  static void enrol() throws SQLException {
    stores = SqlStores.onNewDatabase(SharedServers.mysql());
    counters = new ServerCounters();
    world = new World(stores);
    for (int i = 0; i < 8; i++) {
      Person person = world.person("owner" + i + "@example.org");
      OWNERS.put(person.addPasskey(), person);
      if (i % 2 == 0) {
        person.createRecoveryCodes();
        person.addApp();
        person.turnSecondFactorOn();
      }
    }
  }

  @AfterAll
  static void close() throws SQLException {
    counters.close();
    stores.close();
  }

  @Test
  void aLoneSignIn() throws SQLException {
    CredentialId key = OWNERS.keySet().iterator().next();

    assertThat(counters.statementsOf(() -> signIn(key))).isEqualTo(TRANSACTION + LOCK + TABLES);
  }

  @Test
  void aGroupCostsNoMore() throws SQLException {
    assertThat(
            counters.statementsOf(
                () -> group(List.copyOf(OWNERS.keySet()), SignInCostTest::signIn)))
        .isEqualTo(TRANSACTION + LOCK + TABLES);
  }

  @Test
  void aRefusalStaysOnTheSharedPath() throws SQLException {
    CredentialId known = OWNERS.keySet().iterator().next();
    CredentialId unknown = world.newCredentialId();

    // It writes two tables, and looks for a deleted key after the commit.
    assertThat(counters.statementsOf(() -> refusedSignIn(unknown, OWNERS.get(known))))
        .isEqualTo(TRANSACTION + LOCK + 2 + 1);
  }

  @Test
  void aStoreCallWithoutASecondPathIsNamedAndRunsAlone() {
    CredentialId key = OWNERS.keySet().iterator().next();
    AccountId owner = OWNERS.get(key).account().id();
    Supplier<Integer> stray = () -> stores.passkeys().ownedBy(owner).size();

    assertThatThrownBy(group(List.of(key), any -> () -> assertThat(stray.get()).isOne())::run)
        .hasMessageContaining("cannot take part in a shared commit")
        .hasStackTraceContaining("SqlPasskeyStore.ownedBy");
    assertThat(stores.transactions().runSignIn(key, stray)).isOne();
  }

  /** As the transactions run a group, once it has formed. */
  private static Runnable group(List<CredentialId> keys, Function<CredentialId, Runnable> work) {
    List<Runnable> members = keys.stream().map(work).toList();
    return () ->
        stores
            .transactions()
            .perform(
                () ->
                    stores
                        .port(SharedCommit.class)
                        .run(keys, () -> members.forEach(Runnable::run)));
  }

  private static Runnable signIn(CredentialId key) {
    Supplier<Outcome<Admission>> finish = answered(key, OWNERS.get(key));
    return () -> accepted(finish.get());
  }

  private static Runnable refusedSignIn(CredentialId key, Person person) {
    Supplier<Outcome<Admission>> finish = answered(key, person);
    return () -> World.assertRefused(finish.get(), PasskeyRefusal.UNKNOWN);
  }

  private static Supplier<Outcome<Admission>> answered(CredentialId key, Person person) {
    PasskeySignIn signIn = world.use(PasskeySignIn.class);
    String answer = person.answer(key, signIn.start(person.browser).challenge());
    return () -> signIn.finish(answer, Stay.THIS_VISIT, person.browser);
  }
}
