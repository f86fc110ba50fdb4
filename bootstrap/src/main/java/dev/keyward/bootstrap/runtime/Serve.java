package dev.keyward.bootstrap.runtime;

import dev.keyward.adapter.store.Database;
import dev.keyward.adapter.verifier.AttestationPolicy;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.application.setup.SetupLinks;
import dev.keyward.bootstrap.settings.SettingException;
import dev.keyward.bootstrap.settings.Settings;
import dev.keyward.bootstrap.swap.Swaps;
import dev.keyward.domain.passkey.SyncPolicy;
import dev.keyward.domain.secret.SecretState;
import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.util.Optional;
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
    Optional<ConfigAtStart> config =
        settings.operation().configFile().map(file -> new ConfigAtStart(file, settings));
    ApplicationContext context = Application.start(settings);
    // On another core, so that the first page need not wait for it.
    CompletableFuture<?> templates =
        CompletableFuture.runAsync(() -> context.getBean(TemplateEngine.class).getConfiguration());
    Runnable stopHosting = settings.database().map(Database::host).orElse(() -> {});
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  stopHosting.run();
                  context.close();
                },
                "shutdown"));
    SecretState secret = Application.requireOwnSecret(context);
    requireAttestationIsHonoured(settings, context);
    config.ifPresent(file -> file.apply(context));
    // Builds the routes on another core. It opens no port yet.
    CompletableFuture<EmbeddedServer> server =
        CompletableFuture.supplyAsync(() -> context.getBean(EmbeddedServer.class));
    // Before the first request, so that no stranger's sign-up comes first.
    Optional<String> setupCode = context.getBean(SetupLinks.class).issue();
    server.join().start();
    context.getBean(BackgroundJobs.class).start();

    templates.join();
    Swaps swaps = context.getBean(Swaps.class);
    swaps.report().forEach(LOG::info);
    swaps.warnings().forEach(LOG::warn);
    settings.warnings().forEach(LOG::warn);
    if (secret != SecretState.MATCHES) {
      LOG.warn(SecretAdvice.about(secret));
    }
    setupCode.ifPresent(
        code ->
            LOG.info(
                "This site has no account yet. Become its admin within 24 hours at {}",
                settings.site().origin() + Routes.withCode(Routes.SETUP, code)));
    LOG.info(
        "Keyward is ready: open {} (listening on {})", settings.site().url(), settings.listener());
  }

  /**
   * The policy lives in Keyward's own verifier, so a swap or a careless wrapper would drop it
   * without a word.
   */
  private static void requireAttestationIsHonoured(Settings settings, ApplicationContext context) {
    Optional<AttestationPolicy> policy = settings.signIn().attestation();
    if (policy.isEmpty()) {
      return;
    }
    PasskeyVerifier verifier = context.getBean(PasskeyVerifier.class);
    if (!verifier.wantsAttestation()) {
      throw new SettingException(
          "Attestation is set up, but the swapped PasskeyVerifier asks for none. Unset KEYWARD_ATTESTATION_*, or use a verifier that honours it.");
    }
    if (policy.get().sync() != SyncPolicy.ALLOWED && verifier.syncPolicy() == SyncPolicy.ALLOWED) {
      throw new SettingException(
          "KEYWARD_DEVICE_BOUND_ONLY is on, but the syncPolicy of the swapped PasskeyVerifier allows synced passkeys.");
    }
  }
}
