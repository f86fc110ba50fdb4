package dev.keyward.adapter.store;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.domain.audit.Actor.COMMAND_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.EndSessions;
import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.TestApp;
import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.password.SetPassword;
import dev.keyward.application.recovery.RecoveryLinks;
import dev.keyward.application.session.LogOut;
import dev.keyward.application.session.OwnSessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.OidcRefusal;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.session.SessionRefusal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The use cases on MySQL. A request that has begun must wait for a revocation that holds the
 * account, and then find its source gone. A revocation must wait for a request, and then end what
 * that issued.
 */
class RevocationRacesTest {
  private static final AtomicInteger PEOPLE = new AtomicInteger();
  private static SqlStores stores;
  private static World world;

  private final Person owner = world.person("owner" + PEOPLE.incrementAndGet() + "@example.org");
  private final CredentialId key = owner.addPasskey();
  private final SignedIn finder = accepted(owner.logIn(key)).user();
  private final TestApp app = TestApp.confidential(world);

  @BeforeAll
  static void open() {
    stores = SqlStores.onNewDatabase(SharedServers.mysql());
    world = new World(stores);
  }

  @AfterAll
  static void close() {
    stores.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"recovery", "key", "logout", "others", "password", "disable", "operator"})
  void aCodeThatIsAskedForDuringARevocationIsRefused(String event) {
    Outcome<Token> code = whileUncommitted(revocation(event), () -> app.codeFor(finder));

    assertRefused(code, OidcRefusal.LOGIN_NEEDED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"recovery", "key", "logout", "others", "password", "disable", "operator"})
  void aCodeThatIsBeingIssuedEndsWithTheRevocation(String event) {
    Runnable revocation = revocation(event);
    AtomicReference<Token> code = new AtomicReference<>();

    whileUncommitted(
        () -> code.set(accepted(app.codeFor(finder))),
        () -> {
          revocation.run();
          return true;
        });

    assertRefused(app.redeem(code.get()), OidcRefusal.GRANT_INVALID);
  }

  @Test
  void aRefreshUnderWayLeavesNoTokens() {
    ExchangeTokens.Tokens first = app.tokensFor(finder, Scope.OFFLINE_ACCESS);
    AtomicReference<ExchangeTokens.Tokens> next = new AtomicReference<>();

    whileUncommitted(
        () -> next.set(accepted(app.refresh(first.refresh()))),
        () -> accepted(owner.deleteKey(key)));

    app.assertDead(next.get());
  }

  @Test
  void aKeyThatIsBeingDeletedSignsNobodyIn() {
    assertRefused(
        whileUncommitted(revocation("key"), () -> owner.logIn(key)), PasskeyRefusal.DELETED);
  }

  @Test
  void aSignInUnderWayEndsWithItsKey() {
    AtomicReference<SignedIn> late = new AtomicReference<>();

    whileUncommitted(
        () -> late.set(accepted(owner.logIn(key)).user()), () -> accepted(owner.deleteKey(key)));

    assertThat(world.isLive(late.get())).isFalse();
  }

  @Test
  void aSessionThatIsBeingEndedAddsNoKey() {
    AddPasskey add = world.use(AddPasskey.class);
    String posted =
        world.verifier.registration(
            world.newCredentialId(),
            accepted(add.start(finder, AddPasskey.Way.PROMPTED, owner.browser)).challenge());

    assertRefused(
        whileUncommitted(
            revocation("key"),
            () -> add.finish(finder, AddPasskey.Way.PROMPTED, posted, owner.browser)),
        SessionRefusal.NOT_FOUND);
  }

  @Test
  void aLinkThatIsBeingClearedEndsWithItsKey() {
    owner.addApp();
    owner.turnSecondFactorOn();
    String link = owner.askForRecovery();
    SecondFactorProof proof = owner.showKey(key);
    AtomicReference<Token> cleared = new AtomicReference<>();

    whileUncommitted(
        () ->
            cleared.set(
                accepted(
                    world.use(RecoveryLinks.class).passSecondFactor(link, proof, owner.browser))),
        () -> accepted(owner.deleteKey(key)));

    assertRefused(owner.recoverWithPassword(cleared.get().text()), AccountRefusal.LINK_INVALID);
  }

  @Test
  void aPasswordSessionDoesNotSlipInASecondFirstPasskey() {
    Person admin = world.person("admin" + PEOPLE.incrementAndGet() + "@example.org");
    admin.joinAdmins();
    SignedIn phisher = accepted(admin.logIn()).user();
    AddPasskey add = world.use(AddPasskey.class);
    String posted =
        world.verifier.registration(
            world.newCredentialId(),
            accepted(add.start(phisher, AddPasskey.Way.PROMPTED, admin.browser)).challenge());

    assertRefused(
        whileUncommitted(
            admin::addPasskey,
            () -> add.finish(phisher, AddPasskey.Way.PROMPTED, posted, admin.browser)),
        SessionRefusal.TRUSTED_PASSKEY_NEEDED);
  }

  private Runnable revocation(String event) {
    AccountId id = finder.id();
    String link = owner.askForRecovery();
    return switch (event) {
      case "recovery" -> () -> accepted(owner.recoverWithPassword(link));
      case "key" -> () -> accepted(owner.deleteKey(key));
      case "logout" -> () -> world.use(LogOut.class).of(finder.session());
      case "others" ->
          () -> accepted(world.use(OwnSessions.class).endOthers(owner.user(), owner.browser));
      case "password" ->
          () ->
              accepted(
                  world
                      .use(SetPassword.class)
                      .set(owner.user(), World.twice(World.PASSWORD), owner.browser));
      case "disable" -> () -> accepted(world.use(ManageUsers.class).disable(id, COMMAND_LINE));
      default -> () -> accepted(world.use(EndSessions.class).of(id, COMMAND_LINE));
    };
  }

  /**
   * Starts the second once the first has done its work, and commits the first once the second waits
   * for a lock.
   */
  private static <T> T whileUncommitted(Runnable first, Supplier<T> second) {
    CompletableFuture<T> waiter =
        stores
            .transactions()
            .run(
                () -> {
                  first.run();
                  CompletableFuture<T> started = Races.elsewhere(second);
                  while (!started.isDone() && !someoneWaitsForALock()) {
                    LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
                  }
                  return started;
                });
    return waiter.join();
  }

  private static boolean someoneWaitsForALock() {
    try (Connection observer = SharedServers.mysql().connect();
        Statement statement = observer.createStatement();
        ResultSet row =
            statement.executeQuery("SHOW GLOBAL STATUS LIKE 'Innodb_row_lock_current_waits'")) {
      return row.next() && row.getLong(2) > 0;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
