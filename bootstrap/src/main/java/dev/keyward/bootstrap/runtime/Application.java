package dev.keyward.bootstrap.runtime;

import dev.keyward.adapter.store.Database;
import dev.keyward.application.secret.Secrets;
import dev.keyward.bootstrap.settings.SettingException;
import dev.keyward.bootstrap.settings.Settings;
import dev.keyward.bootstrap.swap.SwapFinder;
import dev.keyward.bootstrap.swap.Swaps;
import dev.keyward.domain.secret.SecretState;
import io.micronaut.context.ApplicationContext;
import io.micronaut.context.env.PropertySource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Opens the database and wires the use cases, without serving yet. */
public final class Application {
  private Application() {}

  /** Joins a running server's embedded database, if there is one. */
  public static ApplicationContext startForCommand(Settings settings) {
    Logging.toStandardError();
    return start(settings, settings.database().map(Database::forCommand));
  }

  /** Puts the database's secret in force, and stops if this process was not given it. */
  public static SecretState requireOwnSecret(ApplicationContext context) {
    try {
      SecretState state = context.getBean(Secrets.class).check();
      if (state == SecretState.UNKNOWN) {
        refuse(SecretAdvice.about(state));
      }
      return state;
    } catch (RuntimeException fault) {
      context
          .getBean(Settings.class)
          .database()
          .flatMap(database -> database.explainOutage(fault))
          .ifPresent(Application::refuse);
      throw fault;
    }
  }

  static ApplicationContext start(Settings settings) {
    return start(settings, settings.database());
  }

  private static ApplicationContext start(Settings settings, Optional<Database> database) {
    ApplicationContext context =
        database.map(own -> startOn(own, settings)).orElseGet(() -> wire(settings, Map.of()));
    // The settings went by a forecast. This is what holds.
    Swaps swaps = SwapFinder.in(context);
    context.registerSingleton(swaps);
    swaps
        .conflict()
        .ifPresent(
            problem -> {
              context.close();
              refuse(problem);
            });
    return context;
  }

  private static ApplicationContext startOn(Database database, Settings settings) {
    database.problem().ifPresent(Application::refuse);
    // No bean reads a table while it is made, so the two can overlap.
    CompletableFuture<Optional<String>> migration =
        CompletableFuture.supplyAsync(database::migrate);
    ApplicationContext context = wire(settings, database.properties());
    migration
        .join()
        .ifPresent(
            problem -> {
              context.close();
              refuse(problem);
            });
    return context;
  }

  private static void refuse(String problem) {
    throw new SettingException(problem);
  }

  private static ApplicationContext wire(Settings settings, Map<String, Object> pool) {
    Map<String, Object> properties = new HashMap<>(pool);
    properties.put("micronaut.server.host", settings.listener().address().getHostAddress());
    properties.put("micronaut.server.port", settings.listener().port());
    properties.put(
        "micronaut.netty.event-loops.default.num-threads",
        Runtime.getRuntime().availableProcessors());
    return SwapFinder.newContext()
        .propertySources(PropertySource.of("settings", properties))
        .singletons(
            settings,
            settings.site(),
            settings.theme(),
            settings.secrets(),
            settings.relyingParty(),
            settings.trustedProxies())
        .singletons(settings.operation().metricsToken().stream().toArray())
        .start();
  }
}
