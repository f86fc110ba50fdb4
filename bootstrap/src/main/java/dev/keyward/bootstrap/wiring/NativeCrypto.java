package dev.keyward.bootstrap.wiring;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import java.security.Security;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts native code behind the JDK's crypto API, which checks a signature some twenty times faster.
 */
final class NativeCrypto {
  private static final Logger LOG = LoggerFactory.getLogger(NativeCrypto.class);

  private NativeCrypto() {}

  /** Where it does not load, as on any system but x86-64 Linux, the JDK's own stays. */
  static void install() {
    try {
      AmazonCorrettoCryptoProvider provider = AmazonCorrettoCryptoProvider.INSTANCE;
      provider.assertHealthy();
      Security.insertProviderAt(provider, 1);
    } catch (RuntimeException | LinkageError unavailable) {
      LOG.info(
          "Native cryptography is not available on this system, so passkey checks are slower.");
    }
  }
}
