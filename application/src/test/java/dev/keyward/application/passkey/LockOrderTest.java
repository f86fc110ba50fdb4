package dev.keyward.application.passkey;

import static dev.keyward.application.testing.World.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.challenge.SpentChallengeStore;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.passkey.CredentialId;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LockOrderTest {
  /**
   * A shared commit locks first too. The other order hangs the embedded database when one answer is
   * posted twice.
   */
  @Test
  void aSignInLocksTheAccountBeforeItSpendsTheChallenge() {
    World world = new World();
    Person owner = world.person("owner@example.org");
    CredentialId key = owner.addPasskey();
    List<String> calls = new ArrayList<>();
    world.provide(watched(AccountStore.class, world.stores.accounts(), calls));
    world.provide(watched(SpentChallengeStore.class, world.use(SpentChallengeStore.class), calls));

    accepted(owner.logIn(key));

    assertThat(calls).containsExactly("lock", "spend");
  }

  private static Object watched(Class<?> port, Object store, List<String> calls) {
    return Proxy.newProxyInstance(
        port.getClassLoader(),
        new Class<?>[] {port},
        (proxy, method, arguments) -> {
          calls.add(method.getName());
          return method.invoke(store, arguments);
        });
  }
}
