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
import io.micronaut.core.io.service.SoftServiceLoader;
import io.micronaut.inject.BeanDefinitionReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Opens the database and wires the use cases, without serving yet. */
public final class Application {
  /** At the close, it would build the HTTP server and its routes only to stop them. */
  private static final Map<String, Object> FOR_COMMANDS =
      Map.of("micronaut.lifecycle.graceful-shutdown.enabled", false);

  private Application() {}

  /** Joins a running server's embedded database, if there is one. */
  public static ApplicationContext startForCommand(Settings settings) {
    Logging.toStandardError();
    return start(settings, Database::forCommand, FOR_COMMANDS);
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
    return start(settings, UnaryOperator.identity(), Map.of());
  }

  private static ApplicationContext start(
      Settings settings, UnaryOperator<Database> wayIn, Map<String, Object> extras) {
    ApplicationContext context =
        settings
            .database()
            .map(own -> startOn(own, wayIn, settings, extras))
            .orElseGet(() -> wire(settings, extras));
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

  private static ApplicationContext startOn(
      Database database,
      UnaryOperator<Database> wayIn,
      Settings settings,
      Map<String, Object> extras) {
    // No bean reads a table while it is made, so the two can overlap.
    try (DatabaseStart opening = new DatabaseStart(database, wayIn)) {
      loadBeanDefinitions();
      Map<String, Object> properties = new HashMap<>(extras);
      properties.putAll(opening.reached().properties());
      ApplicationContext context = wire(settings, properties);
      opening
          .migrationProblem()
          .ifPresent(
              problem -> {
                context.close();
                refuse(problem);
              });
      return context;
    }
  }

  /** The larger part of the wiring, and the one that needs no database. */
  private static void loadBeanDefinitions() {
    SoftServiceLoader.load(BeanDefinitionReference.class, Application.class.getClassLoader())
        .collectAll();
  }

  private static void refuse(String problem) {
    throw new SettingException(problem);
  }

  private static ApplicationContext wire(Settings settings, Map<String, Object> given) {
    Map<String, Object> properties = new HashMap<>(given);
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
