package dev.keyward.bootstrap.runtime;

import dev.keyward.application.health.Outage;
import dev.keyward.application.mail.MailDelivery;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.application.purge.Purge;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The work that no request waits for. */
@Singleton
final class BackgroundJobs {
  private static final Logger LOG = LoggerFactory.getLogger(BackgroundJobs.class);

  private final ScheduledExecutorService scheduler =
      Executors.newScheduledThreadPool(6, job -> new Thread(job, "background"));
  private final MailDelivery mailDelivery;
  private final Purge purge;
  private final Outage outage;
  private final PasskeyVerifier verifier;

  private final SecretWatch secret;
  private final BackupJob backup;
  private final LogoutJob logouts;

  BackgroundJobs(
      MailDelivery mailDelivery,
      Purge purge,
      Outage outage,
      PasskeyVerifier verifier,
      SecretWatch secret,
      BackupJob backup,
      LogoutJob logouts) {
    this.secret = secret;
    this.backup = backup;
    this.logouts = logouts;
    this.mailDelivery = mailDelivery;
    this.purge = purge;
    this.outage = outage;
    this.verifier = verifier;
  }

  @SuppressWarnings(
      "FutureReturnValueIgnored") // A verifier that fails to load fails again in a request.
  void start() {
    // The launcher of the distribution sets this.
    if (Boolean.getBoolean("keyward.collectAtRest")) {
      repeat(
          "The collection at rest", Duration.ofSeconds(1), new RestingHeap(new SerialHeap())::look);
    } else {
      scheduler.schedule(HeapKeeper::start, 1, TimeUnit.SECONDS);
    }
    // This can wait until the first pages have gone out.
    scheduler.schedule(verifier::algorithms, 1, TimeUnit.SECONDS);
    repeat("Mail delivery", Duration.ofMillis(500), whileServing(mailDelivery::deliverDue));
    repeat("Back-channel logout", Duration.ofMillis(500), whileServing(logouts::run));
    repeat("The purge", Duration.ofMinutes(1), whileServing(purge::run));
    repeat("The scheduled backup", Duration.ofSeconds(2), whileServing(backup::run));
    repeat("The check of the secret", Duration.ofSeconds(1), secret::look);
    repeat("The database probe", Duration.ofMillis(500), outage::probe);
    repeat("The database check", Duration.ofSeconds(5), outage::watch);
  }

  @PreDestroy
  void stop() throws InterruptedException {
    scheduler.shutdown();
    if (!scheduler.awaitTermination(5, TimeUnit.SECONDS)) {
      LOG.warn("A background job was still running at shutdown");
    }
  }

  /** A node that cannot serve leaves the shared work to those that can. */
  private Runnable whileServing(Runnable job) {
    return () -> {
      if (!outage.isOngoing()) {
        job.run();
      }
    };
  }

  /** A run of failures is logged once, and the job goes on. */
  @SuppressWarnings("FutureReturnValueIgnored") // The job catches its own faults.
  private void repeat(String name, Duration pause, Runnable job) {
    AtomicBoolean failing = new AtomicBoolean();
    scheduler.scheduleWithFixedDelay(
        () -> {
          try {
            job.run();
            failing.set(false);
          } catch (RuntimeException fault) {
            if (!outage.explains(fault) && !failing.getAndSet(true)) {
              LOG.warn("{} failed and will be tried again", name, fault);
            }
          }
        },
        pause.toMillis(),
        pause.toMillis(),
        TimeUnit.MILLISECONDS);
  }
}
