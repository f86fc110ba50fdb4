package dev.keyward.bootstrap.runtime;

import dev.keyward.bootstrap.settings.Settings;
import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.thymeleaf.TemplateEngine;

/** Serves until the process is told to end. */
public final class Serve {
  private static final Logger LOG = LoggerFactory.getLogger("dev.keyward");

  private Serve() {}

  public static void start(Settings settings) {
    Logging.toStandardOutput(settings.operation().logFormat());
    settings.listener().requireFree();
    ApplicationContext context = Application.start(settings);
    // On another core, so that the first page need not wait for it.
    CompletableFuture<?> templates =
        CompletableFuture.runAsync(() -> context.getBean(TemplateEngine.class).getConfiguration());
    Runnable stopSharing = settings.database().shareWithCommands();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  stopSharing.run();
                  context.close();
                },
                "shutdown"));
    Application.requireOwnSecret(context);
    context.getBean(EmbeddedServer.class).start();
    context.getBean(BackgroundJobs.class).start();

    templates.join();
    settings.warnings().forEach(LOG::warn);
    LOG.info(
        "Keyward is ready: open {} (listening on {})", settings.site().url(), settings.listener());
  }
}
