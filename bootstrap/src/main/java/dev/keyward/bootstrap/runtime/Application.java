package dev.keyward.bootstrap.runtime;

import dev.keyward.adapter.store.Database;
import dev.keyward.application.upkeep.SecretCheck;
import dev.keyward.bootstrap.settings.SettingException;
import dev.keyward.bootstrap.settings.Settings;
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
    return start(settings, settings.database().forCommand());
  }

  public static void requireOwnSecret(ApplicationContext context) {
    if (!context.getBean(SecretCheck.class).passes()) {
      throw new SettingException(
          "KEYWARD_SECRET: is not the secret that this database was set up with. Give every node and command the same one;"
              + " a generated one is in the file \"secret\" of the first node's data folder.");
    }
  }

  static ApplicationContext start(Settings settings) {
    return start(settings, settings.database());
  }

  private static ApplicationContext start(Settings settings, Database database) {
    database.problem().ifPresent(Application::refuse);
    // No bean reads a table while it is made, so the two can overlap.
    CompletableFuture<Optional<String>> migration =
        CompletableFuture.supplyAsync(database::migrate);
    ApplicationContext context = wire(settings, database);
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

  private static ApplicationContext wire(Settings settings, Database database) {
    Map<String, Object> properties = new HashMap<>(database.properties());
    properties.put("micronaut.server.host", settings.listener().address().getHostAddress());
    properties.put("micronaut.server.port", settings.listener().port());
    properties.put(
        "micronaut.netty.event-loops.default.num-threads",
        Runtime.getRuntime().availableProcessors());
    // Only Keyward's own settings count: no stray variable may switch a protection off.
    return ApplicationContext.builder()
        .environmentPropertySource(false)
        .deduceEnvironment(false)
        .bootstrapEnvironment(false)
        .overrideConfigLocations("classpath:keyward/")
        .propertySources(PropertySource.of("settings", properties))
        .singletons(
            settings,
            settings.site(),
            settings.theme(),
            settings.secret(),
            settings.relyingParty(),
            settings.trustedProxies())
        .singletons(settings.operation().metricsToken().stream().toArray())
        .start();
  }
}
