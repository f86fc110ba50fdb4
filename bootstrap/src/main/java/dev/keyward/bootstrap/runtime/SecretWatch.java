package dev.keyward.bootstrap.runtime;

import dev.keyward.application.secret.Secrets;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.secret.SecretState;
import jakarta.inject.Singleton;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows a change of the secret, and tells the log what came of it. */
@Singleton
final class SecretWatch {
  private static final Logger LOG = LoggerFactory.getLogger(SecretWatch.class);

  private final Secrets secrets;
  private volatile Bytes lastMark;
  private volatile boolean warned;

  SecretWatch(Secrets secrets) {
    this.secrets = secrets;
    this.lastMark = secrets.inForce().mark();
  }

  void look() {
    boolean outdated = secrets.check() == SecretState.UNKNOWN;
    if (outdated && !warned) {
      LOG.error(
          "The secret was changed to one that this node does not have; requests get 503 until it"
              + " is restarted with the new KEYWARD_SECRET");
    }
    warned = outdated;
    Bytes mark = secrets.inForce().mark();
    if (!mark.equals(lastMark)) {
      LOG.info("The secret was changed, and this node now uses the new one");
    }
    lastMark = mark;
  }
}
