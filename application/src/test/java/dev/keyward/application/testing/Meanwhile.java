package dev.keyward.application.testing;

import dev.keyward.application.account.AccountStore;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicBoolean;

/** Lets another request finish while a use case waits for an account's lock. */
public final class Meanwhile {
  private Meanwhile() {}

  /** Holds for the use cases that are asked for afterwards, and for their first lock only. */
  public static void beforeTheLock(World world, Runnable other) {
    AccountStore real = world.stores.accounts();
    AtomicBoolean due = new AtomicBoolean(true);
    world.provide(
        Proxy.newProxyInstance(
            AccountStore.class.getClassLoader(),
            new Class<?>[] {AccountStore.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("lock") && due.getAndSet(false)) {
                other.run();
              }
              return method.invoke(real, arguments);
            }));
  }
}
