package dev.keyward.application.session;

import static dev.keyward.application.testing.StoreSamples.NOW;
import static dev.keyward.application.testing.StoreSamples.bytes;
import static dev.keyward.application.testing.StoreSamples.session;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreContract;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.session.Device;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SignInMethod;
import dev.keyward.domain.session.Stay;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What every {@link SessionStore} does. */
public interface SessionStoreContract extends StoreContract {
  private SessionStore sessions() {
    return stores().sessions();
  }

  private Session storedSession() {
    Session session = session(storedAccount());
    sessions().add(session);
    return session;
  }

  @Test
  default void keepsSessionsOfEveryMethodEvenWhenExpired() {
    AccountId holder = storedAccount().id();
    for (SignInMethod method : SignInMethod.values()) {
      Session expired =
          Session.start(
              new Token(bytes(32)),
              holder,
              method,
              Stay.REMEMBERED,
              new Device("2001:db8::1", "🔑".repeat(300)),
              Instant.EPOCH);
      assertThat(sessions().find(expired.id())).isEmpty();

      sessions().add(expired);

      assertThat(sessions().find(expired.id())).contains(expired);
    }
  }

  @Test
  default void findsASessionWithItsAccountAsItIsNow() {
    Account holder = storedAccount();
    Session session = session(holder).seenAt(NOW.plusSeconds(600)).orElseThrow();
    assertThat(sessions().findWithAccount(session.id(), stores().accounts())).isEmpty();
    sessions().add(session);
    Account changed =
        holder.disable().setPassword(new PasswordHash("hash")).inGroups(Set.of(GroupName.ADMIN));
    stores().accounts().update(changed);

    assertThat(sessions().findWithAccount(session.id(), stores().accounts()))
        .contains(new SignedIn(changed, session));
  }

  @Test
  default void updateChangesThatSessionAlone() {
    Session bystander = storedSession();
    Session seen = storedSession().seenAt(NOW.plusSeconds(600)).orElseThrow();

    sessions().update(seen);

    assertThat(sessions().find(seen.id())).contains(seen);
    assertThat(sessions().find(bystander.id())).contains(bystander);
  }

  @Test
  default void aRemovedSessionStaysRemoved() {
    Session bystander = storedSession();
    Session session = storedSession();

    sessions().remove(session.id());
    sessions().update(session);

    assertThat(sessions().find(session.id())).isEmpty();
    assertThat(sessions().find(bystander.id())).contains(bystander);
  }

  @Test
  default void sessionsGoWithTheirAccount() {
    Session session = storedSession();

    stores().accounts().remove(session.account());

    assertThat(sessions().find(session.id())).isEmpty();
  }

  @Test
  default void listsTheSessionsOfOneAccount() {
    Account holder = storedAccount();
    List<Session> held = List.of(session(holder), session(holder));
    held.forEach(sessions()::add);
    storedSession();

    assertThat(sessions().of(holder.id())).containsExactlyInAnyOrderElementsOf(held);
    assertThat(sessions().of(AccountId.NOBODY)).isEmpty();
  }
}
