package dev.keyward.application.mail;

import static dev.keyward.application.testing.World.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.recovery.StartRecovery;
import dev.keyward.application.signup.ConfirmationMail;
import dev.keyward.application.testing.World;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An unknown address costs the writes of a mail, so that timing tells nothing. */
class PretenceTest {
  @Test
  void anUnknownAddressQueuesAMailAndTakesItBack() {
    World world = new World();
    List<String> calls = new ArrayList<>();
    world.provide(
        Proxy.newProxyInstance(
            MailStore.class.getClassLoader(),
            new Class<?>[] {MailStore.class},
            (proxy, method, arguments) -> {
              calls.add(method.getName());
              return method.invoke(world.stores.mail(), arguments);
            }));

    accepted(world.use(StartRecovery.class).byMail("nobody@example.org"));
    accepted(world.use(ConfirmationMail.class).resend("nobody@example.org"));

    assertThat(calls).containsExactly("add", "remove", "add", "remove");
  }
}
